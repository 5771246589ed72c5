import type { Format } from '../shared/formats/contract/format';
import { themeKey } from './addresses';
import { Rejection } from './rejection';
import { showRelease, type Release } from './releases';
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
  liveId: number | null;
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
      .where('status', '=', 'pending')
      .orderBy('releases.id')
      .execute();
  }

  /** Also brings back a version that was rejected or withdrawn. Without a version, the newest that waits. */
  approve(subject: Subject): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, liveId }) => {
      const [release] = chosen(
        releases,
        subject,
        subject.version ? ['pending', 'rejected', 'withdrawn'] : ['pending'],
      );
      await mark(transaction, [release], 'approved', null);
      if (release.id > (liveId ?? 0)) await showRelease(transaction, subject.format, release);
      return [release];
    });
  }

  reject(subject: Subject, reason: string): Promise<Decision> {
    return this.decide(subject, ({ transaction, releases }) =>
      mark(transaction, chosen(releases, subject, ['pending']), 'rejected', reason),
    );
  }

  /** Without a version, the whole theme. The newest version that remains takes the place of a live one. */
  withdraw(subject: Subject, reason: string | null): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, liveId }) => {
      const leaving = await mark(transaction, chosen(releases, subject, ['approved']), 'withdrawn', reason);
      const theme = transaction
        .updateTable('themes')
        .where('key', '=', themeKey(subject.format.id, subject.id));
      for (const { id } of leaving) await theme.set({ beta_id: null }).where('beta_id', '=', id).execute();
      if (leaving.some(({ id }) => id === liveId)) {
        const next = releases.find((each) => isPublic(each) && !leaving.includes(each));
        await (next
          ? showRelease(transaction, subject.format, next)
          : theme.set({ live_id: null }).execute());
      }
      return leaving;
    });
  }

  /** Makes another version the live one. Without a version, the one before. */
  rollBack(subject: Subject): Promise<Decision> {
    return this.decide(subject, async ({ transaction, releases, liveId }) => {
      const others = releases.filter(
        (each) => isPublic(each) && (subject.version !== undefined || each.id < (liveId ?? 0)),
      );
      const [release] = chosen(others, subject, ['approved'], 'to roll back to');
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
      const before = await theme.executeTakeFirst();
      if (!before)
        throw new Rejection(
          'NOT_FOUND',
          `The catalog has no ${format.id} theme ${id}. Name another format with --format.`,
        );
      const releases = await transaction
        .selectFrom('releases')
        .selectAll()
        .where('theme_key', '=', key)
        .orderBy('id', 'desc')
        .execute();
      const changed = await act({ transaction, releases, liveId: before.live_id });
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
