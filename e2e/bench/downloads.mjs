import { createCanvas } from '@napi-rs/canvas';
import { execFileSync, spawn } from 'node:child_process';
import { createHash, randomFillSync } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../scripts/run.mjs';
import { BIN, row, scratchFolder } from './measure.mjs';

const MB = 2 ** 20;
const BUNDLE_MB = 100;
const CLIENTS = 10;
const MB_A_SECOND = 12;

/** Publishes the league starter with pictures of noise, which no zip makes smaller. */
function catalogWithLargeBundle() {
  const [home, theme] = [scratchFolder(), scratchFolder()];
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), theme, { recursive: true });
  const canvas = createCanvas(1024, 1024);
  const noise = canvas.getContext('2d').createImageData(canvas.width, canvas.height);
  randomFillSync(noise.data);
  canvas.getContext('2d').putImageData(noise, 0, 0);
  const picture = canvas.encodeSync('png');
  for (let index = 0; index * picture.length < (BUNDLE_MB + 1) * MB; index++)
    writeFileSync(join(theme, `images/noise${index}.png`), picture);
  const printed = execFileSync(process.execPath, [BIN, 'publish', theme, '--json'], {
    env: { ...process.env, THEME_STUDIO_HOME: home },
  });
  const { id, sha256 } = JSON.parse(printed);
  return { data: join(home, 'catalog'), path: `/themes/rlt~${id}/latest/bundle.zip`, sha256 };
}

async function downloadSlowly(url, sha256) {
  const [reply] = await once(get(url), 'response');
  const [digest, began] = [createHash('sha256'), performance.now()];
  let bytes = 0;
  for await (const chunk of reply) {
    digest.update(chunk);
    bytes += chunk.length;
    const early = began + (1000 * bytes) / MB / MB_A_SECOND - performance.now();
    if (early > 10) await sleep(early);
  }
  if (bytes < BUNDLE_MB * MB || digest.digest('hex') !== sha256)
    throw new Error(`HTTP ${reply.statusCode} brought ${bytes} bytes that are not the bundle.`);
}

export async function measureDownloads() {
  const { data, path, sha256 } = catalogWithLargeBundle();
  const server = spawn(process.execPath, [BIN, 'catalog', 'serve', '--port', '0', '--data', data], {
    env: { ...process.env, DATABASE_URL: '', S3_ENDPOINT: '', S3_BUCKET: '' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const memory = (name) =>
    Number(new RegExp(`${name}:\\s*(\\d+)`).exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) /
    1024;
  try {
    const [url] = await once(createInterface(server.stdout), 'line');
    await sleep(1000);
    const idle = memory('VmRSS');
    await Promise.all(Array.from({ length: CLIENTS }, () => downloadSlowly(url + path, sha256)));
    return [
      row('Peak during ten slow downloads of 100 MB, against idle', 'MB', [memory('VmHWM'), idle], 1.2),
    ];
  } finally {
    server.kill();
  }
}
