// All that a catalog tells of one id, from its public list and the publisher's own status.
import { StudioError } from '../../shared/errors';
import type { HeldVersion } from '../../shared/held-version';
import { laterVersion, nextVersion } from '../../shared/theme/version';
import type { CatalogClient, OwnStatus, Row } from './catalog-client';
import { Refusal } from './http';
import type { Sent } from './id-records';

export interface Holdings extends OwnStatus {
  live?: Row;
  /** Why `versions` holds no more than the live one. */
  signedOut?: StudioError;
}

/** @param sent What this computer sent there under the id. It gives the hashes that the plain protocol does not. */
export async function readHoldings(
  client: CatalogClient,
  format: string,
  id: string,
  sent: readonly Sent[] = [],
): Promise<Holdings> {
  const [own, live] = await Promise.all([
    client.status(format, id).catch((error: unknown): Holdings => {
      if (error instanceof StudioError && error.code === 'catalog/signed-out')
        return { versions: [], signedOut: error };
      throw error;
    }),
    client.find(format, id).catch(async (error: unknown) => {
      if (error instanceof Refusal && error.status === 404) await client.requireCatalog();
      throw error;
    }),
  ]);
  const versions = own.versions.map((held) => ({
    ...held,
    sha256:
      held.sha256 ??
      (held.version === live?.version
        ? live.bundleSha256.toLowerCase()
        : sent.find(({ version }) => version === held.version)?.sha256),
  }));
  if (live && !versions.some(({ version }) => version === live.version))
    versions.push({ version: live.version, status: 'approved', sha256: live.bundleSha256.toLowerCase() });
  return { ...own, versions, live };
}

/** The version after `version` and all that are held. */
export function freeVersion(version: string, held: readonly HeldVersion[]): string {
  return nextVersion(held.map((each) => each.version).reduce(laterVersion, version));
}

export function othersIdError(id: string, owner: string): StudioError {
  return new StudioError('publish/others-id', `The id ${id} belongs to another publisher, ${owner}.`);
}
