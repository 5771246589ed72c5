// Apps that a theme is shown on. Their files are read, never written, packed or copied.
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { StudioError } from '../../shared/errors';
import { indexFiles, isOwn, type ThemeFiles } from '../../shared/theme/files';
import { readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { attempt } from '../../shared/node/file-errors';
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
  const own = theme.store instanceof FolderStore ? theme.store.root : undefined;
  const direct = own === undefined ? '..' : relative(own, folder.root).split(sep).join('/');
  // A folder above the theme is reached through its parent, so that the path holds its name.
  const route = /^(\.\.\/)*\.\.$/.test(direct)
    ? `${direct}/${own === undefined ? '' : '../'}${basename(folder.root)}`
    : direct;
  const prefix = route === '' ? '' : `${route}/`;
  const { reference: rules } = format;
  const store: ThemeStore = {
    list: async () =>
      (await folder.list())
        .filter((file) => rules.includes?.(file.path) ?? true)
        .map((file) => ({ ...file, path: prefix + file.path })),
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
      ? `${path} holds no ${rootName} to show the theme on.`
      : `${path} is no ${rootName} to show the theme on.`,
  );
}

/** Those that the format looks for by itself. A folder is read only if its top holds one. */
export async function loadNearby(theme: Theme): Promise<Reference[]> {
  return Promise.all((await nearbyFolders(theme)).map((folder) => loadReference(theme, folder)));
}

/** The folders that a theme finds beside itself to be shown on, and its copy does not. */
export async function leftBehind(original: Theme, copy: Theme): Promise<string[]> {
  const found = await nearbyFolders(copy);
  return (await nearbyFolders(original)).filter((folder) => !found.includes(folder));
}

async function nearbyFolders({ format, store, files }: Theme): Promise<string[]> {
  if (!(store instanceof FolderStore)) return [];
  const paths = format.reference?.nearby?.(files, store.root.split(sep).join('/')) ?? [];
  const folders: string[] = [];
  for (const folder of new Set(paths.map((path) => resolve(store.root, path)))) {
    const names = await readdir(folder).catch(() => []);
    const top = indexFiles(names.map((path) => ({ kind: 'blocked', path, reason: '' })));
    if (format.reference?.rootsIn(top).length) folders.push(folder);
  }
  return folders;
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
