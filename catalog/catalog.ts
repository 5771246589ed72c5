import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { attempt } from '../electron/workspace/file-errors';
import { Accounts } from './accounts';
import { Blobs } from './blobs';
import { openDatabase, type Database } from './database';
import { Releases } from './releases';
import { Uploads } from './uploads';

/** A catalog's data: one SQLite file and two folders of bytes. */
export class Catalog {
  readonly accounts: Accounts;
  readonly uploads: Uploads;
  readonly releases: Releases;

  private constructor(
    private readonly database: Database,
    folder: string,
  ) {
    this.accounts = new Accounts(database);
    this.uploads = new Uploads(database, new Blobs(join(folder, 'uploads')));
    this.releases = new Releases(database, new Blobs(join(folder, 'bundles')));
  }

  static open(folder: string): Promise<Catalog> {
    return attempt('open the catalog in', folder, async () => {
      await mkdir(folder, { recursive: true });
      return new Catalog(await openDatabase(join(folder, 'catalog.sqlite')), folder);
    });
  }

  close(): Promise<void> {
    return this.database.destroy();
  }
}
