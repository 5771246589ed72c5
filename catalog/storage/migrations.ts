import { randomUUID } from 'node:crypto';
import type { ColumnDefinitionBuilder, CreateTableBuilder, Kysely, Migration } from 'kysely';

type Column = ColumnDefinitionBuilder;

const required = (column: Column): Column => column.notNull();
const key = (column: Column): Column => column.notNull().primaryKey();
const user = (column: Column): Column => column.notNull().references('users.id');

/** The stored format's versions, in order. A released migration never changes: add another. */
export function migrationsFor(engine: 'sqlite' | 'postgres'): Record<string, Migration> {
  return {
    '0001-catalog': {
      async up(database: Kysely<{ revision: { value: string } }>) {
        const { schema } = database;
        const numbered = (name: string): CreateTableBuilder<string, string> =>
          engine === 'postgres'
            ? schema.createTable(name).addColumn('id', 'serial', key)
            : schema
                .createTable(name)
                .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement());
        const statements = [
          numbered('users')
            .addColumn('name', 'text', (column) => column.notNull().unique())
            .addColumn('created_at', 'text', required),
          schema
            .createTable('ssh_keys')
            .addColumn('id', 'text', key)
            .addColumn('fingerprint', 'text', (column) => column.notNull().unique())
            .addColumn('user_id', 'integer', user)
            .addColumn('public_key', 'text', required)
            .addColumn('name', 'text', required)
            .addColumn('purpose', 'text', required)
            .addColumn('created_at', 'text', required)
            .addColumn('last_used_at', 'text'),
          schema
            .createTable('tokens')
            .addColumn('hash', 'text', key)
            .addColumn('user_id', 'integer', user)
            .addColumn('key_id', 'text', (column) => column.references('ssh_keys.id').onDelete('cascade'))
            .addColumn('expires_at', 'text'),
          schema
            .createTable('challenges')
            .addColumn('hash', 'text', key)
            .addColumn('fingerprint', 'text', required)
            .addColumn('expires_at', 'text', required),
          schema
            .createTable('rates')
            .addColumn('bucket', 'text', required)
            .addColumn('expires_at', 'text', required)
            .addColumn('used', 'integer', required)
            .addPrimaryKeyConstraint('rates_minute', ['bucket', 'expires_at']),
          schema
            .createTable('uploads')
            .addColumn('id', 'text', key)
            .addColumn('secret_hash', 'text', required)
            .addColumn('user_id', 'integer', user)
            .addColumn('format', 'text', required)
            .addColumn('theme_id', 'text', required)
            .addColumn('bytes', 'integer', required)
            .addColumn('sha256', 'text', required)
            .addColumn('expires_at', 'text', required),
          numbered('releases')
            .addColumn('theme_key', 'text', required)
            .addColumn('version', 'text', required)
            .addColumn('slug', 'text', required)
            .addColumn('listing', 'text', required)
            .addColumn('sha256', 'text', required)
            .addColumn('track', 'text', required)
            .addColumn('status', 'text', required)
            .addColumn('reason', 'text')
            .addColumn('notes', 'text')
            .addColumn('published_at', 'text', required)
            .addUniqueConstraint('releases_version', ['theme_key', 'slug']),
          schema
            .createTable('themes')
            .addColumn('key', 'text', key)
            .addColumn('format', 'text', required)
            .addColumn('theme_id', 'text', required)
            .addColumn('owner_id', 'integer', user)
            .addColumn('live_id', 'integer', (column) => column.references('releases.id'))
            .addColumn('beta_id', 'integer', (column) => column.references('releases.id'))
            .addColumn('category', 'text', required)
            .addColumn('search', 'text', required),
          schema
            .createTable('files')
            .addColumn('release_id', 'integer', (column) => column.notNull().references('releases.id'))
            .addColumn('path', 'text', required)
            .addColumn('sha256', 'text', required)
            .addPrimaryKeyConstraint('files_path', ['release_id', 'path']),
          schema.createTable('revision').addColumn('value', 'text', required),
          schema.createIndex('themes_newest').on('themes').column('live_id'),
          schema.createIndex('themes_by_format').on('themes').columns(['format', 'live_id']),
          schema.createIndex('themes_by_category').on('themes').columns(['format', 'category', 'live_id']),
          schema.createIndex('themes_by_id').on('themes').column('theme_id'),
          schema.createIndex('themes_by_owner').on('themes').column('owner_id'),
          database.insertInto('revision').values({ value: randomUUID() }),
        ];
        for (const statement of statements) await statement.execute();
      },
    },
    '0002-private-betas': {
      async up(
        database: Kysely<{
          releases: { id: number; track: string; beta_secret: string };
          revision: { value: string };
        }>,
      ) {
        await database.schema
          .alterTable('releases')
          .addColumn('beta_secret', 'text', (column) => column.notNull().defaultTo(''))
          .execute();
        const betas = await database
          .selectFrom('releases')
          .select('id')
          .where('track', '=', 'beta')
          .execute();
        for (const { id } of betas)
          await database
            .updateTable('releases')
            .set({ beta_secret: randomUUID() })
            .where('id', '=', id)
            .execute();
        // A client's cached list holds the old addresses.
        await database.updateTable('revision').set({ value: randomUUID() }).execute();
      },
    },
  };
}
