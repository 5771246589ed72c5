import { DatabaseSync } from '@photostructure/sqlite';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../scripts/run.mjs';
import { BIN, inTurnWarm, median, ROUNDS, row, scratchFolder } from './measure.mjs';

const CONNECTIONS = 50;
const EMPTY_ROUTE = `
  import { serve } from '@hono/node-server';
  import { Hono } from 'hono';
  const app = new Hono().get('/api/v1/themes', (context) => context.body(null, 204));
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log('http://127.0.0.1:' + port));`;

async function start(args) {
  const env = { ...process.env, DATABASE_URL: '', S3_ENDPOINT: '', S3_BUCKET: '' };
  const child = spawn(process.execPath, args, { cwd: ROOT, env, stdio: ['ignore', 'pipe', 'ignore'] });
  const [url] = await once(createInterface(child.stdout), 'line');
  return { child, url: `${url}/api/v1/themes` };
}

/** Publishes one starter, and copies its rows. */
function catalogOf(themes) {
  const home = scratchFolder();
  execFileSync(process.execPath, [BIN, 'publish', join(ROOT, 'resources/starters/i99dash/harbour-night')], {
    env: { ...process.env, THEME_STUDIO_HOME: home },
  });
  const database = new DatabaseSync(join(home, 'catalog/catalog.sqlite'));
  database.exec(`
    with recursive copies(n) as (select 2 union all select n + 1 from copies where n < ${themes})
    insert into releases (id, theme_key, version, slug, listing, sha256, track, status, published_at)
      select n, 'copy-' || n, version, slug, listing, sha256, track, status, published_at from copies, releases where id = 1;
    insert into themes (key, format, theme_id, owner_id, live_id, category, search)
      select theme_key, format, theme_key, owner_id, id, category, search from releases, themes where id > 1 and live_id = 1;`);
  database.close();
  return start([BIN, 'catalog', 'serve', '--port', '0', '--data', join(home, 'catalog')]);
}

async function pageTime({ url }) {
  const began = performance.now();
  const { themes } = await (await fetch(url)).json();
  if (themes.length !== 50) throw new Error(`The page has ${themes.length} rows.`);
  return performance.now() - began;
}

/** Bare sockets, since an HTTP client would be the slower side. A reply with no body comes in one piece. */
async function rate({ url }, tag, status, seconds = 1) {
  const { host, port, pathname } = new URL(url);
  const request = `GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\nIf-None-Match: ${tag}\r\n\r\n`;
  const end = performance.now() + seconds * 1000;
  let answered = 0;
  const sockets = Array.from({ length: CONNECTIONS }, () => {
    const socket = connect(Number(port), '127.0.0.1').on('data', (reply) => {
      if (reply.toString('latin1', 9, 12) !== status) throw new Error(`Not a ${status}: ${reply}`);
      answered++;
      if (performance.now() < end) socket.write(request);
      else socket.destroy();
    });
    socket.write(request);
    return once(socket, 'close');
  });
  await Promise.all(sockets);
  return answered / seconds;
}

export async function measureCatalog() {
  const [small, large, empty] = [
    await catalogOf(1000),
    await catalogOf(100_000),
    await start(['--input-type=module', '-e', EMPTY_ROUTE]),
  ];
  try {
    const pages = await inTurnWarm(ROUNDS * 60, [() => pageTime(large), () => pageTime(small)]);
    const tag = (await fetch(large.url)).headers.get('ETag');
    const rates = await inTurnWarm(ROUNDS, [() => rate(large, tag, '304'), () => rate(empty, tag, '204')]);
    const replyTimes = rates.map((each) => 1e6 / median(each));
    return [
      row('First page at 100,000 themes, against 1,000', 'ms', pages.map(median), 2),
      row('A 304, against an empty Hono route', 'µs', replyTimes, 2),
    ];
  } finally {
    for (const { child } of [small, large, empty]) child.kill();
  }
}
