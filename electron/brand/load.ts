// Reading a brand's folder. A member that cannot be read is named, and keeps no other from loading.
import { realpath } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Member } from '../../shared/brand/brand';
import { BRAND_FILE, readBrandFile, type BrandFile } from '../../shared/brand/file';
import { StudioError, toFailure, type Failure } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import type { TextFile } from '../../shared/theme/files';
import { textFileOfBytes } from '../../shared/theme/store';
import { FolderStore } from '../workspace/folder-store';
import { loadFolder, type Theme } from '../workspace/theme';
import { brandFolderOf } from './is-brand';

export interface BrandFolder extends BrandFile {
  /** Its real path is `store.root`. */
  store: FolderStore;
  file: TextFile;
}

export type LoadedMember = Member & { folder: string } & (
    { theme: Theme<FolderStore>; failure?: undefined } | { theme?: undefined; failure: Failure }
  );

export interface LoadedBrand extends BrandFolder {
  members: LoadedMember[];
}

/** The brand's own file alone, which is quick. */
export async function readBrand(path: string): Promise<BrandFolder> {
  const folder = brandFolderOf(path);
  if (folder === undefined)
    throw new StudioError('brand/not-found', `${path} is not a brand: it holds no ${BRAND_FILE}.`);
  const store = await FolderStore.open(folder);
  const name = join(folder, BRAND_FILE);
  const bytes = await attempt('read', name, () => store.read(BRAND_FILE, LIMITS.textBytes + 1));
  const file = await textFileOfBytes(BRAND_FILE, bytes, name);
  return { ...readBrandFile(file), store, file };
}

export async function loadBrand(path: string): Promise<LoadedBrand> {
  const brand = await readBrand(path);
  const members = await Promise.all(brand.themes.map((member) => loadMember(brand.store.root, member)));
  return { ...brand, members };
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}

async function loadMember(root: string, member: Member): Promise<LoadedMember> {
  const wanted = resolve(root, member.path);
  try {
    const folder = await attempt('open', wanted, () => realpath(wanted).catch(ifMissing));
    if (folder === undefined)
      throw new StudioError(
        'brand/member-missing',
        `The theme ${member.path} is not at ${wanted}. Put it back, or take it out of the brand and add it from where it is now.`,
      );
    return { ...member, folder, theme: await loadFolder(folder) };
  } catch (error) {
    return { ...member, folder: wanted, failure: toFailure(error) };
  }
}
