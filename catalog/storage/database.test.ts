import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, readlinkSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { isDiskFull } from '../../shared/node/file-errors';
import { openSqlite } from './database';

const FILE = 'catalog.sqlite';

function sample(path = '2/catalog') {
  const folder = realpathSync(scratchFolder());
  cpSync(join(ROOT, 'e2e/stored', path), folder, { recursive: true });
  return folder;
}

async function open(folder) {
  const database = await openSqlite(folder);
  onTestFinished(() => database.destroy());
  return database;
}

async function contentOf(folder) {
  const database = await open(folder);
  const tables = await database.introspection.getTables();
  const rowsOf = async ({ name }) => [name, await database.selectFrom(name).selectAll().execute()];
  return Object.fromEntries(await Promise.all(tables.map(rowsOf)));
}

/** Another process, which runs the statements, says so, and then runs the script. */
async function otherProcess(folder, statements, script) {
  const program = `
    const database = new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1]);
    database.exec(process.argv[2]);
    console.log('ready');
    ${script}`;
  const child = spawn(process.execPath, ['-e', program, join(folder, FILE), statements], { cwd: ROOT });
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  return child;
}

test('a catalog that an earlier release left half written opens as it was before', async () => {
  expect(await contentOf(sample('killed-catalogs/journal'))).toEqual(await contentOf(sample()));
});

test('a catalog that was left with a write-ahead log opens with what was committed there', async () => {
  const before = await contentOf(sample());
  const releases = before.releases.map((release) => ({ ...release, notes: 'Committed before the kill.' }));
  expect(await contentOf(sample('killed-catalogs/wal'))).toEqual({ ...before, releases });
});

test('a process that is killed as it writes leaves no lock and no change', async () => {
  const folder = sample();
  const whole = readFileSync(join(folder, FILE));
  // A small cache makes SQLite write to the file before the commit.
  const statements = 'pragma cache_size = 1; begin; update releases set notes = hex(zeroblob(50000))';
  const child = await otherProcess(folder, statements, 'setInterval(() => database, 1000)');
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(readFileSync(join(folder, FILE)).equals(whole)).toBe(false);
  expect(await contentOf(folder)).toEqual(await contentOf(sample()));
});

test('a write waits for that of another process, and both are kept', async () => {
  const folder = scratchFolder();
  const database = await open(folder);
  const statements = "begin; insert into users (name, created_at) values ('ana', '')";
  await otherProcess(folder, statements, "setTimeout(() => database.exec('commit'), 200)");
  await database.insertInto('users').values({ name: 'ben', created_at: '' }).execute();
  const users = await database.selectFrom('users').select('name').orderBy('id').execute();
  expect(users).toEqual([{ name: 'ana' }, { name: 'ben' }]);
});

test('a catalog from a newer release is refused, and left unlocked', async () => {
  const folder = sample();
  const database = await open(folder);
  await sql`insert into kysely_migration values ('9999-later', '2999')`.execute(database);
  await expect(openSqlite(folder)).rejects.toMatchObject({ code: 'catalog/newer-data' });
  await sql`pragma busy_timeout = 0`.execute(database);
  await sql`delete from kysely_migration where name = '9999-later'`.execute(database);
  expect(await contentOf(folder)).toEqual(await contentOf(sample()));
});

test('a full database is told as a full disk, also by a write that returns rows', async () => {
  const database = await open(scratchFolder());
  await sql`pragma max_page_count = 1`.execute(database);
  const insert = database.insertInto('users').values({ name: 'a'.repeat(50_000), created_at: '' });
  await expect(insert.execute()).rejects.toSatisfy(isDiskFull);
  await expect(insert.returning('id').execute()).rejects.toSatisfy(isDiskFull);
});

function openFiles() {
  return readdirSync('/proc/self/fd').flatMap((number) => {
    try {
      return [readlinkSync(`/proc/self/fd/${number}`)];
    } catch {
      return [];
    }
  });
}

test.each([
  ['its header is overwritten', (bytes) => bytes.fill(1, 0, 100)],
  ['a table’s page is overwritten', (bytes) => bytes.fill(1, 4096, 8192)],
  ['its last page is overwritten', (bytes) => bytes.fill(1, bytes.length - 4096)],
  ['it is cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
])('a catalog is closed and set aside when %s', async (_name, damage) => {
  const folder = sample();
  const bytes = damage(readFileSync(join(folder, FILE)));
  writeFileSync(join(folder, FILE), bytes);
  await expect(openSqlite(folder)).rejects.toMatchObject({ code: 'catalog/damaged' });
  const [aside, ...others] = readdirSync(folder).filter((name) => name.startsWith(FILE));
  expect([aside, others]).toEqual([expect.stringContaining('.damaged-'), []]);
  expect(readFileSync(join(folder, aside)).equals(bytes)).toBe(true);
  if (process.platform === 'linux') expect(openFiles()).not.toContain(join(folder, aside));
});

test('what a damaged catalog’s log holds is set aside with it', async () => {
  const folder = sample('killed-catalogs/wal');
  writeFileSync(join(folder, FILE), readFileSync(join(folder, FILE)).fill(1, 0, 100));
  await expect(openSqlite(folder)).rejects.toMatchObject({ code: 'catalog/damaged' });
  const [aside, ...others] = readdirSync(folder);
  expect([aside, others]).toEqual([expect.stringContaining('.damaged-'), []]);
  expect(readFileSync(join(folder, aside), 'latin1')).toContain('Committed before the kill.');
});
