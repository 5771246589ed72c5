import { sep } from 'node:path';
import type { Handlers } from '../../shared/bridge/api';
import type { LIBRARY_REQUESTS, LibraryEntry } from '../../shared/bridge/library-api';
import { StudioError } from '../../shared/errors';
import { listLibrary } from '../library/list';
import { putFirst } from '../library/recents';
import { keepTile, readTile } from '../library/tiles';
import { resolveLinks } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import type { SettingsFile } from '../workspace/settings-file';
import type { Backups } from './backups';
import type { OpenThemes } from './open-themes';
import type { Host } from './studio';

/** Home's list of the designer's own themes and brands. */
export function libraryHandlers(
  host: Pick<Host, 'trash'>,
  themes: OpenThemes,
  home: Home,
  settings: SettingsFile,
  backups: Backups,
): Pick<Handlers, keyof typeof LIBRARY_REQUESTS> {
  let listed: LibraryEntry[] = [];
  const list = async (): Promise<LibraryEntry[]> =>
    (listed = await listLibrary(home, settings.current.recents, (await backups.drafts.list()).folders));
  /** The window may name only what it was shown. */
  const entryAt = (path: string, entries = listed): LibraryEntry => {
    const entry = entries.find((each) => each.path === path);
    if (!entry) throw new StudioError('library/unknown', `${path} is no longer among your themes.`);
    return entry;
  };
  const forget = (isGone: (path: string) => boolean): Promise<void> =>
    settings.update({ recents: settings.current.recents.filter(({ path }) => !isGone(path)) });

  return {
    listLibrary: list,

    async readLibraryEntry({ path }) {
      const details = await (await import('../library/details')).readDetails(entryAt(path), home);
      const shown = details.themes.map(async (theme) => ({
        ...themes.addSnapshot(theme),
        tile: await readTile(home, theme),
      }));
      return { ...details, themes: await Promise.all(shown) };
    },

    keepTile: ({ theme, png }) => keepTile(home, themes.shown(theme), png),

    async readLibraryNames() {
      const { readName } = await import('../library/details');
      const names: Record<string, string> = {};
      for (const entry of listed) names[entry.path] = await readName(entry).catch(() => entry.name);
      return names;
    },

    renameLibraryEntry: async ({ path, name }) =>
      (await import('../library/change')).rename(entryAt(path), name, home),

    async duplicateLibraryEntry({ path, name }) {
      const copy = await (await import('../library/change')).duplicate(entryAt(path), name, home);
      const folder = await resolveLinks(copy.folder);
      putFirst(settings, { path: folder, name, format: '' });
      return { ...copy, folder };
    },

    async trashLibraryEntry({ path }) {
      const { name, hasDraft } = entryAt(path, await list());
      if (hasDraft)
        throw new StudioError(
          'library/edited',
          `${name} has unsaved edits. Open it, and save or discard them first.`,
        );
      const place = await (await import('../library/trash')).trash(path, home, host.trash?.bind(host));
      await forget((each) => each === path || each.startsWith(path + sep));
      return place;
    },

    forgetLibraryEntry: ({ path }) => forget((each) => each === path),
  };
}
