import type { JsonObject } from '../shared/document/json-value';
import { formatById, FORMATS } from '../shared/formats/registry';
import { swatchesOf } from '../shared/palette/swatches';
import { memoryStore, readThemeFiles } from '../shared/theme/store';
import { DEFAULT_FORMAT } from '../shared/catalog';
import { servedOf, unpack } from './inspect-bundle';
import { aboutOf } from './listing';
import { searchColumnsOf } from './releases';
import { changeList } from './revision';
import type { Blobs } from './storage/blobs';
import { damaged, readContent, storeContent } from './storage/contents';
import type { Database } from './storage/tables';

interface Lacking {
  id: number;
  format: string;
  listing: string;
  sha256: string;
}

/** In a listing's JSON. Inside a string, its quotes would be escaped. */
const HAS_ABOUT = '%"about":{%';
/** The protocol's own format lists its manifest, which says it all. */
const WITH_ABOUT = FORMATS.map(({ id }) => id).filter((id) => id !== DEFAULT_FORMAT);

/**
 * Gives live versions that were stored without `about` theirs, from their bundles.
 * It is no migration, which would hold the database while it read every bundle, and fail for one that is lost.
 */
export class Backfill {
  /** While it works. It never rejects. */
  running: Promise<void> | undefined;
  private isStopped = false;

  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  start(report: (error: unknown) => void): void {
    this.running ??= this.fillAll(report)
      .catch(report)
      .finally(() => {
        this.running = undefined;
      });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
  }

  private async fillAll(report: (error: unknown) => void): Promise<void> {
    const lacking = await this.database
      .selectFrom('themes')
      .innerJoin('releases', 'releases.id', 'themes.live_id')
      .select(['id', 'format', 'listing', 'sha256'])
      .where('format', 'in', WITH_ABOUT)
      .where('listing', 'not like', HAS_ABOUT)
      .orderBy('id', 'desc')
      .execute();
    for (const release of lacking) if (!this.isStopped) await this.fill(release).catch(report);
  }

  private async fill({ id, sha256, ...release }: Lacking): Promise<void> {
    const [format, bundle] = [await formatById(release.format).load(), await readContent(this.blobs, sha256)];
    if (!bundle) throw damaged(sha256);
    const contents = await unpack(bundle, format);
    const files = await readThemeFiles(memoryStore(contents), (path) => format.isText(path));
    const about = aboutOf(format, files, swatchesOf(await format.loadDesign(), files));
    const listing = { ...(JSON.parse(release.listing) as JsonObject), about };
    const served: { path: string; sha256: string }[] = [];
    for (const [path, content] of servedOf(format, contents, listing))
      served.push({ path, sha256: (await storeContent(this.blobs, content)).hash });

    await changeList(this.database, async (transaction) => {
      for (const file of served)
        await transaction
          .insertInto('files')
          .values({ release_id: id, ...file })
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      await transaction
        .updateTable('releases')
        .set({ listing: JSON.stringify(listing) })
        .where('id', '=', id)
        .execute();
      await transaction
        .updateTable('themes')
        .set(searchColumnsOf(format, listing))
        .where('live_id', '=', id)
        .execute();
    });
  }
}
