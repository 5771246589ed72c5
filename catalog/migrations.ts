import type { ColumnDefinitionBuilder, Kysely, Migration } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();
const counter = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.primaryKey().autoIncrement();
const user = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references('users.id');

/** The stored format's versions, in order. A released migration never changes: add another. */
export const MIGRATIONS: Record<string, Migration> = {
  '0001-catalog': {
    async up({ schema }: Kysely<unknown>) {
      const statements = [
        schema
          .createTable('users')
          .addColumn('id', 'integer', counter)
          .addColumn('name', 'text', (column) => column.notNull().unique())
          .addColumn('created_at', 'text', required),
        schema
          .createTable('tokens')
          .addColumn('hash', 'text', key)
          .addColumn('user_id', 'integer', user)
          .addColumn('created_at', 'text', required),
        schema
          .createTable('ssh_keys')
          .addColumn('fingerprint', 'text', key)
          .addColumn('user_id', 'integer', user)
          .addColumn('public_key', 'text', required)
          .addColumn('name', 'text', required)
          .addColumn('created_at', 'text', required),
        schema
          .createTable('uploads')
          .addColumn('id', 'text', key)
          .addColumn('secret_hash', 'text', required)
          .addColumn('user_id', 'integer', user)
          .addColumn('theme_id', 'text', required)
          .addColumn('bytes', 'integer', required)
          .addColumn('sha256', 'text', required)
          .addColumn('expires_at', 'text', required),
        schema
          .createTable('releases')
          .addColumn('id', 'integer', counter)
          .addColumn('theme_id', 'text', required)
          .addColumn('version', 'text', required)
          .addColumn('slug', 'text', required)
          .addColumn('listing', 'text', required)
          .addColumn('sha256', 'text', required)
          .addColumn('published_at', 'text', required)
          .addUniqueConstraint('releases_version', ['theme_id', 'slug']),
        schema
          .createTable('themes')
          .addColumn('id', 'text', key)
          .addColumn('owner_id', 'integer', user)
          .addColumn('format', 'text', required)
          .addColumn('release_id', 'integer', (column) => column.notNull().references('releases.id'))
          .addColumn('category', 'text', required),
        schema
          .createTable('files')
          .addColumn('release_id', 'integer', (column) => column.notNull().references('releases.id'))
          .addColumn('path', 'text', required)
          .addColumn('sha256', 'text', required)
          .addPrimaryKeyConstraint('files_path', ['release_id', 'path']),
        schema.createIndex('themes_newest').on('themes').column('release_id'),
        schema.createIndex('themes_by_category').on('themes').columns(['category', 'release_id']),
      ];
      for (const statement of statements) await statement.execute();
    },
  },
};
