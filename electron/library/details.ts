// What Home shows of one theme or brand, as it is now.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { LibraryDetails, LibraryEntry } from '../../shared/bridge/library-api';
import { StudioError } from '../../shared/errors';
import { versionedFiles } from '../../shared/history';
import { count } from '../../shared/wording';
import { loadBrand, readBrand } from '../brand/load';
import { earlierPublishes } from '../publishing/earlier-publishes';
import { fingerprintOf } from '../publishing/fingerprint';
import { readRecord } from '../publishing/id-records';
import type { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { loadFolder, type Theme } from '../workspace/theme';

type FolderTheme = Theme<FolderStore>;
type Standing = Pick<LibraryDetails, 'status' | 'version'>;

const MOST_SHOWN = 4;

export async function readDetails(
  { path, isBrand }: LibraryEntry,
  home: Home,
): Promise<Omit<LibraryDetails, 'themes'> & { themes: FolderTheme[] }> {
  if (!existsSync(path)) throw new StudioError('file/missing', 'Its folder has been moved or deleted.');
  if (!isBrand) {
    const theme = await loadFolder(path);
    const { format, files } = theme;
    const otherFiles = files.size - versionedFiles(format, files).length;
    return {
      name: nameOf(theme),
      kind: format.label,
      themes: [theme],
      otherFiles,
      ...(await standingOf(theme, home)),
    };
  }
  const { name, members } = await loadBrand(path);
  const themes = members.flatMap(({ theme }) => theme ?? []);
  const statuses = new Set(
    await Promise.all(themes.map(async (theme) => (await standingOf(theme, home)).status)),
  );
  const [only = 'unpublished'] = statuses;
  return {
    name,
    kind: `Brand of ${count(members.length, 'theme')}`,
    themes: themes.slice(0, MOST_SHOWN),
    otherFiles: 0,
    status: statuses.size <= 1 ? only : statuses.has('changed') ? 'changed' : 'partly',
  };
}

export async function readName({ path, isBrand }: LibraryEntry): Promise<string> {
  return isBrand ? (await readBrand(path)).name : nameOf(await loadFolder(path));
}

function nameOf({ format, files, store }: FolderTheme): string {
  return [format.identify(files).name?.trim()].find(Boolean) ?? basename(store.root);
}

/** By this computer's records. It asks no destination. */
async function standingOf(theme: FolderTheme, home: Home): Promise<Standing> {
  const folder = theme.store.root;
  const [last] =
    (await readRecord(home, folder))?.sent ?? (await earlierPublishes(home, theme.format, folder));
  if (!last) return { status: 'unpublished' };
  const isChanged = last.fingerprint !== undefined && last.fingerprint !== (await fingerprintOf(theme));
  return { status: isChanged ? 'changed' : (last.status ?? 'published'), version: last.version };
}
