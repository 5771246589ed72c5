// Vitest's global set-up: a PostgreSQL of its own on loopback, where one is installed.
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { listen } from './listeners.ts';

const DEBIAN = '/usr/lib/postgresql';

export async function setup() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((name) => join(DEBIAN, name, 'bin')) : [];
  const bin = [...versions, ...process.env.PATH.split(delimiter)].find((folder) =>
    existsSync(join(folder, 'initdb')),
  );
  if (!bin) return undefined;
  const data = mkdtempSync(join(tmpdir(), 'theme-studio-postgres-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (user.uid) chownSync(data, user.uid, user.gid);
  const run = (name, ...args) =>
    execFileSync(join(bin, name), ['-D', data, ...args], { ...user, cwd: data, stdio: 'ignore' });

  const free = await listen();
  await free.close();
  const { port } = new URL(free.url);
  run('initdb', '--no-sync', '--auth=trust', '--username=test', '--encoding=UTF8', '--locale=C');
  run('pg_ctl', 'start', '-o', `-h 127.0.0.1 -p ${port} -k ${data}`);
  process.env.TEST_POSTGRES = `postgres://test@127.0.0.1:${port}`;
  return () => {
    run('pg_ctl', 'stop', '--mode=immediate');
    rmSync(data, { recursive: true, force: true });
  };
}
