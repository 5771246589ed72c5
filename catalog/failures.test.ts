// Catalogs as processes of their own, raced, killed and cut off.
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { inBothSetUps, openCatalog, protocolClient } from '../e2e/support/catalogs.ts';
import { serveCli } from '../e2e/support/cli.ts';
import { manifest, scratchFolder, themeFolder } from '../e2e/support/fixtures.ts';
import { listen } from '../e2e/support/listeners.ts';
import { sha256 } from '../shared/node/sha256';
import { CatalogClient } from '../electron/publishing/catalog-client';
import { publishTheme } from '../electron/publishing/publish';
import { loadTheme } from '../electron/workspace/theme';

async function serve({ folder, env }) {
  const server = await serveCli(['catalog', 'serve', '--port', '0', '--data', folder], env);
  onTestFinished(() => server.kill());
  return server;
}

/** Passes requests on. `fails` is asked at each moment of each, and says whether to cut it there. */
async function proxy(target, fails) {
  const server = await listen(async (incoming, outgoing) => {
    const { method, url, headers, socket } = incoming;
    const step =
      method === 'POST'
        ? url.split('/').at(-1)
        : method === 'PUT' && !headers.authorization
          ? 'upload'
          : method;
    const cutAt = async (moment) => (await fails(`${moment} ${step}`)) && socket.destroy();
    const body = await buffer(incoming);
    if (await cutAt('before')) return;
    const onward = request(target() + url, { method, headers, agent: false }, async (reply) => {
      const content = await buffer(reply).catch(() => socket.destroy());
      if (!socket.destroyed && !(await cutAt('after')))
        outgoing.writeHead(reply.statusCode, reply.headers).end(content);
    }).on('error', () => socket.destroy());
    onward.write(body.subarray(0, body.length >> 1));
    if (await cutAt('amid')) return void onward.destroy();
    onward.end(body.subarray(body.length >> 1));
    await sleep(10);
    await cutAt('during');
  });
  onTestFinished(server.close);
  return server.url;
}

const MOMENTS = [
  'before upload-url',
  'after upload-url',
  'amid upload',
  'after upload',
  'amid submit',
  'during submit',
  'after submit',
];

inBothSetUps((newStorage) => {
  test('of 20 submits of one version to two replicas, exactly one wins', async () => {
    const storage = await newStorage();
    const replicas = await Promise.all([serve(storage), serve(storage)]);
    const token = await (await openCatalog(storage)).accounts.addUser('ana');
    const clients = replicas.map(({ url }) => protocolClient(url, token));
    const submits = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        clients[index % 2].upload(manifest({ '/name/en': `Racer ${index}` })),
      ),
    );
    const results = await Promise.all(submits.map((submit) => submit()));
    expect(results.map(({ status }) => status).sort()).toEqual([200, ...Array(19).fill(409)]);
    for (const { list } of clients)
      expect(await list()).toMatchObject([
        { bundleSha256: sha256(results.find(({ success }) => success).bytes) },
      ]);
    // Windows has no signal that a process can answer.
    expect(await replicas[0].stop()).toBe(process.platform === 'win32' ? null : 0);
    expect(
      replicas[0].output.stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).event)
        .at(-1),
    ).toBe('stopped');
  });

  test.each(['cut', 'killed'])(
    '%s at any step, a theme is whole or absent, and trying again succeeds',
    { timeout: 90_000 },
    async (mishap) => {
      const [storage, marks] = [await newStorage(), scratchFolder()];
      let server, due, killing;
      const fails = async (moment) => {
        if (moment !== due) return false;
        due = undefined;
        if (mishap === 'killed') await (killing = server.kill());
        return true;
      };
      const { S3_ENDPOINT } = storage.env;
      const token = await (await openCatalog(storage)).accounts.addUser('ana');
      if (S3_ENDPOINT) storage.env.S3_ENDPOINT = await proxy(() => S3_ENDPOINT, fails);
      server = await serve(storage);
      const url = await proxy(() => server.url, fails);
      const { list } = protocolClient(url);

      for (const [index, moment] of [...MOMENTS, ...(S3_ENDPOINT ? ['after PUT'] : [])].entries()) {
        const theme = await loadTheme(themeFolder(manifest({ '/id': `quay-${index}` })));
        const publish = (backOff) =>
          publishTheme(theme, { marks, connect: async () => new CatalogClient(url, { token }, backOff) });
        const expectWhole = async (row) => {
          expect(sha256(await buffer((await fetch(row.bundleUrl)).body))).toBe(row.bundleSha256);
          expect((await fetch(row.icon)).status).toBe(200);
        };
        due = moment;
        if (mishap === 'killed') {
          const first = await publish([]).catch((error) => error);
          await expect.poll(() => due).toBeUndefined();
          await killing;
          server = await serve(storage);
          for (const row of await list()) await expectWhole(row);
          // A quick server has answered before the kill, and then only the reading back fails.
          if (first.status ?? first.code === 'publish/unverified') continue;
        }
        const { status, sha256: sent } = await publish([10, 10]);
        const [row] = await list();
        expect([moment, status, row.bundleSha256]).toEqual([moment, 'auto-approved', sent]);
        await expectWhole(row);
        await expect.poll(() => due).toBeUndefined();
      }
    },
  );
});
