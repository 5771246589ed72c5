import { existsSync } from 'node:fs';
import type { SignedIn } from '../../shared/bridge/api';
import {
  CatalogCredentialSchema,
  LOCAL_CATALOG,
  VENDOR_CATALOG,
  type CatalogCredential,
} from '../../shared/catalog';
import type { CatalogClient } from '../publishing/catalog-client';
import type { CatalogReader } from '../publishing/catalog-reader';
import { catalogUrl } from '../publishing/destination';
import { addressNoteOf } from '../publishing/lasting-address';
import type { LocalCatalog } from '../publishing/local-catalog';
import type { Home } from '../workspace/locations';
import type { Secrets } from '../workspace/secrets';

/** Long enough for the window to have started. */
const RESUME_DELAY_MS = 3000;

/** The catalogs that the window talks to, by name or URL. */
export class Catalogs {
  private readonly clients = new Map<string, CatalogClient>();
  private local: Promise<LocalCatalog> | undefined;
  private resuming: NodeJS.Timeout | undefined;

  constructor(
    private readonly home: Home,
    private readonly secrets: Secrets,
  ) {}

  async client(catalog: string): Promise<CatalogClient> {
    if (catalog === LOCAL_CATALOG) return (await this.startLocal()).client;
    const url = catalogUrl(catalog);
    const client =
      this.clients.get(url) ?? (await newClient(url, await this.secrets.get(url, CatalogCredentialSchema)));
    this.clients.set(url, client);
    return client;
  }

  async reader(catalog: string): Promise<CatalogReader> {
    const { CatalogReader } = await import('../publishing/catalog-reader');
    return new CatalogReader(
      await this.client(catalog),
      catalog === LOCAL_CATALOG ? undefined : this.home.cache,
    );
  }

  /** Keeps the credential only once the catalog has accepted it. */
  async signIn(catalog: string, credential: CatalogCredential): Promise<SignedIn> {
    const url = catalogUrl(catalog);
    const client = await newClient(url, credential);
    await client.confirmCredential();
    this.clients.set(url, client);
    return {
      destination: catalog === VENDOR_CATALOG ? catalog : url,
      isKept: await this.secrets.set(url, credential),
    };
  }

  forget(url: string): void {
    this.clients.delete(url);
  }

  /** Starts a local catalog that has given out links, so that they work while the studio is open. */
  resumeLocal(): void {
    this.resuming = setTimeout(() => {
      // A failure is kept for the first use, which can show it.
      if (existsSync(addressNoteOf(this.home.catalog))) this.openLocal().catch(() => undefined);
    }, RESUME_DELAY_MS).unref();
  }

  async stop(): Promise<void> {
    clearTimeout(this.resuming);
    await (await this.local?.catch(() => undefined))?.stop();
  }

  private startLocal(): Promise<LocalCatalog> {
    return this.openLocal().catch((error: unknown) => {
      this.local = undefined;
      throw error;
    });
  }

  private openLocal(): Promise<LocalCatalog> {
    return (this.local ??= import('../publishing/local-catalog').then(({ startLocalCatalog }) =>
      startLocalCatalog(this.home.catalog),
    ));
  }
}

async function newClient(url: string, credential: CatalogCredential | undefined): Promise<CatalogClient> {
  return new (await import('../publishing/catalog-client')).CatalogClient(url, credential);
}
