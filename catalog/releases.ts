import type { Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import { sha256 } from '../shared/node/sha256';
import { DEFAULT_FORMAT, summaryOf, type Track } from '../shared/catalog';
import { stringAt, stringEntriesAt, stringsAt, type JsonObject } from '../shared/document/json-value';
import type { Format } from '../shared/formats/contract/format';
import { statusSentence, type HeldVersion } from '../shared/held-version';
import { compareVersions, isLowerVersion } from '../shared/theme/version';
import { bundleName, slugOf, themeKey } from './addresses';
import type { InspectedBundle } from './inspect-bundle';
import { Rejection } from './rejection';
import type { Submission } from './requests';
import { changeList } from './revision';
import type { Blobs } from './storage/blobs';
import { storeContent } from './storage/contents';
import { timeIn, type Database, type ReviewStatus, type Tables } from './storage/tables';

export type Release = Selectable<Tables['releases']>;

const MOST_VERSIONS = 200;

function heldVersion({
  version,
  status,
  track,
  reason,
  sha256: hash,
}: Pick<Release, 'version' | 'status' | 'track' | 'reason' | 'sha256'>): HeldVersion {
  const isBeta = status === 'approved' && track === 'beta';
  return { version, status: isBeta ? 'beta' : status, reason: reason ?? undefined, sha256: hash };
}

function ownerOf(database: Database, key: string): Promise<{ id: number; name: string } | undefined> {
  return database
    .selectFrom('themes')
    .innerJoin('users', 'users.id', 'themes.owner_id')
    .select(['users.id', 'users.name'])
    .where('key', '=', key)
    .executeTakeFirst();
}

/** Negative where `a` comes first: by semver where that tells, or else in the order of their submits. */
export function compareReleases(a: Release, b: Release): number {
  const order = compareVersions(a.version, b.version) ?? 0;
  return order === 0 ? a.id - b.id : order;
}

/** The release that a theme lists on a track. */
export function shownRelease(database: Database, key: string, track: Track): Promise<Release | undefined> {
  return database
    .selectFrom('themes')
    .innerJoin('releases', 'releases.id', track === 'beta' ? 'themes.beta_id' : 'themes.live_id')
    .selectAll('releases')
    .where('key', '=', key)
    .executeTakeFirst();
}

export function searchColumnsOf(format: Format, listing: JsonObject): { category: string; search: string } {
  const { name, description, author } = summaryOf(format, listing);
  const names = stringEntriesAt(listing, '/name').map(([, text]) => text);
  const words = [
    stringAt(listing, '/id'),
    name,
    ...names,
    description,
    author,
    ...stringsAt(listing, '/tags'),
  ];
  return {
    category: stringAt(listing, '/category') ?? '',
    search: words.join(' ').replaceAll('\0', '').toLowerCase(),
  };
}

/** Lists a release on its track. One on the production track also ends the beta before it. */
export async function showRelease(transaction: Database, format: Format, release: Release): Promise<void> {
  const theme = transaction.updateTable('themes').where('key', '=', release.theme_key);
  const found = searchColumnsOf(format, JSON.parse(release.listing) as JsonObject);
  if (release.track === 'beta') {
    await theme.set({ beta_id: release.id }).execute();
    await theme.set(found).where('live_id', 'is', null).execute();
  } else {
    await theme.set({ live_id: release.id, ...found }).execute();
    const beta = await shownRelease(transaction, release.theme_key, 'beta');
    if (beta && compareReleases(beta, release) <= 0) await theme.set({ beta_id: null }).execute();
  }
}

/** A lower version would take the place of the latest, which is for the catalog's keeper to decide. */
async function requireNotLower(
  database: Database,
  { format, id, version }: InspectedBundle,
  track: Track,
): Promise<void> {
  const key = themeKey(format.id, id);
  const option = format.id === DEFAULT_FORMAT ? '' : ` --format ${format.id}`;
  const live = await shownRelease(database, key, 'production');
  if (live && isLowerVersion(version, live.version))
    throw new Rejection(
      'VERSION_LOWER',
      `Version ${version} of ${id} is lower than the live one, ${live.version}. Raise the version. To go back to an earlier one, the catalog’s keeper runs: theme-studio catalog roll-back ${id}${option}`,
    );
  const beta = track === 'beta' ? await shownRelease(database, key, 'beta') : undefined;
  if (beta && isLowerVersion(version, beta.version))
    throw new Rejection(
      'VERSION_LOWER',
      `Version ${version} of ${id} is lower than its beta, ${beta.version}. Raise the version. A beta has no roll-back, but the catalog’s keeper can run: theme-studio catalog withdraw ${id} ${beta.version}${option}`,
    );
}

/** Publishing. An id belongs to its first publisher, and a version never changes. */
export class Releases {
  constructor(
    private readonly database: Database,
    private readonly blobs: Blobs,
    private readonly needsReview: boolean,
  ) {}

  async requireOwnerOrFree(
    user: number,
    format: string,
    id: string,
    database = this.database,
  ): Promise<void> {
    const owner = await ownerOf(database, themeKey(format, id));
    if (owner && owner.id !== user)
      throw new Rejection('NOT_YOUR_THEME', `The id ${id} belongs to another publisher, ${owner.name}.`);
  }

  /** A publisher's own versions of a theme, the newest first. Of another's theme, only whose it is. */
  async standing(
    user: number,
    format: string,
    id: string,
  ): Promise<{ versions: HeldVersion[]; otherOwner?: string }> {
    const key = themeKey(format, id);
    const owner = await ownerOf(this.database, key);
    if (owner?.id !== user) return { versions: [], otherOwner: owner?.name };
    const releases = await this.database
      .selectFrom('releases')
      .select(['version', 'status', 'track', 'reason', 'sha256'])
      .where('theme_key', '=', key)
      .orderBy('id', 'desc')
      .limit(MOST_VERSIONS)
      .execute();
    return { versions: releases.map(heldVersion) };
  }

  async publish(
    user: number,
    inspected: InspectedBundle,
    { track, releaseNotes }: Submission,
  ): Promise<Release> {
    const { format, id, version, listing, bundle, served } = inspected;
    const [theme_key, slug, hash] = [themeKey(format.id, id), slugOf(version), sha256(bundle)];
    /** @returns The beta that this submit moves to production, if it does. */
    const admit = async (database: Database): Promise<Release | undefined> => {
      await this.requireOwnerOrFree(user, format.id, id, database);
      const known = await database
        .selectFrom('releases')
        .selectAll()
        .where((where) => where.and({ theme_key, slug }))
        .executeTakeFirst();
      const isPromotion =
        known?.track === 'beta' &&
        known.status === 'approved' &&
        known.sha256 === hash &&
        track === 'production';
      if (known && !isPromotion)
        throw new Rejection('VERSION_EXISTS', statusSentence(heldVersion(known), id));
      await requireNotLower(database, inspected, track);
      return known;
    };

    const contents = new Map(served).set(bundleName(format), bundle);
    await this.requireOwnerOrFree(user, format.id, id);
    const repaired = await this.repair(theme_key, slug, hash, contents.values());
    if (repaired?.track === track) return repaired;

    // The files are stored before the commit, so that a crash never leaves a listed theme without them.
    await admit(this.database);
    const files: { path: string; sha256: string }[] = [];
    for (const [path, content] of contents)
      files.push({ path, sha256: (await storeContent(this.blobs, content)).hash });

    return changeList(this.database, async (transaction) => {
      const beta = await admit(transaction);
      await transaction
        .insertInto('themes')
        .values({ key: theme_key, format: format.id, theme_id: id, owner_id: user, category: '', search: '' })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      const notes = releaseNotes ?? beta?.notes ?? null;
      // A beta's files have been reviewed, but notes that come with its promotion have not.
      const isReviewed = beta !== undefined && (!notes || notes === beta.notes);
      const status: ReviewStatus = this.needsReview && !isReviewed ? 'pending' : 'approved';
      const shown = { track, notes, status, published_at: timeIn() };
      const release = await (
        beta
          ? transaction.updateTable('releases').set(shown).where('id', '=', beta.id).returningAll()
          : transaction
              .insertInto('releases')
              .values({
                ...shown,
                theme_key,
                version,
                slug,
                listing: JSON.stringify(listing),
                sha256: hash,
                beta_secret: track === 'beta' ? randomUUID() : '',
              })
              .returningAll()
      ).executeTakeFirstOrThrow();
      for (const file of beta ? [] : files)
        await transaction
          .insertInto('files')
          .values({ release_id: release.id, ...file })
          .execute();
      if (release.status === 'approved') await showRelease(transaction, format, release);
      return release;
    });
  }

  /**
   * Stores again what is damaged of a version that was published with these very bytes.
   * @returns That version, if it needed this and is the one that is listed or waits to be.
   */
  private async repair(
    theme_key: string,
    slug: string,
    hash: string,
    contents: Iterable<Uint8Array>,
  ): Promise<Release | undefined> {
    const release = await this.database
      .selectFrom('releases')
      .innerJoin('themes', 'themes.key', 'releases.theme_key')
      .selectAll('releases')
      .select(['live_id', 'beta_id'])
      .where((where) => where.and({ theme_key, slug, sha256: hash }))
      .executeTakeFirst();
    if (!release) return undefined;
    let wasDamaged = false;
    for (const content of contents)
      if ((await storeContent(this.blobs, content)).isWritten) wasDamaged = true;
    const isCurrent = release.status === 'pending' || [release.live_id, release.beta_id].includes(release.id);
    return wasDamaged && isCurrent ? release : undefined;
  }
}
