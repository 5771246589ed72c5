import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { isWebAddress } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import type { Format, FormatEntry } from '../../shared/formats/contract/format';
import {
  ARCHIVE_EXTENSIONS,
  detectFormat,
  formatById,
  formatOfFile,
  FORMATS,
  mayBeManifest,
  OPENABLE,
} from '../../shared/formats/registry';
import { LIMITS } from '../../shared/limits';
import type { ThemeFiles } from '../../shared/theme/files';
import { extensionOf } from '../../shared/theme/picture-info';
import { readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { listOf } from '../../shared/wording';
import { attempt } from '../../shared/node/file-errors';
import { isBrand } from '../brand/is-brand';
import { FolderStore } from './folder-store';

const NOTHING = new Uint8Array();

export interface Theme<Store extends ThemeStore = ThemeStore> {
  format: Format;
  store: Store;
  files: ThemeFiles;
  /** Of several manifests, the one that it was opened by. */
  entry?: string;
}

/** Opens a theme's folder, its manifest file, an archive, or a repo at an address. */
export async function loadTheme(path: string, formatId?: string): Promise<Theme> {
  const chosen = formatId === undefined ? undefined : formatById(formatId);
  if (isWebAddress(path)) {
    const formats = await Promise.all((chosen ? [chosen] : FORMATS).map((entry) => entry.load()));
    const format = formats.find(({ hosting }) => hosting) ?? formats[0];
    if (format) return readTheme(format, await (await import('../publishing/hosted')).download(format, path));
  }
  const stats = await attempt('open', path, () => stat(path));
  if (stats.isDirectory()) return loadFolder(path, chosen);
  if (mayBeManifest(basename(path))) {
    const [store, name] = [await FolderStore.open(dirname(resolve(path))), basename(path)];
    const format = chosen ?? formatOfFile(name, await startOf(store, name));
    if (format?.entries?.acceptsName(name))
      return { ...(await readTheme(await format.load(), store)), entry: name };
    if (format?.isManifest(name)) return loadFolder(store.root, format);
  }
  if (!stats.isFile() || !isArchiveName(path)) {
    throw new StudioError('theme/not-found', `${path} is not a theme. Open ${OPENABLE}.`);
  }
  const { openArchiveFile } = await import('../packaging/archive-store');
  return loadStore(await openArchiveFile(path), path, chosen);
}

/** Catalogs serve bundles as `bundle.tar.gz`. */
export function isArchiveName(path: string): boolean {
  return [...ARCHIVE_EXTENSIONS, 'gz', 'tgz'].includes(extensionOf(path));
}

export async function loadFolder(folder: string, chosen?: FormatEntry): Promise<Theme<FolderStore>> {
  // The top level is enough to tell, so a large folder that is no theme is never walked.
  const names = await attempt('open', folder, () => readdir(folder));
  const store = await FolderStore.open(folder);
  return readTheme(await formatOf(names, (name) => startOf(store, name), folder, chosen), store);
}

/** The format of the theme at a folder's top level, which holds these names. */
export async function formatIn(folder: string, names: readonly string[]): Promise<FormatEntry | undefined> {
  const store = await FolderStore.open(folder);
  return detectFormat(names, (name) => startOf(store, name));
}

export async function loadStore(store: ThemeStore, name: string, chosen?: FormatEntry): Promise<Theme> {
  const paths = (await store.list()).map(({ path }) => path);
  const read = (path: string): Promise<Uint8Array> => store.read(path, LIMITS.textBytes).catch(() => NOTHING);
  return readTheme(await formatOf(paths, read, name, chosen), store);
}

/** What cannot be read is known by its name alone, and the check then says what is wrong with it. */
async function startOf(store: FolderStore, name: string): Promise<Uint8Array> {
  try {
    // A pipe has no size, and opening it would wait for ever.
    return (await store.describe(name))?.bytes ? await store.read(name, LIMITS.textBytes) : NOTHING;
  } catch {
    return NOTHING;
  }
}

export async function readTheme<Store extends ThemeStore>(
  format: Format,
  store: Store,
  known?: ThemeFiles,
): Promise<Theme<Store>> {
  return { format, store, files: await readThemeFiles(store, (path) => format.isText(path), known) };
}

async function formatOf(
  names: readonly string[],
  read: (name: string) => Promise<Uint8Array>,
  where: string,
  chosen: FormatEntry | undefined,
): Promise<Format> {
  const format = chosen ?? (await detectFormat(names, read));
  if (
    format &&
    names.some(
      (name) => format.isManifest(name) || (mayBeManifest(name) && format.entries?.acceptsName(name)),
    )
  )
    return format.load();
  if (isBrand(where))
    throw new StudioError(
      'theme/not-found',
      `${where} is a brand, and this takes one theme. Choose one of its themes.`,
    );
  const wanted = listOf([...new Set((chosen ? [chosen] : FORMATS).map(({ manifest }) => manifest))], 'or');
  throw new StudioError('theme/not-found', `${where} is not a theme: it holds no ${wanted}.`);
}
