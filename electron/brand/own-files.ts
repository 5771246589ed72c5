// The brand's own part in a change: its file, its logo and its fonts.
import { readFile } from 'node:fs/promises';
import { FONT_USES, type Brand, type BrandAsset } from '../../shared/brand/brand';
import { BRAND_FILE, changedBrandText, type BrandFile } from '../../shared/brand/file';
import { encodeText } from '../../shared/document/encoding';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { sha256 } from '../../shared/node/sha256';
import { requireWritable } from '../../shared/node/write';
import type { Replacement } from '../workspace/journal';
import type { BrandContext } from './context';
import type { BrandFolder } from './load';

export function fileOf({ name, colors, logo, fonts }: Brand, themes: BrandFile['themes']): BrandFile {
  return {
    name,
    colors,
    logo: logo?.path,
    fonts: { body: fonts.body?.path, heading: fonts.heading?.path },
    themes,
  };
}

/** Finds the logo and the fonts a place in the brand's folder. No file there is replaced, since it may be the only copy. */
export async function withOwnFiles(
  folder: BrandFolder,
  brand: Brand,
  { assets }: BrandContext,
): Promise<{ brand: Brand; replacements: Replacement[] }> {
  const added = new Map<string, Uint8Array>();
  const placed = async (asset: BrandAsset, present: string | undefined): Promise<BrandAsset> => {
    for (let number = present === undefined ? 1 : 0; ; number++) {
      const path =
        number === 0
          ? (present ?? '')
          : number === 1
            ? asset.path
            : asset.path.replace(/(\.\w+)?$/, `-${number}$1`);
      const target = await folder.store.locate(path);
      const there =
        added.get(target) ?? (await attempt('read', target, () => readFile(target).catch(ifMissing)));
      if (!there && number > 0) added.set(target, await assets.read(asset.original));
      if (there ? sha256(there) === asset.original : number > 0) return { ...asset, path };
    }
  };
  const fonts: Brand['fonts'] = {};
  for (const use of FONT_USES)
    if (brand.fonts[use]) fonts[use] = await placed(brand.fonts[use], folder.fonts[use]);
  const logo = brand.logo && (await placed(brand.logo, folder.logo));
  return {
    brand: { ...brand, logo, fonts },
    replacements: Array.from(added, ([target, after]) => ({ target, after })),
  };
}

export async function fileChange({ file, store }: BrandFolder, after: BrandFile): Promise<Replacement[]> {
  const text = changedBrandText(file, after);
  if (text === file.text) return [];
  const target = await store.locate(BRAND_FILE);
  await requireWritable(target);
  return [{ target, before: encodeText(file), after: encodeText({ ...file, text }) }];
}
