// The one step that is not safe to repeat blindly.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, StudioError } from '../../shared/errors';
import { isTurnedDown, statusSentence, type HeldVersion } from '../../shared/held-version';
import { sha256 } from '../../shared/node/sha256';
import type { Bundle } from '../packaging/bundle';
import { writeAtomically } from '../../shared/node/write';
import type { CatalogClient, Receipt, ReleaseDetails, Ticket } from './catalog-client';
import { freeVersion, readHoldings } from './holdings';
import { Refusal } from './http';
import type { Sent } from './id-records';
import { isPassing, withRetries } from './retry';

export interface Outgoing extends Bundle {
  /** It has no version of its own, and the catalog's last number for it holds these very files. */
  isUnchanged?: boolean;
  /** What this computer has sent there under its id. */
  sent?: readonly Sent[];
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
          nextVersion: freeVersion(bundle.version, await versionsHeld(client, bundle)),
        });
      throw status === 409 ? await conflictOf(client, bundle) : error;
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
    const held = (await client.status(format.id, id)).versions.find((each) => each.version === version);
    return held?.status === 'pending' && (held.sha256 ?? hash) === hash
      ? { reviewStatus: 'pending' }
      : undefined;
  } catch (error) {
    throw new StudioError(
      'publish/unsettled',
      `The reply to the submit was lost, so ${id} ${version} may or may not be published. ${messageOf(error)} Publishing again settles it.`,
    );
  }
}

/** The refusal stands without them, so a catalog that cannot be read now has none. */
async function versionsHeld(client: CatalogClient, { format, id, sent }: Outgoing): Promise<HeldVersion[]> {
  return (await readHoldings(client, format.id, id, sent).catch(() => undefined))?.versions ?? [];
}

async function conflictOf(client: CatalogClient, bundle: Outgoing): Promise<StudioError> {
  const { id, version, isUnchanged } = bundle;
  const versions = await versionsHeld(client, bundle);
  const found = versions.find((each) => each.version === version) ?? { version, status: 'unknown' };
  const held = { ...found, isSame: found.sha256 === bundle.sha256 };
  const [where, nextVersion] = [statusSentence(held, id), freeVersion(version, versions)];
  if (isUnchanged)
    return new StudioError('publish/unchanged', `${where} Nothing has changed since.`, {
      held,
      nextVersion: isTurnedDown(held) ? nextVersion : undefined,
    });
  const message = held.isSame
    ? `${where} Nothing has changed since, so ${nextVersion} would be the same theme.`
    : `${where} A version never changes once it is sent. The next is ${nextVersion}.`;
  return new StudioError('publish/version-exists', message, { held, nextVersion });
}
