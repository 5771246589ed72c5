// Apps that a theme is shown on. Their files are read, never written, packed or copied.
import { stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { StudioError } from '../../shared/errors';
import { indexFiles, isOwn, type ThemeFiles } from '../../shared/theme/files';
import { readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { attempt } from './file-errors';
import { FolderStore } from './folder-store';
import type { Theme } from './theme';

export interface Reference {
  /** From the theme's folder to the app's, with its slash. */
  prefix: string;
  store: ThemeStore;
  /** Under their paths from the theme. None, when the app lies inside the theme's folder. */
  files: ThemeFiles;
  root: string;
}

/** @param path An app's root file, or a folder that holds one. */
export async function loadReference(theme: Theme, path: string, known?: ThemeFiles): Promise<Reference> {
  const { format } = theme;
  if (!format.reference)
    throw new StudioError('usage/document', 'A theme of this format is not shown on documents.');
  const isFolder = (await attempt('open', path, () => stat(path))).isDirectory();
  const folder = await FolderStore.open(isFolder ? path : dirname(resolve(path)));
  const route =
    theme.store instanceof FolderStore
      ? relative(theme.store.root, folder.root)
      : `../${basename(folder.root)}`;
  const prefix = route === '' ? '' : `${route.split(sep).join('/')}/`;
  const store: ThemeStore = {
    list: async () => (await folder.list()).map((file) => ({ ...file, path: prefix + file.path })),
    read: (file, limit) => folder.read(file.slice(prefix.length), limit),
  };
  const files = isOwn(prefix)
    ? indexFiles([])
    : await readThemeFiles(store, (file) => format.isText(file), known);
  const root = format.reference
    .rootsIn(new Map([...theme.files, ...files]))
    .find((each) => (isFolder ? each.startsWith(prefix) : each === prefix + basename(path)));
  if (root !== undefined) return { prefix, store, files, root };
  const { rootName } = format.reference;
  throw new StudioError(
    'usage/document',
    isFolder
      ? `${path} holds no ${rootName} that lists an app’s screens.`
      : `${path} is no ${rootName} that lists an app’s screens.`,
  );
}

/** The theme with the apps' files beside its own. */
export function withReferences(theme: Theme, references: readonly Reference[]): Theme {
  const storeOf = (path: string): ThemeStore =>
    references.find(({ files }) => files.has(path))?.store ?? theme.store;
  return {
    ...theme,
    files: indexFiles([theme, ...references].flatMap(({ files }) => [...files.values()])),
    store: { list: () => theme.store.list(), read: (path, limit) => storeOf(path).read(path, limit) },
  };
}
