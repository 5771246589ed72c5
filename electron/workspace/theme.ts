import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import type { Format, FormatEntry } from '../../shared/formats/format';
import {
  ARCHIVE_EXTENSIONS,
  detectFormat,
  formatById,
  FORMATS,
  isManifestName,
  OPENABLE,
} from '../../shared/formats/registry';
import type { ThemeFiles } from '../../shared/theme/files';
import { extensionOf } from '../../shared/theme/picture-info';
import { readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { attempt } from './file-errors';
import { FolderStore } from './folder-store';

export interface Theme<Store extends ThemeStore = ThemeStore> {
  format: Format;
  store: Store;
  files: ThemeFiles;
}

/** Opens a theme's folder, its manifest file or an archive. */
export async function loadTheme(path: string, formatId?: string): Promise<Theme> {
  const chosen = formatId === undefined ? undefined : formatById(formatId);
  const stats = await attempt('open', path, () => stat(path));
  if (stats.isDirectory()) return loadFolder(path, chosen);
  if (isManifestName(basename(path))) return loadFolder(dirname(resolve(path)), chosen);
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
  const format = formatOf(await attempt('open', folder, () => readdir(folder)), folder, chosen);
  return readTheme(await format.load(), await FolderStore.open(folder));
}

export async function loadStore(store: ThemeStore, name: string, chosen?: FormatEntry): Promise<Theme> {
  const paths = (await store.list()).map(({ path }) => path);
  return readTheme(await formatOf(paths, name, chosen).load(), store);
}

export async function readTheme<Store extends ThemeStore>(
  format: Format,
  store: Store,
  known?: ThemeFiles,
): Promise<Theme<Store>> {
  return { format, store, files: await readThemeFiles(store, (path) => format.isText(path), known) };
}

function formatOf(names: readonly string[], where: string, chosen: FormatEntry | undefined): FormatEntry {
  const format = chosen ?? detectFormat(names);
  if (format && names.some((name) => format.isManifest(name))) return format;
  const wanted = [...new Set((chosen ? [chosen] : FORMATS).map(({ manifest }) => manifest))].join(' or ');
  throw new StudioError('theme/not-found', `${where} is not a theme: it holds no ${wanted}.`);
}
