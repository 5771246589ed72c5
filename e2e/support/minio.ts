// Vitest's global set-up: a MinIO of its own on loopback, where one is installed.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from './listeners.ts';

const START_MS = 60_000;

/** @returns Undefined where there is none. Its `env` holds a catalog's settings, but for the bucket. */
export async function startMinio() {
  const program =
    process.env.MINIO_PATH ||
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'minio'))
      .find((path) => existsSync(path));
  if (!program) return undefined;
  const home = mkdtempSync(join(tmpdir(), 'theme-studio-minio-'));
  const free = await listen();
  await free.close();
  const env = {
    S3_ENDPOINT: free.url,
    S3_REGION: 'eu-west-2',
    S3_ACCESS_KEY_ID: 'catalog-tests',
    S3_SECRET_ACCESS_KEY: randomUUID(),
  };
  const child = spawn(
    program,
    ['server', '--quiet', '--address', new URL(free.url).host, join(home, 'data')],
    {
      stdio: ['ignore', 'ignore', 'inherit'],
      // Nothing is inherited, so that no setting of the developer's sends it anywhere.
      env: {
        PATH: process.env.PATH,
        HOME: home,
        MINIO_ROOT_USER: env.S3_ACCESS_KEY_ID,
        MINIO_ROOT_PASSWORD: env.S3_SECRET_ACCESS_KEY,
        MINIO_SITE_REGION: env.S3_REGION,
        MINIO_UPDATE: 'off',
        MINIO_CALLHOME_ENABLE: 'off',
        MINIO_BROWSER: 'off',
        // Or else it sets aside a gigabyte for buffers.
        MINIO_CI_CD: 'on',
      },
    },
  );
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill('SIGKILL');
    await closed;
    rmSync(home, { recursive: true, force: true });
  };
  const deadline = Date.now() + START_MS;
  while (!(await fetch(`${free.url}/minio/health/cluster`).catch(() => undefined))?.ok) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${program} did not start.`);
    }
    await sleep(50);
  }
  return { env, stop };
}

export async function setup() {
  const minio = await startMinio();
  if (minio) process.env.TEST_S3 = JSON.stringify(minio.env);
  return minio?.stop;
}
