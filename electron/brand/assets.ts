// A brand's logo and fonts, in the form that every target takes.
import { posix } from 'node:path';
import type { Brand, BrandAsset, FontUse } from '../../shared/brand/brand';
import { faultIn } from '../../shared/brand/file';
import type { Rgba } from '../../shared/color/rgba';
import { messageOf, StudioError } from '../../shared/errors';
import { MB } from '../../shared/limits';
import { sha256 } from '../../shared/node/sha256';
import { stemOf } from '../../shared/theme/asset-names';
import { fontFamilyOf } from '../../shared/theme/font-info';
import { fileOfBytes } from '../../shared/theme/store';
import { formatBytes } from '../../shared/wording';
import type { AssetStore } from '../workspace/asset-store';
import type { BrandFolder } from './load';

export type AssetKind = 'logo' | 'font';
export type AssetName = Pick<BrandAsset, 'path' | 'original'>;

export const MOST_ASSET_BYTES = 32 * MB;

/** By the SHA-256 of the original. Each reading of a brand would otherwise decode its logo again. */
const usable = new Map<string, Promise<Usable>>();
const MOST_REMEMBERED = 16;

interface Usable {
  bytes: Uint8Array;
  ink?: Rgba;
  colors?: string[];
  letterWidth?: number;
}

/** @param name The file's, as the designer knows it. */
export async function storeAsset(
  assets: AssetStore,
  kind: AssetKind,
  name: string,
  original: Uint8Array,
): Promise<{ asset: BrandAsset; colors: string[] }> {
  if (original.length > MOST_ASSET_BYTES)
    throw new StudioError(
      'limit/asset',
      `${name} is over the limit of ${formatBytes(MOST_ASSET_BYTES)} for a ${kind}.`,
    );
  const { bytes, ink, letterWidth, colors = [] } = await usableForm(kind, name, original);
  const fileName = posix.basename(name.replaceAll('\\', '/'));
  const stem =
    kind === 'logo'
      ? 'logo'
      : stemOf(fileName)
          .replace(/[^\w-]+/g, '-')
          .replace(/^-+|-+$/g, '')
          .slice(0, 60) || 'font';
  const isOpenType = String.fromCharCode(...bytes.subarray(0, 4)) === 'OTTO';
  const file = await fileOfBytes(
    kind === 'logo' ? 'brand-logo.png' : `${stem}.${isOpenType ? 'otf' : 'ttf'}`,
    bytes,
    false,
  );
  if (file.kind !== 'asset') throw new StudioError('asset/content', `${name} cannot be read.`);
  const copy = await assets.add(bytes);
  const extension = /\.\w{1,5}$/.exec(fileName)?.[0].toLowerCase() ?? '';
  const family = (fontFamilyOf(bytes) ?? '').replace(/[^\p{L}\p{N} ._-]/gu, '').trim() || stem;
  const asset: BrandAsset = {
    path: `${kind === 'font' ? 'fonts/' : ''}${stem}${extension}`,
    original: await assets.add(original),
    file: { ...file, revision: copy, copy },
    ...(kind === 'font' ? { family, letterWidth } : { ink }),
  };
  return { asset, colors };
}

function usableForm(kind: AssetKind, name: string, original: Uint8Array): Promise<Usable> {
  const key = kind + sha256(original);
  if (usable.size > MOST_REMEMBERED) usable.clear();
  const form =
    usable.get(key) ??
    (kind === 'font'
      ? import('./font').then(({ readFont }) => readFont(name, original))
      : import('./logo').then(({ readLogo }) => readLogo(name, original)));
  usable.set(key, form);
  return form.catch((error: unknown) => {
    usable.delete(key);
    throw error;
  });
}

async function withAssets<Name>(
  { logo, fonts }: { logo?: Name; fonts?: Partial<Record<FontUse, Name>> },
  load: (kind: AssetKind, name: Name, pointer: string) => Promise<BrandAsset | undefined>,
): Promise<Pick<Brand, 'logo' | 'fonts'>> {
  const font = async (use: FontUse): Promise<Brand['fonts']> => {
    const asset = fonts?.[use] === undefined ? undefined : await load('font', fonts[use], `/fonts/${use}`);
    return asset ? { [use]: asset } : {};
  };
  return {
    logo: logo === undefined ? undefined : await load('logo', logo, '/logo'),
    fonts: { ...(await font('body')), ...(await font('heading')) },
  };
}

/** Those that a window names by their copies in the asset store. */
export function storedAssets(
  assets: AssetStore,
  names: { logo?: AssetName; fonts?: Partial<Record<FontUse, AssetName>> },
): Promise<Pick<Brand, 'logo' | 'fonts'>> {
  return withAssets(
    names,
    async (kind, { path, original }) =>
      (await storeAsset(assets, kind, path, await assets.read(original))).asset,
  );
}

/** The brand as its folder has it. @param onFault Hears of a logo or a font that cannot be read, which otherwise throws. */
export async function brandIn(
  folder: BrandFolder,
  assets: AssetStore,
  onFault?: (fault: StudioError) => void,
): Promise<Brand> {
  const { name, colors, store, file } = folder;
  const loaded = await withAssets(folder, async (kind, path, pointer) => {
    try {
      const { asset } = await storeAsset(assets, kind, path, await store.read(path, MOST_ASSET_BYTES + 1));
      return { ...asset, path };
    } catch (error) {
      const fault = faultIn(file, { pointer, message: messageOf(error) });
      if (!onFault) throw fault;
      onFault(fault);
      return undefined;
    }
  });
  return { name, colors, ...loaded };
}
