import { join } from 'node:path';
import type { Handlers } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { OverwriteRules } from '../packaging/overwrite';
import { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { addFile } from '../workspace/save';
import type { Theme } from '../workspace/theme';
import type { OpenThemes } from './open-themes';

/** Bundles, folders, pictures and token files. None goes into the theme's own folder, or replaces a file unasked. */
export function exportHandlers(
  themes: OpenThemes,
  home: Home,
): Pick<Handlers, 'exportTheme' | 'exportFolder' | 'exportFile'> {
  return {
    async exportTheme({ theme, folder, replace }) {
      await requireOutside(themes.get(theme), folder);
      const { packToFolder } = await import('../packaging/bundle');
      const { withSettledId } = await import('../publishing/published-id');
      return packToFolder(await withSettledId(await themes.reread(theme), home), folder, rulesFor(replace));
    },
    async exportFolder({ theme, folder, replace }) {
      await requireOutside(themes.get(theme), folder);
      await themes.reread(theme);
      const { exportFolder } = await import('../packaging/folder-form');
      return exportFolder(themes.shown(theme), folder, rulesFor(replace));
    },
    async exportFile({ theme, folder, name, bytes }) {
      await requireOutside(themes.get(theme), folder);
      const store = await FolderStore.open(folder);
      return join(store.root, await addFile(store, name, bytes));
    },
  };
}

export async function requireOutside(theme: Theme, folder: string): Promise<void> {
  const { pathInTheme } = await import('../packaging/overwrite');
  if ((await pathInTheme(theme, folder)) !== undefined)
    throw new StudioError(
      'export/own-folder',
      `${folder} is part of the theme itself. Exports go outside its folder.`,
    );
}

export function rulesFor(replace = false): OverwriteRules {
  return { replace: replace ? 'anything' : 'nothing' };
}
