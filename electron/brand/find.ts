import { dirname, resolve } from 'node:path';
import type { Member } from '../../shared/brand/brand';
import { memberNoteOf } from '../../shared/brand/note';
import type { FolderStore } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import { isBrand } from './is-brand';
import { readBrand, type BrandFolder } from './load';

/** The brand that lists the theme: the one that its note names, or one whose folder it lies in. */
export async function brandOf({ files, store }: Theme<FolderStore>): Promise<{ brand: BrandFolder; member: Member } | undefined> {
  const { brand: route } = memberNoteOf(files);
  const places = route === undefined ? [] : [resolve(store.root, route)];
  for (let folder = store.root; folder !== dirname(folder); folder = dirname(folder)) places.push(dirname(folder));
  for (const place of places.filter(isBrand)) {
    const brand = await readBrand(place);
    const member = brand.themes.find(({ path }) => resolve(brand.store.root, path) === store.root);
    if (member) return { brand, member };
  }
  return undefined;
}
