// Reading a brand's folder. A member that cannot be read is named, and keeps no other from loading.
import { realpath } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Member } from '../../shared/brand/brand';
import { BRAND_FILE, readBrandFile, type BrandFile } from '../../shared/brand/file';
import { memberNoteOf } from '../../shared/brand/note';
import { StudioError, toFailure, type Failure } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import type { TextFile } from '../../shared/theme/files';
import { requireReadable } from '../../shared/theme/refusal';
import { textFileOfBytes } from '../../shared/theme/store';
import { FolderStore } from '../workspace/folder-store';
import { loadFolder, type Theme } from '../workspace/theme';
import { brandFolderOf } from './is-brand';

export interface BrandFolder extends BrandFile {
  /** Its real path is `store.root`. */
  store: FolderStore;
  file: TextFile;
}

/** One with a `failure` is left alone. It has its `theme` where that can still be read and checked. */
export type LoadedMember = Member & { folder: string } & (
    { theme: Theme<FolderStore>; failure?: Failure } | { theme?: undefined; failure: Failure }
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
  const loaded = await Promise.all(brand.themes.map((member) => loadMember(brand.store.root, member)));
  const members = loaded.map((member, index): LoadedMember => {
    const { path: own, brightness, folder, theme } = member;
    const other = theme && loaded.slice(0, index).find((each) => each.theme && overlaps(each.folder, folder));
    const message = `The theme ${own} shares its folder with ${other?.path ?? ''}. Take one of them out of the brand.`;
    return other
      ? { path: own, brightness, folder, failure: { code: 'brand/member-twice', message } }
      : member;
  });
  return { ...brand, members };
}

/** Throws the member's failure. */
export function soundTheme(member: LoadedMember): Theme<FolderStore> {
  if (!member.theme) throw StudioError.from(member.failure);
  if (member.failure) throw StudioError.from(member.failure);
  return member.theme;
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '' && way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function overlaps(a: string, b: string): boolean {
  return a === b || isInside(a, b) || isInside(b, a);
}

/** As the brand's file and a member's note write it. */
export function routeBetween(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

async function loadMember(root: string, member: Member): Promise<LoadedMember> {
  let folder = resolve(root, member.path);
  let theme: Theme<FolderStore> | undefined;
  try {
    const real = await attempt('open', folder, () => realpath(folder).catch(ifMissing));
    if (real === undefined)
      throw new StudioError(
        'brand/member-missing',
        `The theme ${member.path} is not at ${folder}. Put it back, or take it out of the brand and add it from where it is now.`,
      );
    folder = real;
    const found = await loadFolder(folder);
    if (!isInside(root, folder)) await requireAdded(root, member, found);
    theme = found;
    requireReadable(theme.format.check(theme.files));
    memberNoteOf(theme.files);
    return { ...member, folder, theme };
  } catch (error) {
    const failed = { ...member, folder, failure: toFailure(error) };
    return theme ? { ...failed, theme } : failed;
  }
}

/** A brand's file may come from anybody, so a theme outside its folder must itself say that it belongs. */
async function requireAdded(
  root: string,
  { path }: Member,
  { files, store }: Theme<FolderStore>,
): Promise<void> {
  const { brand } = memberNoteOf(files);
  if (brand !== undefined && (await realpath(resolve(store.root, brand)).catch(() => undefined)) === root)
    return;
  throw new StudioError(
    'brand/member-outside',
    `The theme ${path} lies outside the brand’s folder, and was not added to this brand. Add it on the board, or with "theme-studio brand add".`,
  );
}
