import { sha256 } from '../electron/packaging/archive';
import { stringAt, type JsonObject } from '../shared/document/json-value';
import { formatById } from '../shared/formats/registry';
import type { Blobs } from './blobs';
import type { Database } from './database';
import type { InspectedBundle } from './inspect-bundle';
import { Rejection } from './rejection';

const BUNDLE_NAME = 'bundle.tar.gz';

export interface PageQuery {
  limit: number;
  offset: number;
  category?: string;
}

/** Published versions. An id belongs to its first publisher, and a version never changes. */
export class Releases {
  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {}

  async requireOwnerOrFree(user: number, themeId: string, database = this.database): Promise<void> {
    const theme = await database
      .selectFrom('themes')
      .select('owner_id')
      .where('id', '=', themeId)
      .executeTakeFirst();
    if (theme && theme.owner_id !== user)
      throw new Rejection('NOT_YOUR_THEME', `The id ${themeId} belongs to another publisher.`);
  }

  /** @returns When it was published. */
  async publish(
    user: number,
    bundle: Uint8Array,
    { format, plan, contents }: InspectedBundle,
  ): Promise<string> {
    const { id, version, listing } = plan;
    const published_at = new Date().toISOString();
    const files = Array.from(new Map(contents).set(BUNDLE_NAME, bundle), ([path, content]) => ({
      path,
      content,
      sha256: sha256(content),
    }));

    await this.database.transaction().execute(async (transaction) => {
      // Writing first takes the database's lock, so that of two racing submits exactly one finds the version free.
      const release = await transaction
        .insertInto('releases')
        .values({
          theme_id: id,
          version,
          slug: slugOf(version),
          listing: JSON.stringify(listing),
          sha256: sha256(bundle),
          published_at,
        })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      await this.requireOwnerOrFree(user, id, transaction);
      if (!release)
        throw new Rejection('VERSION_EXISTS', `Version ${version} of ${id} is already published.`);

      // The files are on disk before the commit, so that a crash never leaves a listed theme without them.
      for (const { path, content, sha256: hash } of files) {
        await this.blobs.put(hash, content);
        await transaction
          .insertInto('files')
          .values({ release_id: release.id, path, sha256: hash })
          .execute();
      }
      const newest = { release_id: release.id, category: stringAt(listing, '/category') ?? '' };
      await transaction
        .insertInto('themes')
        .values({ id, owner_id: user, format: format.id, ...newest })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(newest))
        .execute();
    });
    return published_at;
  }

  /** Each theme's last published version, newest first, with addresses under `origin`. */
  async list({ limit, offset, category }: PageQuery, origin: string): Promise<JsonObject[]> {
    const rows = await this.database
      .selectFrom('themes')
      .innerJoin('releases', 'releases.id', 'themes.release_id')
      .select(['themes.id', 'format', 'slug', 'listing', 'sha256'])
      .$if(category !== undefined, (query) => query.where('category', '=', category ?? ''))
      .orderBy('release_id', 'desc')
      .limit(limit)
      .offset(offset)
      .execute();
    const listed = rows.map(async ({ id, format, slug, listing, sha256: bundleSha256 }) => {
      const urlOf = (path: string): string =>
        [origin, 'themes', id, slug, ...path.split('/').map(encodeURIComponent)].join('/');
      const manifest = (await formatById(format).load()).listing?.withUrls(
        JSON.parse(listing) as JsonObject,
        urlOf,
      );
      return {
        ...manifest,
        bundleUrl: urlOf(BUNDLE_NAME),
        bundleSha256,
        track: 'production',
        releaseNotes: null,
      };
    });
    return Promise.all(listed);
  }

  async file(themeId: string, slug: string, path: string): Promise<{ content: Uint8Array; sha256: string }> {
    const file = await this.database
      .selectFrom('files')
      .innerJoin('releases', 'releases.id', 'files.release_id')
      .select('files.sha256')
      .where((where) => where.and({ theme_id: themeId, slug, path }))
      .executeTakeFirst();
    const content = file && (await this.blobs.get(file.sha256));
    if (!content) throw new Rejection('NOT_FOUND', 'The catalog has no such file.');
    return { content, sha256: file.sha256 };
  }
}

/** Any text is a version, `..` and `a/b` included. One that a URL would mangle is named by its hash. */
function slugOf(version: string): string {
  return /^\w[\w.+-]{0,63}$/.test(version) ? version : `~${sha256(version).slice(0, 32)}`;
}
