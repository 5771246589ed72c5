import { once } from 'node:events';
import * as v from 'valibot';
import type {
  Installation,
  Params,
  Publication,
  PublishPlan,
  SignedIn,
  SitePublication,
  Standing,
  StudioEvent,
} from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { SiteSession, Credentials } from '../../shared/formats/contract/site';
import type { Bundle } from '../packaging/bundle';
import { catalogUrl } from '../publishing/destination';
import type { PublishedId } from '../publishing/published-id';
import type { Home } from '../workspace/locations';
import type { Secrets } from '../workspace/secrets';
import type { Theme } from '../workspace/theme';
import type { Catalogs } from './catalogs';
import type { OpenThemes } from './open-themes';

const AccountSchema = v.object({ user: v.string(), password: v.string() });

/** The window's publishes. Their code is loaded by the first one, not at start. */
export class Publisher {
  private readonly sites = new Map<string, SiteSession>();
  private readonly running = new Map<string, AbortController>();

  constructor(
    private readonly themes: OpenThemes,
    private readonly catalogs: Catalogs,
    private readonly secrets: Secrets,
    private readonly home: Home,
    private readonly emit: (event: StudioEvent) => void,
  ) {}

  publish({ theme, catalog, ...details }: Params<'publish'>): Promise<Publication> {
    return this.cancellable(theme, async (signal) => {
      const { publishTheme } = await import('../publishing/publish');
      const { known, sent } = await this.prepare(theme, catalog);
      const publication = await publishTheme(sent, {
        ...details,
        onSent: (bundle) => known.keep(catalog, bundle),
        connect: () => this.catalogs.client(catalog),
        marks: this.home.submitting,
        onStep: (step) => {
          this.emit({ type: 'publishStep', theme, step });
        },
        signal,
      });
      if (publication.warning !== undefined) this.emit({ type: 'trouble', message: publication.warning });
      return publication;
    });
  }

  async settleId({ theme, ...derived }: Params<'settleId'>): Promise<string> {
    return (await this.publishedId(theme)).settle(derived);
  }

  /** It only reads, so a cancel need not wait for a slow catalog. */
  plan({ theme, catalog }: Params<'planPublish'>): Promise<PublishPlan> {
    return this.cancellable(theme, (signal) =>
      Promise.race([
        this.readPlan(theme, catalog),
        once(signal, 'abort').then(() => {
          throw new StudioError('publish/cancelled', 'Cancelled. Nothing was published.');
        }),
      ]),
    );
  }

  async standing({ theme: handle, catalog, id: wanted }: Params<'readStanding'>): Promise<Standing> {
    const [known, client] = [await this.publishedId(handle), await this.catalogs.client(catalog)];
    const [theme, formerId] = [known.settled(), known.formerId(catalog)];
    const id = wanted ?? formerId ?? theme.format.identify(theme.files, theme.entry).id ?? '?';
    const features = await client.features();
    if (!features.formats.includes(theme.format.id)) return { id, features };
    const [review, row] = await Promise.all([
      client.review(theme.format.id, id),
      client.find(theme.format.id, id),
    ]);
    if (!row) return { id, features, formerId, review };
    const live = await (await this.catalogs.reader(catalog)).download(row);
    const { repainted } = await import('../packaging/repainted');
    const changedAssets = await differingAssets(live, await repainted(theme));
    return {
      id,
      features,
      formerId,
      review,
      published: { version: row.version, changedAssets, theme: this.themes.addSnapshot(live) },
    };
  }

  async install({ theme, folder, isDryRun = false }: Params<'install'>): Promise<Installation> {
    const { installTheme } = await import('../publishing/install');
    const known = await this.publishedId(theme);
    const installation = await installTheme(known.settled(), folder, isDryRun, this.home);
    const warning = isDryRun ? undefined : await known.keep(installation.folder, installation);
    if (warning !== undefined) this.emit({ type: 'trouble', message: warning });
    return installation;
  }

