import { Catalog } from '../../catalog/catalog';
import { serveCatalog } from '../../catalog/server';
import { fileFailure } from '../../shared/node/file-errors';
import { CatalogClient } from './catalog-client';
import { LastingAddress } from './lasting-address';

/** The publisher that owns what this studio puts into its own catalog. */
const LOCAL_PUBLISHER = 'studio';

export interface LocalCatalog {
  client: CatalogClient;
  stop(): Promise<void>;
}

/** Runs our own catalog inside this process, on its loopback port, with a token that lasts as long as it does. */
export async function startLocalCatalog(folder: string): Promise<LocalCatalog> {
  const catalog = await Catalog.open({ folder });
  const token = await catalog.accounts.lendToken(LOCAL_PUBLISHER).catch(async (error: unknown) => {
    await catalog.close();
    throw fileFailure('write to the catalog in', folder, error);
  });
  const address = new LastingAddress(folder, (port) =>
    serveCatalog(catalog, port, (level, event, facts) => {
      if (level === 'error') console.error(event, facts);
    }),
  );
  const { url, lastingUrl } = await address.open();
  catalog.settings.lastingUrl = lastingUrl;
  return {
    client: new CatalogClient(url, { token }),
    async stop() {
      await address.close();
      await catalog.close();
    },
  };
}
