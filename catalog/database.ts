import { Kysely, Migrator, sql, SqliteDialect, type Generated } from 'kysely';
import Sqlite from 'libsql';
import { StudioError } from '../shared/errors';
import { MIGRATIONS } from './migrations';

/** Times are ISO 8601 text in UTC, which sorts as it should. */
export interface Tables {
  users: { id: Generated<number>; name: string; created_at: string };
  tokens: { hash: string; user_id: number; created_at: string };
  ssh_keys: { fingerprint: string; user_id: number; public_key: string; name: string; created_at: string };
  uploads: {
    id: string;
    secret_hash: string;
    user_id: number;
    theme_id: string;
    bytes: number;
    sha256: string;
    expires_at: string;
  };
  /** `release_id` and `category` are those of the newest release, so that the list needs no search. */
  themes: { id: string; owner_id: number; format: string; release_id: number; category: string };
  releases: {
    id: Generated<number>;
    theme_id: string;
    version: string;
    /** The version as it stands in URLs. */
    slug: string;
    /** JSON as text, since the order of its languages matters. */
    listing: string;
    sha256: string;
    published_at: string;
  };
  /** Each release's files, the bundle among them. */
  files: { release_id: number; path: string; sha256: string };
}

export type Database = Kysely<Tables>;

/** The window, the command line and `catalog serve` may all have the file open. */
const BUSY_TIMEOUT_MS = 10_000;

export async function openDatabase(path: string): Promise<Database> {
  const sqlite = new Sqlite(path);
  sqlite.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA foreign_keys = ON;`);
  const database = new Kysely<Tables>({ dialect: new SqliteDialect({ database: sqlite }) });
  try {
    await migrate(database, path);
    return database;
  } catch (error) {
    await database.destroy();
    throw error;
  }
}

async function migrate(database: Database, path: string): Promise<void> {
  // Kysely takes no lock on SQLite, so one transaction keeps two first starts apart, and a crash from leaving half.
  await sql`begin immediate`.execute(database);
  const migrator = new Migrator({
    db: database,
    provider: { getMigrations: () => Promise.resolve(MIGRATIONS) },
  });
  const { error } = await migrator.migrateToLatest();
  await (error ? sql`rollback` : sql`commit`).execute(database);
  if (!(error instanceof Error)) return;
  if (!error.message.includes('previously executed migration')) throw error;
  throw new StudioError(
    'catalog/newer-data',
    `${path} was written by a newer Theme Studio. Update to open it.`,
  );
}
