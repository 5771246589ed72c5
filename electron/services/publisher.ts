import type { Publication, SitePublication, StudioEvent } from '../../shared/api';
import { StudioError } from '../../shared/errors';
import { bearerToken, catalogUrl, type Destination } from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import type { Credentials, SiteClient } from '../publishing/site-client';
import type { OpenThemes } from './open-themes';

/** The window's publishes. The catalog and its database are loaded by the first one, not at start. */
export class Publisher {
  private readonly tokens = new Map<string, string>();
  private readonly sites = new Map<string, SiteClient>();
  private readonly running = new Map<string, AbortController>();
  private local: Promise<LocalCatalog> | undefined;

  constructor(
    private readonly themes: OpenThemes,
    private readonly catalogFolder: string,
    private readonly emit: (event: StudioEvent) => void,
  ) {}

  rememberToken(address: string, token: string): string {
    const url = catalogUrl(address);
    this.tokens.set(url, bearerToken(token));
    return url;
  }

  async publish(theme: string, url: string | undefined): Promise<Publication> {
    if (this.running.has(theme))
      throw new StudioError('publish/busy', 'This theme is being published already.');
    const controller = new AbortController();
    this.running.set(theme, controller);
    try {
      const { publishTheme } = await import('../publishing/publish');
      return await publishTheme(await this.themes.reread(theme), {
        connect: () => this.connect(url),
        onStep: (step) => {
          this.emit({ type: 'publishStep', theme, step });
        },
        signal: controller.signal,
      });
    } finally {
      this.running.delete(theme);
    }
  }

  async signIn(address: string, credentials: Credentials): Promise<string> {
    const site = await (await import('../publishing/site-client')).SiteClient.signIn(address, credentials);
    this.sites.set(site.url, site);
    return site.url;
  }

  async publishToSite(theme: string, url: string): Promise<SitePublication> {
    const { packForSite, publishToSite } = await import('../publishing/site');
    return publishToSite(await packForSite(await this.themes.reread(theme)), this.site(url));
  }

  async activateOnSite(url: string, name: string): Promise<void> {
    await (await import('../publishing/site')).activate(this.site(url), name);
  }

  cancel(theme: string): void {
    this.running.get(theme)?.abort();
  }

  async stop(): Promise<void> {
    for (const controller of this.running.values()) controller.abort();
    await (await this.local?.catch(() => undefined))?.stop();
  }

  private site(url: string): SiteClient {
    const site = this.sites.get(url);
    if (site) return site;
    throw new StudioError('site/signed-out', `Sign in to ${url} first.`);
  }

  private async connect(url: string | undefined): Promise<Destination> {
    if (url !== undefined) {
      const token = this.tokens.get(url);
      if (token === undefined) throw new StudioError('usage/token', `There is no token for ${url}.`);
      return { url, token };
    }
    this.local ??= import('../publishing/local-catalog').then(({ startLocalCatalog }) =>
      startLocalCatalog(this.catalogFolder),
    );
    try {
      return await this.local;
    } catch (error) {
      this.local = undefined;
      throw error;
    }
  }
}
