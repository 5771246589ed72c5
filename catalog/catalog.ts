import { Accounts } from './accounts';
import { Backfill } from './backfill';
import { Keys } from './keys';
import { Moderation } from './moderation';
import { Rates } from './rates';
import { Releases } from './releases';
import type { CatalogSettings } from './settings';
import { Shelf } from './shelf';
import { folderBlobs, type Blobs } from './storage/blobs';
import { openPostgres, openSqlite } from './storage/database';
import { Downloads } from './storage/downloads';
import { timeIn, type Database } from './storage/tables';
import { Uploads } from './uploads';

/** A catalog's data. All of it is in the database and the store, so any number of processes can share it. */
export class Catalog {
  readonly accounts: Accounts;
  readonly keys: Keys;
  readonly rates: Rates;
  readonly uploads: Uploads;
  readonly releases: Releases;
  readonly moderation: Moderation;
  readonly shelf: Shelf;
  readonly downloads: Downloads;
  readonly backfill: Backfill;
  private storeCheck: Promise<void> | undefined;

  private constructor(
    readonly settings: CatalogSettings,
    readonly database: Database,
    private readonly blobs: Blobs,
  ) {
    this.accounts = new Accounts(database);
    this.keys = new Keys(database);
    this.rates = new Rates(database, settings.rateLimit);
    this.uploads = new Uploads(database, blobs);
    this.releases = new Releases(database, blobs, settings.needsReview ?? false);
    this.moderation = new Moderation(database);
    this.shelf = new Shelf(database, blobs);
    this.downloads = new Downloads(blobs);
    this.backfill = new Backfill(database, blobs);
  }

  static async open(settings: CatalogSettings): Promise<Catalog> {
    const { folder, databaseUrl, s3 } = settings;
    const blobs = s3 ? (await import('./storage/s3')).s3Blobs(s3) : folderBlobs(folder);
    return new Catalog(settings, await (databaseUrl ? openPostgres(databaseUrl) : openSqlite(folder)), blobs);
  }

  /** Throws an error that names what is wrong with the store. Callers at one time share one question to it. */
  async checkStore(): Promise<void> {
    await (this.storeCheck ??= this.blobs.check?.().finally(() => {
      this.storeCheck = undefined;
    }));
  }

  /** Removes abandoned uploads, and all else that has expired. */
  async sweep(): Promise<void> {
    await this.uploads.discardExpired();
    for (const table of ['tokens', 'challenges', 'rates'] as const)
      await this.database.deleteFrom(table).where('expires_at', '<=', timeIn()).execute();
  }

  async close(): Promise<void> {
    await this.backfill.stop();
    await this.database.destroy();
  }
}
