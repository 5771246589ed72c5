import { sql } from 'kysely';
import { ALL_FORMATS } from '../shared/catalog';
import type { JsonObject } from '../shared/document/json-value';
import type { Format } from '../shared/formats/contract/format';
import { formatById } from '../shared/formats/registry';
import { BETA_PREFIX, bundleName, fileUrl, LATEST, linksOf } from './addresses';
import { withPictureUrls } from './listing';
import { Rejection } from './rejection';
import { compareReleases, type Release } from './releases';
import type { PageQuery } from './requests';
import { revisionReader } from './revision';
import type { Blobs } from './storage/blobs';
import { damaged, readContent } from './storage/contents';
import type { Database } from './storage/tables';

export interface Listed {
  key: string;
  format: Format;
  /** As the protocol sends it. */
  row: JsonObject;
}

const MOST_STATUSES = 50;

/** Reading what is published. */
export class Shelf {
  readonly revision: () => Promise<string>;

  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
  ) {
    this.revision = revisionReader(database);
  }

  /**
   * Each theme's live version, newest first, with addresses under `origin`.
   * @param user Whose own themes show their beta instead.
   */
  async list(query: PageQuery & { key?: string }, origin: string, user?: number): Promise<Listed[]> {
    const { limit, offset, format, category, id, key, q = '' } = query;
    const shown =
      user === undefined
        ? sql.ref<number>('live_id')
        : sql<number>`coalesce(case when owner_id = ${user} then beta_id end, live_id)`;
    const patterns = q
      .toLowerCase()
      .split(/\s+/)
      .filter(Boolean)
      .map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);
    const filters = { format: format === ALL_FORMATS ? undefined : format, category, theme_id: id, key };
    const page = this.database
      .selectFrom('themes')
      .select(['key', 'format', 'theme_id', 'live_id', shown.as('release_id')])
      .where((where) =>
        where.and([
          where(shown, 'is not', null),
          where.and(filters),
          ...patterns.map((pattern) => sql<boolean>`search like ${pattern} escape '!'`),
        ]),
      )
      .orderBy(shown, 'desc')
      .limit(limit)
      .offset(offset);
    const releases = await this.database
      .selectFrom(page.as('page'))
      .innerJoin('releases', 'releases.id', 'page.release_id')
      .select(['key', 'format', 'theme_id', 'live_id', 'release_id'])
      .select(['slug', 'beta_secret', 'listing', 'sha256', 'notes'])
      .orderBy('release_id', 'desc')
      .execute();
    const listed = releases.map(async (release): Promise<Listed> => {
      const its = await formatById(release.format).load();
      const isBeta = release.release_id !== release.live_id;
      const slug = isBeta ? BETA_PREFIX + release.beta_secret : release.slug;
      const urlOf = (path: string): string => fileUrl(origin, release.key, slug, path);
      const listing = JSON.parse(release.listing) as JsonObject;
      const row = {
        ...(its.listing?.withUrls(listing, urlOf) ?? {
          ...withPictureUrls(listing, urlOf),
          latestUrl: linksOf(origin, its, release.theme_id).latestUrl,
        }),
        bundleUrl: urlOf(bundleName(its)),
        bundleSha256: release.sha256,
        track: isBeta ? 'beta' : 'production',
        releaseNotes: release.notes,
      };
      return { key: release.key, format: its, row };
    });
    return Promise.all(listed);
  }

  /** A theme's public versions, the highest first. Of very many, those that were submitted last. */
  async versions(key: string, most: number): Promise<Release[]> {
    const releases = await this.database
      .selectFrom('releases')
      .selectAll()
      .where((where) => where.and({ theme_key: key, status: 'approved', track: 'production' }))
      .orderBy('id', 'desc')
      .limit(most)
      .execute();
    return releases.sort((a, b) => compareReleases(b, a));
  }

  /** The hash of a public release's file, or of a beta's where `slug` holds its secret. */
  async locate(key: string, slug: string, path: string): Promise<string> {
    const file = await this.database
      .selectFrom('releases')
      .innerJoin('themes', 'themes.key', 'releases.theme_key')
      .innerJoin('files', 'files.release_id', 'releases.id')
      .select('files.sha256')
      .where((where) => where.and({ theme_key: key, path }))
      .where((where) => {
        const secret = slug.startsWith(BETA_PREFIX) && slug.slice(BETA_PREFIX.length);
        if (secret)
          // A beta stays its owner's beta while its move to production waits for review.
          return where('beta_secret', '=', secret).and(
            where('status', '=', 'approved').or('releases.id', '=', where.ref('beta_id')),
          );
        return where
          .and({ status: 'approved', track: 'production' })
          .and(slug === LATEST ? where('releases.id', '=', where.ref('live_id')) : where('slug', '=', slug));
      })
      .executeTakeFirst();
    if (!file) throw new Rejection('NOT_FOUND', 'The catalog has no such file.');
    return file.sha256;
  }

  async content(hash: string): Promise<Uint8Array> {
    const content = await readContent(this.blobs, hash);
    if (!content) throw damaged(hash);
    return content;
  }

  /** A publisher's themes, each by its last submitted version, as `dev/status` lists them. */
  async statuses(user: number, id?: string, format?: string): Promise<{ apps: object[]; appsTotal: number }> {
    const own = this.database
      .selectFrom('themes')
      .where((where) => where.and({ owner_id: user, theme_id: id, format }));
    const { total } = await own
      .select((select) => select.fn.countAll<number | string>().as('total'))
      .executeTakeFirstOrThrow();
    const rows = await own
      .innerJoin('releases as last', (join) =>
        join.on('last.id', '=', (on) =>
          on
            .selectFrom('releases')
            .select((select) => select.fn.max('releases.id').as('id'))
            .whereRef('releases.theme_key', '=', 'themes.key'),
        ),
      )
      .leftJoin('releases as beta', 'beta.id', 'themes.beta_id')
      .select([
        'theme_id as appId',
        'format',
        'last.version as latestVersion',
        'last.sha256 as latestSha256',
        'last.status as reviewStatus',
        'last.reason as rejectionReason',
        'last.published_at as lastPublishedAt',
        'beta.version as betaVersion',
      ])
      .orderBy('last.id', 'desc')
      .limit(MOST_STATUSES)
      .execute();
    return {
      apps: rows.map((row) => ({ ...row, betaActive: row.betaVersion !== null })),
      appsTotal: Number(total),
    };
  }
}
