// What publishing would do with one member: whether it has changed, and which version it gets. It sends nothing.
import { existsSync } from 'node:fs';
import { encodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { withEdits } from '../../shared/theme/edit';
import { textFileAt } from '../../shared/theme/files';
import type { ThemeStore } from '../../shared/theme/store';
import { laterVersion, nextVersion, versionSource } from '../../shared/theme/version';
import { quote } from '../../shared/wording';
import { packPlan, planChecked, type Bundle } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import type { CatalogClient } from '../publishing/catalog-client';
import { installTheme } from '../publishing/install';
import { PublishedId } from '../publishing/published-id';
import { packForSite } from '../publishing/site';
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
  sha256?: string;
}

/** In memory. The same theme where it states no version. */
export function withVersion(theme: Theme, version: string): Theme {
  const source = versionSource(theme.format, theme.files);
  if (!source || theme.format.identify(theme.files).version === version) return theme;
  const { file, pointer } = source;
  const files = withEdits(theme.files, [{ file, changes: [{ kind: 'set', pointer, value: version }] }]);
  const edited = textFileAt(files, file);
  // Some formats pack a text as the store has it.
  const read: ThemeStore['read'] = (path, limit) =>
    path === file && edited ? Promise.resolve(encodeText(edited)) : theme.store.read(path, limit);
  return { ...theme, files, store: { list: () => theme.store.list(), read } };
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
    : forOwnPlace(known, destination, home);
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
  if (!(await client.features()).formats.includes(format.id))
    throw new StudioError(
      'catalog/refused',
      `The catalog at ${client.url} does not take ${format.id} themes.`,
    );
  const [review, row] = await Promise.all([
    client.review(format.id, id),
    client.find(format.id, id, options.track),
  ]);
  const held = [
    ...(review?.sha256 !== undefined && review.status === 'pending'
      ? [{ version: review.version, sha256: review.sha256 }]
      : []),
    ...(row ? [{ version: row.version, sha256: row.bundleSha256.toLowerCase() }] : []),
  ];
  const [first, ...others] = [review?.version ?? [], row?.version ?? []].flat();
  if (first === undefined) return { status: 'new', known, theme, id, version: version || '1' };

  const lastVersion = others.reduce(laterVersion, first);
  for (const each of held) {
    // A publish that was cut short has reached the catalog under a version that the folder does not state yet.
    const numbered =
      version && laterVersion(version, each.version) === each.version
        ? withVersion(theme, each.version)
        : theme;
    if ((numbered === theme ? sha256 : (await packed(numbered)).sha256) === each.sha256)
      return { status: 'unchanged', known, theme: numbered, id, lastVersion, ...each };
  }
  const rival = options.replace ? undefined : known.rival(catalog, id);
  if (rival)
    throw new StudioError(
      'publish/id-taken',
      `The id ${id} is that of ${quote(rival.name ?? id)}, published from ${rival.folder}. Give this theme an id of its own, or publish it alone to take that one’s place.`,
    );
  const isAhead = version !== '' && version !== lastVersion && laterVersion(version, lastVersion) === version;
  const next = isAhead ? version : nextVersion(lastVersion);
  return { status: 'changed', known, theme: withVersion(theme, next), id, version: next, lastVersion };
}

/** A folder or a site cannot be asked what it has, so this computer's record of what it sent there counts. */
async function forOwnPlace(
  known: PublishedId,
  { kind, address }: Destination,
  home: Home,
): Promise<MemberPlan> {
  const theme = known.settled();
  const { id, version, sha256, folder } =
    kind === 'site'
      ? { ...(await packForSite(theme)), folder: undefined }
      : await installTheme(theme, address, true, home);
  const last = known.lastHash(folder ?? address, id);
  if (last === undefined || (folder !== undefined && !existsSync(folder)))
    return { status: 'new', known, theme, id, version };
  if (last === sha256)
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
