// The one step that is not safe to repeat blindly.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, StudioError } from '../../shared/errors';
import { laterVersion, nextVersion } from '../../shared/theme/version';
import { sha256 } from '../../shared/node/sha256';
import type { Bundle } from '../packaging/bundle';
import { writeAtomically } from '../../shared/node/write';
import type { CatalogClient, Receipt, ReleaseDetails, Ticket } from './catalog-client';
import { Refusal } from './http';
import { isPassing, withRetries } from './retry';

export interface Outgoing extends Bundle {
  /** It has no version of its own, and the catalog's last number for it holds these very files. */
  isUnchanged?: boolean;
}

/** A mark on disk stands for a submit whose outcome is not known, so that the next try can claim it. */
export class SubmitMark {
  readonly wasLeft: boolean;
  private readonly path: string;

  constructor(folder: string, { sha256: hash, id }: Bundle) {
    this.path = join(folder, sha256(`${id} ${hash}`));
    this.wasLeft = existsSync(this.path);
  }

  /** Without a mark the next try says that the version exists, which is no reason to stop this one. */
  async set(): Promise<void> {
    await writeAtomically(this.path, '').catch(() => undefined);
  }

  async clear(): Promise<void> {
    await rm(this.path, { force: true }).catch(() => undefined);
  }
}

export async function submit(
  client: CatalogClient,
  ticket: Ticket,
  bundle: Outgoing,
  details: ReleaseDetails,
  mark: SubmitMark,
): Promise<Receipt> {
  let isInDoubt = mark.wasLeft;
  const once = async (): Promise<Receipt> => {
    try {
      return await client.submit(ticket, bundle, details);
    } catch (error) {
      const status = error instanceof Refusal ? error.status : undefined;
      const isLost = isPassing(error) && status !== 429;
      isInDoubt ||= isLost;
      const settled =
        isLost || (isInDoubt && status === 409) ? await settle(client, bundle, details) : undefined;
      if (settled) return settled;
      if (error instanceof Refusal && error.reason === 'VERSION_LOWER')
        throw new StudioError('publish/version-lower', error.message, {
          nextVersion: await freeVersion(client, bundle, details),
        });
      throw status === 409 ? await conflictOf(client, bundle, details) : error;
    }
  };
  await mark.set();
  try {
    const receipt = await withRetries(once, client.backOff);
    await mark.clear();
    return receipt;
  } catch (error) {
    if (!isInDoubt) await mark.clear();
    throw error;
  }
}

/** Reads from the catalog whether it has these very bytes. */
async function settle(
  client: CatalogClient,
  { format, id, version, sha256: hash }: Bundle,
  { track }: ReleaseDetails,
): Promise<Receipt | undefined> {
  try {
    const row = await client.find(format.id, id, track);
    if (row?.version === version)
      return row.bundleSha256.toLowerCase() === hash ? { reviewStatus: 'auto-approved' } : undefined;
    const review = await client.review(format.id, id);
    const isOurs = review?.version === version && (review.sha256 ?? hash) === hash;
    return isOurs && review.status === 'pending' ? { reviewStatus: 'pending' } : undefined;
  } catch (error) {
    throw new StudioError(
      'publish/unsettled',
      `The reply to the submit was lost, so ${id} ${version} may or may not be published. ${messageOf(error)} Publishing again settles it.`,
    );
  }
}

/** The version after all that the catalog is known to have. */
async function freeVersion(
  client: CatalogClient,
  { format, id, version }: Bundle,
  { track }: ReleaseDetails,
): Promise<string> {
  const [listed, review] = await Promise.all([
    client.find(format.id, id, track).catch(() => undefined),
    client.review(format.id, id).catch(() => undefined),
  ]);
  return nextVersion([version, listed?.version ?? version, review?.version ?? version].reduce(laterVersion));
}

async function conflictOf(
  client: CatalogClient,
  bundle: Outgoing,
  details: ReleaseDetails,
): Promise<StudioError> {
  if (bundle.isUnchanged)
    return new StudioError(
      'publish/unchanged',
      `The catalog has these very files already, as version ${bundle.version} of ${bundle.id}.`,
    );
  const next = await freeVersion(client, bundle, details);
  const message = `Version ${bundle.version} of ${bundle.id} is already published, and a published version never changes. The next is ${next}.`;
  return new StudioError('publish/version-exists', message, { nextVersion: next });
}
