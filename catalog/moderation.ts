import type { Track } from '../shared/catalog';
import type { Format } from '../shared/formats/contract/format';
import { FORMATS } from '../shared/formats/registry';
import { listOf } from '../shared/wording';
import { themeKey } from './addresses';
import { Rejection } from './rejection';
import { compareReleases, shownRelease, showRelease, type Release } from './releases';
import { changeList } from './revision';
import type { Database, ReviewStatus } from './storage/tables';

export interface Subject {
  format: Format;
  id: string;
  version?: string;
}

export interface Waiting {
  format: string;
  id: string;
  version: string;
  publisher: string;
  sha256: string;
  track: Track;
  releaseNotes: string | null;
}

/** The releases that a decision was about, and the version that is live after it. */
export interface Decision {
  versions: string[];
  live: string | null;
}

interface Standing {
  transaction: Database;
  /** The newest first. */
  releases: Release[];
  live?: Release;
  beta?: Release;
}

/** What a catalog's keeper decides. Nothing is deleted, so a version's name is never free again. */
export class Moderation {
  constructor(private readonly database: Database) {}

  waiting(): Promise<Waiting[]> {
    return this.database
      .selectFrom('releases')
      .innerJoin('themes', 'themes.key', 'releases.theme_key')
      .innerJoin('users', 'users.id', 'themes.owner_id')
      .select(['format', 'theme_id as id', 'version', 'users.name as publisher', 'sha256'])
      .select(['track', 'notes as releaseNotes'])
      .where('status', '=', 'pending')
      .orderBy('releases.id')
      .execute();
  }

  /** Also brings back a version that was rejected or withdrawn. Without a version, the newest that waits. */
  approve(subject: Subject): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, live, beta }) => {
      const [release] = chosen(
        releases,
        subject,
        subject.version ? ['pending', 'rejected', 'withdrawn'] : ['pending'],
      );
      await mark(transaction, [release], 'approved', null);
      // Versions may be approved in any order, and an earlier one never takes the place of a later.
      const rivals = release.track === 'beta' ? [live, beta] : [live];
      if (rivals.every((rival) => !rival || compareReleases(release, rival) > 0))
        await showRelease(transaction, subject.format, release);
      else await endBeta(transaction, [release]);
      return [release];
    });
  }

  reject(subject: Subject, reason: string): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases }) => {
      const rejected = await mark(transaction, chosen(releases, subject, ['pending']), 'rejected', reason);
      await endBeta(transaction, rejected);
      return rejected;
    });
  }

  /** Without a version, the whole theme. The latest version that remains takes the place of a live one. */
  withdraw(subject: Subject, reason: string | null): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, live, beta }) => {
      const served = releases.filter((each) => each.status === 'approved' || each.id === beta?.id);
      const leaving = chosen(served, subject, ['approved', 'pending'], 'that is approved');
      await mark(transaction, leaving, 'withdrawn', reason);
      await endBeta(transaction, leaving);
      if (leaving.some(({ id }) => id === live?.id)) {
        const [next] = latestFirst(releases.filter((each) => isPublic(each) && !leaving.includes(each)));
        await (next
          ? showRelease(transaction, subject.format, next)
          : transaction
              .updateTable('themes')
              .set({ live_id: null })
              .where('key', '=', themeKey(subject.format.id, subject.id))
              .execute());
      }
      return leaving;
    });
  }

  /** Makes another version the live one. Without a version, the one before. */
  rollBack(subject: Subject): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, live }) => {
      const all = latestFirst(releases.filter(isPublic));
      const lower = all.filter((each) => live && compareReleases(each, live) < 0);
      // The live one may be the lowest, having been submitted after a higher one while that was allowed.
      const before = lower.length > 0 ? lower : all.filter((each) => live && each.id < live.id);
      const [release] = chosen(
        subject.version === undefined ? before : all,
        subject,
        ['approved'],
        'to roll back to',
      );
      await showRelease(transaction, subject.format, release);
      return [release];
    });
  }

  private decide(
    { format, id }: Subject,
    act: (standing: Standing) => Promise<Release[]>,
  ): Promise<Decision> {
    const key = themeKey(format.id, id);
    return changeList(this.database, async (transaction) => {
      const theme = transaction.selectFrom('themes').select('live_id').where('key', '=', key);
      if (!(await theme.executeTakeFirst())) throw await notFound(transaction, { format, id });
      const releases = await transaction
        .selectFrom('releases')
        .selectAll()
        .where('theme_key', '=', key)
        .orderBy('id', 'desc')
        .execute();
      const changed = await act({
        transaction,
        releases,
        live: await shownRelease(transaction, key, 'production'),
        beta: await shownRelease(transaction, key, 'beta'),
      });
      const { live_id } = await theme.executeTakeFirstOrThrow();
      return {
        versions: changed.map(({ version }) => version),
        live: releases.find((each) => each.id === live_id)?.version ?? null,
      };
    });
  }
}

function isPublic({ status, track }: Release): boolean {
  return status === 'approved' && track === 'production';
}

function latestFirst(releases: readonly Release[]): Release[] {
  return [...releases].sort((a, b) => compareReleases(b, a));
}

async function endBeta(transaction: Database, releases: readonly Release[]): Promise<void> {
  for (const { id, theme_key } of releases)
    await transaction
      .updateTable('themes')
      .set({ beta_id: null })
      .where((where) => where.and({ key: theme_key, beta_id: id }))
      .execute();
}

function chosen(
  releases: readonly Release[],
  { id, version }: Subject,
  statuses: readonly ReviewStatus[],
  wanted = `that is ${statuses.join(' or ')}`,
): [Release, ...Release[]] {
  const [first, ...rest] = releases.filter(
    (each) => statuses.includes(each.status) && each.version === (version ?? each.version),
  );
  if (!first)
    throw new Rejection(
      'NOT_FOUND',
      `${id} has no version ${version === undefined ? '' : `${version} `}${wanted}.`,
    );
  return [first, ...rest];
}

async function mark(
  transaction: Database,
  releases: Release[],
  status: ReviewStatus,
  reason: string | null,
): Promise<Release[]> {
  for (const { id } of releases)
    await transaction.updateTable('releases').set({ status, reason }).where('id', '=', id).execute();
  return releases;
}

/** Names the formats that do have a theme of that id. */
async function notFound(database: Database, { format, id }: Subject): Promise<Rejection> {
  const formats = new Map(FORMATS.map((each) => [themeKey(each.id, id), each.id]));
  const found = await database
    .selectFrom('themes')
    .select('key')
    .where('key', 'in', [...formats.keys()])
    .execute();
  const flags = found.map(({ key }) => `--format ${formats.get(key) ?? ''}`);
  return new Rejection(
    'NOT_FOUND',
    flags.length > 0
      ? `The catalog has ${id}, but not for ${format.id}. Add ${listOf(flags, 'or')}.`
      : `The catalog has no theme ${id}.`,
  );
}
