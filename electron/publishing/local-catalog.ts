import { Catalog } from '../../catalog/catalog';
import { serveCatalog } from '../../catalog/server';
import { fileFailure } from '../../shared/node/file-errors';
import { CatalogClient } from './catalog-client';

/** The publisher that owns what this studio puts into its own catalog. */
const LOCAL_PUBLISHER = 'studio';

export interface LocalCatalog {
  client: CatalogClient;
  stop(): Promise<void>;
}

/** Runs our own catalog inside this process, on a loopback port, with a token that lasts as long as it does. */
export async function startLocalCatalog(folder: string): Promise<LocalCatalog> {
  const catalog = await Catalog.open({ folder });
  const token = await catalog.accounts.lendToken(LOCAL_PUBLISHER).catch(async (error: unknown) => {
    await catalog.close();
    throw fileFailure('write to the catalog in', folder, error);
  });
  const server = await serveCatalog(catalog, 0, (level, event, facts) => {
    if (level === 'error') console.error(event, facts);
  });
  return {
    client: new CatalogClient(server.url, { token }),
    async stop() {
      await server.close();
      await catalog.close();
    },
  };
}
