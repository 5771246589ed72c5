import { watchFile } from 'node:fs';
import { join } from 'node:path';
import type { Handlers, Reply, StudioEvent } from '../../shared/bridge/api';
import { manifestPath } from '../../shared/formats/contract/format';
import { published } from '../../shared/history';
import { isBrand } from '../brand/is-brand';
import { folderNear, listFolder } from '../workspace/folder-listing';
import { WINDOW_FILES, type Home } from '../workspace/locations';
import { Secrets, type Cipher } from '../workspace/secrets';
import type { SettingsFile } from '../workspace/settings-file';
import { assetHandlers } from './asset-handlers';
import { Backups } from './backups';
import { brandHandlers } from './brand-handlers';
import { Catalogs } from './catalogs';
import { colorHandlers } from './color-handlers';
import { dispatch } from './dispatch';
import { exportHandlers } from './export-handlers';
import { FolderWatches } from './folder-watches';
import { libraryHandlers } from './library-handlers';
import { OpenThemes } from './open-themes';
import { PictureExports } from './picture-exports';
import { ProxyAccounts } from './proxy-accounts';
import { Publisher } from './publisher';
import { reviewHandlers } from './reviews';
import { themeHandlers } from './theme-handlers';

/** What differs between the desktop window and a browser. */
export interface Host extends Pick<Handlers, 'choosePath' | 'openLink' | 'setEdited' | 'closeWindow'> {
  /** Absent where secrets cannot be stored safely. */
  cipher?: Cipher;
  /** What a page that has just started should open and say. `startsEmpty` keeps it from opening anything. */
  takeStartup(page: string): { path?: string; notice?: string; startsEmpty?: boolean };
  isPageOpen(page: string): boolean;
  emit(event: StudioEvent): void;
  reveal(path: string): void;
  /** Moves a folder to the system's trash. Absent where that is out of reach. */
  trash?(path: string): Promise<void>;
  preferencesChanged?(): void;
}

export interface Studio {
  proxyAccounts: ProxyAccounts;
  request(method: unknown, params: unknown): Promise<Reply>;
  stop(): Promise<void>;
}

/** Implements shared/bridge/api.ts for either host. */
export function createStudio(host: Host, home: Home, settings: SettingsFile): Studio {
  const themes = new OpenThemes();
  const secrets = new Secrets(home.secrets, host.cipher);
  const catalogs = new Catalogs(home, secrets);
  catalogs.resumeLocal();
  const emit = host.emit.bind(host);
  const proxyAccounts = new ProxyAccounts(secrets, emit);
  const publisher = new Publisher(themes, catalogs, secrets, home, emit);
  const backups = new Backups(themes, home, emit, (page) => host.isPageOpen(page));
  const pictureExports = new PictureExports(themes, backups.assets, emit);
  const watches = new FolderWatches((theme) => {
    emit({ type: 'diskChanged', theme });
  });
  const recorded = <Sent extends { version: string }>(theme: string, where: string, sent: Sent): Sent => {
    if (themes.has(theme)) backups.record(theme, published(sent.version, where));
    return sent;
  };
  const lastFolder = (): Promise<string | undefined> => folderNear(settings.current.preferences.lastChosen);
  if (process.env.THEME_STUDIO_DEV) reloadOnRebuild(host);

  const handlers: Handlers = {
    ...themeHandlers(themes, home, settings, catalogs, backups, watches),
    ...assetHandlers(themes, backups.assets),
    ...reviewHandlers(host, home, settings, catalogs),
    ...backups.handlers(),
    ...brandHandlers({ themes, home, settings, backups, catalogs, publisher, watches, emit }),
    ...colorHandlers(home),
    ...libraryHandlers(host, themes, home, settings, backups),
    ...exportHandlers(themes, home),
    exportPictures: (params) => pictureExports.run(params),
    cancelExport({ theme }) {
      pictureExports.cancel(theme);
    },

    openPath: (params) => (isBrand(params.path) ? handlers.openBrand(params) : handlers.openTheme(params)),
    async start({ page }) {
      proxyAccounts.dropQuestions();
      const { path, notice, startsEmpty } = host.takeStartup(page);
      const [settled, drafted] = await Promise.all([backups.settled, backups.drafts.list()]);
      const { preferences } = settings.current;
      const { paths = [], active = drafted.folders[0] } = preferences.tabs ?? {};
      return {
        preferences,
        tabs: startsEmpty
          ? { paths: [] }
          : {
              paths: [...new Set([...paths, ...drafted.folders, path ?? []].flat())],
              active: path ?? active,
            },
        notices: [notice ?? [], settings.notice ?? [], settled.splice(0), drafted.notices].flat(),
      };
    },
    async setPreferences(change) {
      const stored = settings.update({ preferences: { ...settings.current.preferences, ...change } });
      host.preferencesChanged?.();
      await stored;
    },

    signInToCatalog: ({ catalog, credential }) => catalogs.signIn(catalog, credential),
    signInToProxy: (params) => proxyAccounts.answer(params),
    signOut: ({ destination }) => publisher.signOut(destination),
    publish: async (params) => recorded(params.theme, params.catalog, await publisher.publish(params)),
    readStanding: (params) => publisher.standing(params),
    browseCatalog: async ({ catalog, ...query }) => (await catalogs.reader(catalog)).page(query),
    settleId: (params) => publisher.settleId(params),
    planPublish: (params) => publisher.plan(params),
    async install(params) {
      const installation = await publisher.install(params);
      return params.isDryRun ? installation : recorded(params.theme, params.folder, installation);
    },
    signInToSite: ({ url, ...credentials }) => publisher.signInToSite(url, credentials),
    publishToSite: async ({ theme, url }) => recorded(theme, url, await publisher.publishToSite(theme, url)),
    activateOnSite: ({ url, name }) => publisher.activateOnSite(url, name),
    confirmHosted: async ({ theme, url }) =>
      (await import('../publishing/hosted')).confirmHosted(await themes.reread(theme), url),
    cancelPublish({ theme }) {
      publisher.cancel(theme);
    },

    listFolder: async ({ path }) => listFolder(path ?? (await lastFolder())),
    revealTheme({ theme }) {
      const { format, store, files } = themes.get(theme);
      host.reveal(join(store.root, manifestPath(format, files)));
    },
    openLink: host.openLink,
    choosePath: async (params) => host.choosePath({ ...params, start: params.start ?? (await lastFolder()) }),
    setEdited: host.setEdited,
    closeWindow: host.closeWindow,
  };

  return {
    proxyAccounts,
    request: (method, params) => dispatch(handlers, method, params),
    async stop() {
      publisher.stop();
      await Promise.all([
        catalogs.stop(),
        watches.stop(),
        backups.stop(),
        pictureExports.stop(),
        settings.flush(),
      ]);
    },
  };
}

function reloadOnRebuild(host: Host): void {
  watchFile(join(WINDOW_FILES, 'index.html'), { interval: 250, persistent: false }, ({ size }) => {
    if (size > 0) host.emit({ type: 'rebuilt' });
  });
}
