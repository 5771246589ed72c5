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
import { messageOf, StudioError } from '../../shared/errors';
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
      const { withVersion, writeVersion } = await import('../publishing/with-version');
      const saved = this.themes.get(theme);
      const { version } = details;
      const outgoing = version === undefined ? sent : withVersion(sent, version);
      const stated = sent.format.identify(outgoing.files, sent.entry).version;
      if (version !== undefined && stated && stated !== version)
        throw new StudioError(
          'usage/version',
          `Set the theme’s version to ${version} in its text, then publish.`,
        );
      const noteVersion = async (): Promise<undefined> => {
        if (version === undefined) return;
        await writeVersion(saved, version, this.home);
        await this.themes.reread(theme);
      };
      const publication = await publishTheme(outgoing, {
        ...details,
        async onSent(bundle) {
          const unwritten = await noteVersion().catch(
            (error: unknown) => `Its new version could not be written into the theme. ${messageOf(error)}`,
          );
          return (await known.keep(catalog, bundle)) ?? unwritten;
        },
        sentAs: (id) => known.sentTo(catalog, id),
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

  async standing({ theme, catalog, id }: Params<'readStanding'>): Promise<Standing> {
    const { readStanding } = await import('../publishing/standing');
    const [known, reader] = [await this.publishedId(theme), await this.catalogs.reader(catalog)];
    const { published, ...standing } = await readStanding(known, reader, catalog, id);
    return {
      ...standing,
      published: published && { ...published, theme: this.themes.addSnapshot(published.theme) },
    };
  }

  async install({ theme, folder, isDryRun = false, replaces }: Params<'install'>): Promise<Installation> {
    const { installTheme } = await import('../publishing/install');
    const known = await this.publishedId(theme);
    const installation = await installTheme(known.settled(), folder, isDryRun, this.home, replaces);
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
    const { readHoldings } = await import('../publishing/holdings');
    const { versions, live, otherOwner, signedOut } = await readHoldings(client, sent.format.id, id);
    // Only the catalog can tell whose the id is, and it tells no one who is signed out.
    if (signedOut) throw signedOut;
    const hashes = [versions[0]?.sha256 ?? [], live?.bundleSha256.toLowerCase() ?? []].flat();
    return { id, formerId, otherOwner, isTaken: hashes.length > 0 && !known.isSource(catalog, id, hashes) };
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
