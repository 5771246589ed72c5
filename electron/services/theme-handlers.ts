import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Handlers, OpenedTheme } from '../../shared/bridge/api';
import { encodeText } from '../../shared/document/encoding';
import { formatById, FORMATS } from '../../shared/formats/registry';
import type { RecentTheme } from '../../shared/settings';
import { indexFiles, textFileAt } from '../../shared/theme/files';
import { ID_NOTE } from '../../shared/theme/id-note';
import { putFirst } from '../library/recents';
import { copyToNewFolder, loadStarter, type Replacements } from '../workspace/copy';
import { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { leftBehind } from '../workspace/references';
import { rescue } from '../workspace/rescue';
import type { SettingsFile } from '../workspace/settings-file';
import { isArchiveName, loadFolder, loadStore, loadTheme, type Theme } from '../workspace/theme';
import type { Backups } from './backups';
import type { Catalogs } from './catalogs';
import type { FolderWatches } from './folder-watches';
import type { OpenThemes } from './open-themes';

/** Owns the draft of a folder that has gone, until a copy holds it. */
const RESCUER = 'rescue';

type ThemeMethod =
  | 'listStarters'
  | 'readBlankStarter'
  | 'createTheme'
  | 'openTheme'
  | 'importTheme'
  | 'openListed'
  | 'closeTheme'
  | 'rereadTheme'
  | 'watchTheme'
  | 'findRenamed'
  | 'saveCopy';

/** The id of a bundle that has no place for one is noted in memory, and its store does not hold that note. */
function noteOf({ files }: Theme): Replacements {
  const note = textFileAt(files, ID_NOTE);
  return new Map(note && [[ID_NOTE, encodeText(note)]]);
}

/** Opening, reading and copying. */
export function themeHandlers(
  themes: OpenThemes,
  home: Home,
  settings: SettingsFile,
  catalogs: Catalogs,
  backups: Backups,
  watches: FolderWatches,
): Pick<Handlers, ThemeMethod> {
  // A list of recents that cannot be stored is no reason to keep a theme from opening.
  const setRecents = (recents: RecentTheme[]): void =>
    void settings.update({ recents }).catch(() => undefined);
  const recentOf = ({ format, store, files }: Theme<FolderStore>): RecentTheme => ({
    path: store.root,
    name: format.identify(files).name ?? basename(store.root),
    format: format.id,
  });
  const rename = (theme: Theme<FolderStore>): void => {
    setRecents(
      settings.current.recents.map((old) => (old.path === theme.store.root ? recentOf(theme) : old)),
    );
  };
  const open = (theme: Theme<FolderStore>): OpenedTheme => {
    putFirst(settings, recentOf(theme));
    return themes.add(theme);
  };
  // The copy stands without the record, and Publish then asks before it replaces anything.
  const takeOver = async (original: string, copy: OpenedTheme): Promise<void> => {
    const { passRecord } = await import('../publishing/published-id');
    await passRecord(home, original, themes.get(copy.handle)).catch(() => undefined);
  };
  const openCopy = async (theme: Theme, fallbackName: string): Promise<OpenedTheme> => {
    const folder = await copyToNewFolder(
      theme,
      home.themes,
      theme.format.identify(theme.files).id ?? fallbackName,
      () => noteOf(theme),
    );
    return { ...open(await loadFolder(folder)), isCopy: true };
  };

  return {
    listStarters: async () =>
      Promise.all(
        (await Promise.all(FORMATS.map((entry) => entry.load()))).flatMap((format) =>
          format.starters.map(async (id) => ({ id, ...themes.add(await loadStarter(format, id), true) })),
        ),
      ),

    async readBlankStarter({ format: id }) {
      const format = await formatById(id).load();
      const starter = await loadStarter(format, format.blankStarter);
      return { id: basename(starter.store.root), ...themes.add(starter, true) };
    },

    async createTheme({ format, starter, name }) {
      const { createAtHome } = await import('../publishing/new-theme');
      return open(
        await createAtHome(await loadStarter(formatById(format), starter), home, name ?? starter, name),
      );
    },

    async openTheme({ path }) {
      await backups.settled;
      const draft = existsSync(path) ? undefined : (await backups.drafts.claim(path, RESCUER)).draft;
      if (draft) {
        const copy = await openCopy(await rescue(draft, backups.history, backups.assets), basename(path));
        await backups.drafts.keep(path, RESCUER, []);
        await takeOver(path, copy);
        return { ...copy, rescuedFrom: path };
      }
      const theme = await loadTheme(path);
      const { store } = theme;
      return store instanceof FolderStore ? open({ ...theme, store }) : openCopy(theme, basename(path));
    },

    async importTheme({ name, files }) {
      const { readArchive, storeOf } = await import('../packaging/archive-store');
      const archive = files.length === 1 && isArchiveName(name) ? files[0] : undefined;
      const contents = archive
        ? await readArchive(archive.bytes, name)
        : { files: files.map(({ path, bytes }) => ({ path, content: bytes })), irregular: [] };
      return openCopy(await loadStore(storeOf(contents, name), name), name);
    },

    async openListed({ catalog, id, ...listed }) {
      const theme = await (await catalogs.reader(catalog)).download(listed);
      const { withBundleId } = await import('../publishing/bundle-id');
      return openCopy(withBundleId(theme, id), 'theme');
    },

    async closeTheme({ theme }) {
      // Its name may have changed since it was opened.
      if (themes.has(theme)) rename(themes.get(theme));
      themes.close(theme);
      await watches.unwatch(theme);
    },

    async rereadTheme({ theme, references }) {
      await backups.reread(theme);
      const failures = await themes.showOn(theme, references);
      return { files: [...themes.shown(theme).files.values()], failures };
    },

    watchTheme({ theme }) {
      watches.watch(theme, themes.writable(theme).store.root);
    },

    findRenamed: async ({ theme }) => (await themes.get(theme).store.findRenamed()) ?? null,

    async saveCopy({ theme: handle, parent = home.themes, besideAs, contents, isSameTheme }) {
      // The folder may be gone, and then the window's text is all that there is left to save.
      const found = await themes
        .reread(handle)
        .catch(() => ({ ...themes.get(handle), files: indexFiles([]) }));
      const sent = new Set(contents.map(({ path }) => path));
      const theme = {
        ...found,
        files: indexFiles(
          [...found.files.values()].filter(({ kind, path }) => kind !== 'text' && !sent.has(path)),
        ),
      };
      const replacements = new Map<string, Uint8Array>();
      for (const { path, content } of contents)
        if (content) replacements.set(path, await backups.assets.bytesOf(content));
      const { root } = theme.store;
      const [within, name] = besideAs === undefined ? [parent, basename(root)] : [dirname(root), besideAs];
      const copy = open(await loadFolder(await copyToNewFolder(theme, within, name, () => replacements)));
      if (isSameTheme) await takeOver(root, copy);
      return { ...copy, shownOn: await leftBehind(found, themes.get(copy.handle)) };
    },
  };
}
