import { Kysely, Migrator, PostgresDialect, sql, SqliteDialect } from 'kysely';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { attempt } from '../../shared/node/file-errors';
import { setAside } from '../../shared/node/stored';
import { messageOf, StudioError } from '../../shared/errors';
import { migrationsFor } from './migrations';
import type { Database, Tables } from './tables';

const CONNECT_TIMEOUT_MS = 10_000;

export function openSqlite(folder: string): Promise<Database> {
  const path = sqlitePath(folder);
  return attempt('open the catalog', path, async () => {
    await mkdir(folder, { recursive: true });
    const sqlite = (await import('./sqlite')).connectIfSound(path);
    // Starting empty unasked would hand every theme's id to whoever came first.
    if (!sqlite)
      throw new StudioError(
        'catalog/damaged',
        `${await setAside(path)} The next attempt starts an empty catalog.`,
      );
    const database = new Kysely<Tables>({ dialect: new SqliteDialect({ database: sqlite }) });
    return prepared(database, async () => {
      // Kysely takes no lock on SQLite, so one transaction keeps two first starts apart, and a crash from leaving half.
      await sql`begin immediate`.execute(database);
      await migrate(database, 'sqlite', path);
      await sql`commit`.execute(database);
    });
  });
}

export async function openPostgres(connectionString: string): Promise<Database> {
  const { Pool } = await import('pg');
  const pool = new Pool({ connectionString, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The pool replaces a connection that the server has dropped. Unheard, that event would end the process.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  const database = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  return prepared(database, () => migrate(database, 'postgres', 'The database')).catch((error: unknown) => {
    if (error instanceof StudioError) throw error;
    throw new StudioError(
      'catalog/database',
      `Cannot open the database of DATABASE_URL: ${messageOf(error)}.`,
    );
  });
}

/** Closing the database undoes a preparation that failed half way. */
async function prepared(database: Database, prepare: () => Promise<void>): Promise<Database> {
  try {
    await prepare();
    return database;
  } catch (error) {
    await database.destroy();
    throw error;
  }
}

async function migrate(database: Database, engine: 'sqlite' | 'postgres', name: string): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(migrationsFor(engine)) };
  const { error } = await new Migrator({ db: database, provider }).migrateToLatest();
  if (!(error instanceof Error)) return;
  if (!error.message.includes('previously executed migration')) throw error;
  throw new StudioError(
    'catalog/newer-data',
    `${name} was written by a newer Theme Studio. Update to open it.`,
  );
}

export function sqlitePath(folder: string): string {
  return join(folder, 'catalog.sqlite');
}