  async signInToSite(address: string, { code, ...account }: Credentials): Promise<SignedIn> {
    const site = await (await import('../publishing/site')).signInToSite(address, { ...account, code });
    this.sites.set(site.url, site);
    // With two factors a password alone signs nobody in, so it is not worth keeping.
    return { destination: site.url, isKept: !code && (await this.secrets.set(site.url, account)) };
  }

  async signOut(destination: string): Promise<void> {
    const url = catalogUrl(destination);
    this.sites.delete(url);
    this.catalogs.forget(url);
    await this.secrets.delete(url);
  }

  async publishToSite(theme: string, url: string): Promise<SitePublication> {
    const { packForSite } = await import('../publishing/site');
    return this.sendToSite(url, await packForSite(await this.themes.reread(theme)));
  }

  async sendToSite(url: string, bundle: Bundle): Promise<SitePublication> {
    const { publishToSite } = await import('../publishing/site');
    return this.onSite(url, (site) => publishToSite(bundle, site));
  }

  async activateOnSite(url: string, name: string): Promise<void> {
    await this.onSite(url, (site) => site.activate(name));
  }

  cancel(theme: string): void {
    this.running.get(theme)?.abort();
  }

  stop(): void {
    for (const controller of this.running.values()) controller.abort();
  }

  private async cancellable<Value>(
    theme: string,
    work: (signal: AbortSignal) => Promise<Value>,
  ): Promise<Value> {
    if (this.running.has(theme))
      throw new StudioError('publish/busy', 'This theme is being published already.');
    const controller = new AbortController();
    this.running.set(theme, controller);
    try {
      return await work(controller.signal);
    } finally {
      this.running.delete(theme);
    }
  }

  private async readPlan(theme: string, catalog: string): Promise<PublishPlan> {
    const { known, sent } = await this.prepare(theme, catalog);
    const { id } = (await import('../packaging/bundle')).planChecked(sent);
    const client = await this.catalogs.client(catalog);
    const formerId = known.formerId(catalog);
    if (!(await client.features()).formats.includes(sent.format.id)) return { id, formerId, isTaken: false };
    const [review, row] = await Promise.all([
      client.review(sent.format.id, id),
      client.find(sent.format.id, id),
    ]);
    const hashes = [review?.sha256 ?? [], row?.bundleSha256.toLowerCase() ?? []].flat();
    return { id, formerId, isTaken: hashes.length > 0 && !known.isSource(catalog, id, hashes) };
  }

  private async publishedId(handle: string): Promise<PublishedId> {
    const { PublishedId } = await import('../publishing/published-id');
    return PublishedId.of(await this.themes.reread(handle), this.home);
  }

  /** The saved theme, under the id that it goes by in that catalog. */
  private async prepare(handle: string, catalog: string): Promise<{ known: PublishedId; sent: Theme }> {
    const known = await this.publishedId(handle);
    const earlier = await known.findEarlier(() => this.catalogs.client(catalog));
    return { known, sent: known.settled(earlier?.isSame ? earlier.id : undefined) };
  }

  /** Signs in with the kept password where there is no session, or it has ended. */
  private async onSite<Value>(url: string, work: (site: SiteSession) => Promise<Value>): Promise<Value> {
    const site = this.sites.get(url);
    try {
      if (site) return await work(site);
    } catch (error) {
      if (!(error instanceof StudioError && error.code === 'site/signed-out')) throw error;
    }
    const account = await this.secrets.get(url, AccountSchema);
    if (!account) throw new StudioError('site/signed-out', `Sign in to ${url} first.`);
    const fresh = await (await import('../publishing/site')).signInToSite(url, account);
    this.sites.set(url, fresh);
    return work(fresh);
  }
}

/** The pictures and fonts that both have, with other content. */
async function differingAssets(before: Theme, now: Theme): Promise<string[]> {
  const { withoutMetadata } = await import('../packaging/metadata/metadata');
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
