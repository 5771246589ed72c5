// What publishing would do with one member: whether it has changed, and which version it gets. It sends nothing.
import { existsSync } from 'node:fs';
import { StudioError } from '../../shared/errors';
import { isTurnedDown, statusSentence, type HeldVersion } from '../../shared/held-version';
import { laterVersion, nextVersion } from '../../shared/theme/version';
import { quote } from '../../shared/wording';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import type { CatalogClient } from '../publishing/catalog-client';
import { othersIdError, readHoldings } from '../publishing/holdings';
import { installTheme } from '../publishing/install';
import { PublishedId } from '../publishing/published-id';
import { packForSite } from '../publishing/site';
import { withVersion } from '../publishing/with-version';
import type { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import type { Destination } from './destinations';

export interface PlanOptions {
  client(catalog: string): Promise<CatalogClient>;
  track?: 'beta';
  /** Takes the place of a theme that another folder published under the same id. */
  replace?: boolean;
}

export interface MemberPlan {
  status: 'new' | 'changed' | 'unchanged';
  known: PublishedId;
  /** In memory, under the id and the version that it goes out with. */
  theme: Theme;
  id: string;
  /** Empty for a theme that states none, and is not numbered by a catalog. */
  version: string;
  lastVersion?: string;
  lastStatus?: string;
  sha256?: string;
}

export async function planMember(
  saved: Theme<FolderStore>,
  destination: Destination,
  home: Home,
  options: PlanOptions,
): Promise<MemberPlan> {
  const known = await PublishedId.of(saved, home);
  planChecked(saved);
  return destination.kind === 'catalog'
    ? forCatalog(known, destination.address, options)
    : forOwnPlace(known, destination, home, options);
}

async function packed(theme: Theme): Promise<Bundle> {
  const fresh = await repainted(theme);
  return packPlan(fresh, planChecked(fresh));
}

async function forCatalog(known: PublishedId, catalog: string, options: PlanOptions): Promise<MemberPlan> {
  const client = await options.client(catalog);
  const earlier = await known.findEarlier(() => Promise.resolve(client));
  const theme = known.settled(earlier?.isSame ? earlier.id : undefined);
  const { format } = theme;
  const { id, version, sha256 } = await packed(theme);
  const { formats, isExtended } = await client.features();
  if (!isExtended) await client.requireCatalog();
  if (!formats.includes(format.id))
    throw new StudioError(
      'catalog/refused',
      `The catalog at ${client.url} does not take ${format.id} themes.`,
    );
  const sent = known.sentTo(catalog, id);
  const { versions, live, otherOwner, signedOut } = await readHoldings(client, format.id, id, sent);
  if (otherOwner !== undefined) throw othersIdError(id, otherOwner);
  const [last] = versions;
  if (!last) {
    if (signedOut) throw signedOut;
    return { status: 'new', known, theme, id, version: version || '1' };
  }

  const lastVersion = versions.map((each) => each.version).reduce(laterVersion);
  const current = versions.filter(
    (each) => each.version === live?.version || (each === last && each.status !== 'approved'),
  );
  for (const held of current) {
    // A publish that was cut short has reached the catalog under a version that the folder does not state yet.
    const numbered =
      version && laterVersion(version, held.version) === held.version
        ? withVersion(theme, held.version)
        : theme;
    if ((numbered === theme ? sha256 : (await packed(numbered)).sha256) !== held.sha256) continue;
    if (isTurnedDown(held))
      throw new StudioError('publish/unchanged', `${statusSentence(held, id)} Nothing has changed since.`, {
        held: { ...held, isSame: true },
      });
    const isToPromote = held.status === 'beta' && !options.track;
    return {
      status: isToPromote ? 'changed' : 'unchanged',
      known,
      theme: numbered,
      id,
      version: held.version,
      lastVersion: held.version,
      lastStatus: statusOf(held),
      sha256: held.sha256,
    };
  }
  // The theme may be waiting for review, or be a beta, as it is.
  if (signedOut) throw signedOut;
  const rival = options.replace ? undefined : known.rival(catalog, id);
  if (rival)
    throw new StudioError(
      'publish/id-taken',
      `The id ${id} is that of ${quote(rival.name ?? id)}, published from ${rival.folder}. Give this theme an id of its own, or publish it alone to take that one’s place.`,
    );
  const isAhead = version !== '' && version !== lastVersion && laterVersion(version, lastVersion) === version;
  const next = isAhead ? version : nextVersion(lastVersion);
  const lastStatus = statusOf(versions.find((each) => each.version === lastVersion) ?? last);
  return {
    status: 'changed',
    known,
    theme: withVersion(theme, next),
    id,
    version: next,
    lastVersion,
    lastStatus,
  };
}

function statusOf({ status }: HeldVersion): string | undefined {
  return status === 'approved' ? undefined : status;
}

/** A folder or a site cannot be asked what it has, so this computer's record of what it sent there counts. */
async function forOwnPlace(
  known: PublishedId,
  { kind, address }: Destination,
  home: Home,
  { replace }: PlanOptions,
): Promise<MemberPlan> {
  const theme = known.settled();
  const { id, version, sha256, folder, kept } =
    kind === 'site'
      ? { ...(await packForSite(theme)), folder: undefined, kept: undefined }
      : await installTheme(theme, address, true, home);
  const last = known.lastHash(folder ?? address, id);
  if (last === undefined || (folder !== undefined && !existsSync(folder)))
    return { status: 'new', known, theme, id, version };
  if (last === sha256 && !(replace && kept !== undefined))
    return { status: 'unchanged', known, theme, id, version, lastVersion: version, sha256 };
  const next = version && nextVersion(version);
  return {
    status: 'changed',
    known,
    theme: withVersion(theme, next),
    id,
    version: next,
    lastVersion: version,
  };
}
