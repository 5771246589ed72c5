// Where a theme stands in a catalog, for the sheet that is shown before a publish.
import type { Standing } from '../../shared/bridge/api';
import { packPlan, planChecked } from '../packaging/bundle';
import { withoutMetadata } from '../packaging/metadata/metadata';
import { repainted } from '../packaging/repainted';
import type { Theme } from '../workspace/theme';
import type { CatalogReader } from './catalog-reader';
import { readHoldings } from './holdings';
import type { PublishedId } from './published-id';

type Found = Omit<Standing, 'published'> & {
  published?: Omit<NonNullable<Standing['published']>, 'theme'> & { theme: Theme };
};

/** @param wanted By default the id that the folder last published there, or else the theme's. */
export async function readStanding(
  known: PublishedId,
  reader: CatalogReader,
  catalog: string,
  wanted?: string,
): Promise<Found> {
  const { client } = reader;
  const [saved, formerId] = [known.settled(), known.formerId(catalog)];
  const { format, files, entry } = saved;
  const id = wanted ?? formerId ?? format.identify(files, entry).id ?? '?';
  const features = await client.features();
  if (!features.formats.includes(format.id)) {
    if (!features.isExtended) await client.requireCatalog();
    return { id, features, versions: [] };
  }
  const sent = known.sentTo(catalog, id);
  const { versions, otherOwner, signedOut, live } = await readHoldings(client, format.id, id, sent);
  const hasBeta = versions.some(({ status }) => status === 'beta');
  const row = (hasBeta ? await client.find(format.id, id, 'beta') : undefined) ?? live;
  const theme = versions.length > 0 ? await repainted(saved) : saved;
  const hash = versions.length > 0 ? await hashOf(theme) : undefined;
  const listed = row && (await reader.download(row));
  const last = sent[0]?.version;
  return {
    id,
    features,
    formerId,
    versions,
    otherOwner,
    liveVersion: live?.version,
    unchangedSince: hash && versions.find(({ sha256 }) => sha256 === hash)?.version,
    signedOut: signedOut && { unlisted: last === live?.version ? undefined : last },
    published: listed && {
      version: row.version,
      isBeta: row.version !== live?.version,
      changedAssets: await differingAssets(listed, theme),
      theme: listed,
    },
  };
}

/** Undefined for a theme that cannot be packed, which the publish itself will explain. */
async function hashOf(theme: Theme): Promise<string | undefined> {
  try {
    return (await packPlan(theme, planChecked(theme))).sha256;
  } catch {
    return undefined;
  }
}

/** The pictures and fonts that both have, with other content. */
async function differingAssets(before: Theme, now: Theme): Promise<string[]> {
  // A bundle's pictures have no metadata, so the theme's own having some is no change.
  const packed = async ({ store }: Theme, path: string): Promise<Uint8Array> => {
    const content = await store.read(path);
    return withoutMetadata(content, path).catch(() => content);
  };
  const changed: string[] = [];
  for (const { kind, path } of before.files.values()) {
    if (kind !== 'asset' || now.files.get(path)?.kind !== 'asset') continue;
    if (Buffer.compare(await packed(before, path), await packed(now, path)) !== 0) changed.push(path);
  }
  return changed;
}
