import { Catalog } from '../../catalog/catalog';
import { serveCatalog } from '../../catalog/server';
import type { Destination } from './destination';

/** The publisher that owns what this studio puts into its own catalog. */
const LOCAL_PUBLISHER = 'studio';

export interface LocalCatalog extends Destination {
  stop(): Promise<void>;
}

/** Runs our own catalog inside this process, on a loopback port, with a token that lasts as long as it does. */
export async function startLocalCatalog(folder: string): Promise<LocalCatalog> {
  const catalog = await Catalog.open(folder);
  const token = await catalog.accounts.lendToken(LOCAL_PUBLISHER);
  const server = await serveCatalog(catalog, 0);
  return {
    url: server.url,
    token,
    async stop() {
      await server.close();
      await catalog.close();
    },
  };
}
