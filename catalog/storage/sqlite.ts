// The package is Node's own `node:sqlite`, for runtimes that lack it. Native code, because the system's locks end with
// their process: a WebAssembly build locks with a file, which outlives a kill.
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import type { SqliteDatabase } from 'kysely';
import { messageOf } from '../../shared/errors';

/** The window, the command line and `catalog serve` may all have the file open. */
const BUSY_TIMEOUT_MS = 10_000;
const DAMAGE = /not a database|malformed/;

/** @returns Undefined for a damaged file, which is then fully closed. */
export function connectIfSound(path: string): SqliteDatabase | undefined {
  const sqlite = new DatabaseSync(path, { timeout: BUSY_TIMEOUT_MS, enableForeignKeyConstraints: true });
  try {
    if (isSound(sqlite)) return forKysely(sqlite);
  } catch (error) {
    sqlite.close();
    throw error;
  }
  sqlite.close();
  return undefined;
}

/** Prepares no statement: one holds the file open until it is collected, and Windows cannot rename an open file. */
function isSound(sqlite: DatabaseSyncInstance): boolean {
  let verdict: unknown;
  sqlite.function('report', (result: unknown) => (verdict = result));
  try {
    sqlite.exec('select report(quick_check) from pragma_quick_check limit 1');
  } catch (error) {
    if (!DAMAGE.test(messageOf(error))) throw error;
  }
  return verdict === 'ok';
}

function forKysely(sqlite: DatabaseSyncInstance): SqliteDatabase {
  return {
    get inTransaction() {
      return sqlite.isTransaction;
    },
    prepare(sql) {
      const statement = sqlite.prepare(sql);
      return {
        reader: statement.columns().length > 0,
        all: (values) => namingFullDisk<unknown[]>(() => statement.all(...values)),
        run: (values) => namingFullDisk(() => statement.run(...values)),
        iterate: (values) => statement.iterate(...values),
      };
    },
    close() {
      if (!sqlite.isOpen) return;
      // Otherwise the lock would last until the statements are collected.
      if (sqlite.isTransaction) sqlite.exec('rollback');
      sqlite.close();
    },
  };
}

/** The package gives all of SQLite's errors one code. */
function namingFullDisk<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const message = messageOf(error);
    throw message.includes('disk is full')
      ? Object.assign(new Error(message), { code: 'SQLITE_FULL' })
      : error;
  }
}
