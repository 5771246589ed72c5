// Reads a theme's published version back from where this computer last sent it, and from nowhere else.
import { existsSync } from 'node:fs';
import { LOCAL_CATALOG } from '../../shared/catalog';
import { encodeText } from '../../shared/document/encoding';
import { isWebAddress } from '../../shared/document/url';
import { StudioError, toFailure } from '../../shared/errors';
import { destinationIn } from '../../shared/history';
import { memoryStore } from '../../shared/theme/store';
import { CatalogClient } from '../publishing/catalog-client';
import { CatalogReader } from '../publishing/catalog-reader';
import { catalogUrl } from '../publishing/destination';
import { publishedIdOf } from '../publishing/published-id';
import { AssetStore } from '../workspace/asset-store';
import { History } from '../workspace/history';
import type { Home } from '../workspace/locations';
import { loadFolder, readTheme, type Theme } from '../workspace/theme';

export type Published =
  | { kind: 'read'; theme: Theme }
  | { kind: 'unpublished' }
  /** The cause is for the designer. It may name a path or an address, and stays off the page. */
  | { kind: 'unreadable'; cause: string };

export interface Sources {
  home: Home;
  /** For a process that runs the local catalog already. */
  localCatalog?: () => Promise<CatalogClient>;
}

export async function readPublished(theme: Theme, sources: Sources): Promise<Published> {
  try {
    const live = await readLive(theme, sources);
    return live ? { kind: 'read', theme: live } : { kind: 'unpublished' };
  } catch (error) {
    return { kind: 'unreadable', cause: toFailure(error).message };
  }
}

async function readLive(theme: Theme, { home, localCatalog }: Sources): Promise<Theme | undefined> {
  const known = await publishedIdOf(theme, home);
  if (!known) return undefined;
  const { folder, sent } = known.record;
  const onSite = await readSentToSite(theme, folder, home);
  if (onSite) return onSite;
  const last = sent.find(({ destination, id }) => known.formerId(destination) === id);
  if (!last) return undefined;
  const { destination, id } = last;
  // One try, and no credential: a review only reads what is public, and should not keep the designer waiting.
  if (isWebAddress(destination))
    return download(new CatalogClient(catalogUrl(destination), undefined, []), theme, id);
  if (destination === folder)
    throw new StudioError('review/in-place', 'The theme is edited in the folder that it is published to.');
  if (destination !== LOCAL_CATALOG) return loadFolder(destination, theme.format);
  if (!existsSync(home.catalog)) throw new StudioError('review/no-catalog', 'The local catalog is gone.');
  if (localCatalog) return download(await localCatalog(), theme, id);
  const local = await (await import('../publishing/local-catalog')).startLocalCatalog(home.catalog);
  try {
    return await download(local.client, theme, id);
  } finally {
    await local.stop();
  }
}

async function download(client: CatalogClient, { format }: Theme, id: string): Promise<Theme | undefined> {
  const row = await client.find(format.id, id);
  return row && new CatalogReader(client).download(row);
}

/** A site gives no theme back without a password, so History's copy of what was sent stands for it. */
async function readSentToSite({ format }: Theme, folder: string, home: Home): Promise<Theme | undefined> {
  if (!format.site) return undefined;
  const assets = new AssetStore(home.assets);
  const history = new History(home.history, assets);
  const last = (await history.list(folder)).versions.find(({ kind }) => kind === 'publish');
  const url = last && destinationIn(last);
  if (!last || url === undefined || !isWebAddress(url)) return undefined;
  const contents = new Map<string, Uint8Array>();
  for (const { path, content } of (await history.read(folder, last.time)).files)
    if (content)
      contents.set(path, 'copy' in content ? await assets.read(content.copy) : encodeText(content));
  return readTheme(format, memoryStore(contents));
}
