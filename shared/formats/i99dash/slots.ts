import { isJsonArray, stringAt, valueAt, type JsonValue } from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import { KB, MB } from '../../limits';
import type { Recipe } from '../../pictures/recipe';
import { containedPath } from '../../theme/files';
import type { PictureSlot } from '../../theme/picture-slot';
import { WALLPAPER_NAMES, type WallpaperName } from './tokens';

const PHOTO = { referencePrefix: './', types: ['png', 'jpeg', 'webp', 'svg'] } as const;

export const ICON: PictureSlot = {
  label: 'icon',
  stem: 'icon',
  referencePrefix: './',
  types: ['png', 'svg'],
  maxBytes: 100 * KB,
  width: 256,
  height: 256,
  sizing: 'exact',
};

export const COVER: PictureSlot = {
  ...PHOTO,
  label: 'cover',
  stem: 'cover',
  maxBytes: 500 * KB,
  width: 1280,
  height: 720,
  sizing: 'exact',
};

export const SCREENSHOT: PictureSlot = {
  ...PHOTO,
  label: 'screenshot',
  stem: 'screenshots/screenshot',
  maxBytes: 800 * KB,
  width: 1920,
  height: 1080,
  sizing: 'shrink',
};

export function wallpaperSlot(name: WallpaperName): PictureSlot {
  return {
    ...PHOTO,
    label: 'wallpaper',
    stem: `wallpapers/${name === 'homeDark' ? 'home-dark' : name}`,
    maxBytes: 2 * MB,
    width: 2560,
    height: 1440,
    sizing: 'crop',
  };
}

export interface AssetUse {
  pointer: Pointer;
  slot: PictureSlot;
  kind: Recipe['kind'];
  /** As the manifest has it. */
  reference: string;
  /** The theme's file that it names; absent when it cannot name one. */
  path: string | undefined;
}

/** The pictures that a manifest names, in the order that a bundle holds them. */
export function assetUses(manifest: JsonValue | undefined): AssetUse[] {
  const screenshots = valueAt(manifest, '/screenshots');
  const places: (readonly [Pointer, PictureSlot, Recipe['kind']])[] = [
    ['/icon', ICON, 'icon'],
    ['/coverImage', COVER, 'cover'],
    ...(isJsonArray(screenshots) ? screenshots : []).map(
      (_, index) => [`/screenshots/${index}`, SCREENSHOT, 'view'] as const,
    ),
    ...WALLPAPER_NAMES.map((name) => [`/spec/wallpaper/${name}`, wallpaperSlot(name), 'wallpaper'] as const),
  ];
  return places.flatMap(([pointer, slot, kind]) => {
    const reference = stringAt(manifest, pointer);
    return reference === undefined
      ? []
      : [{ pointer, slot, kind, reference, path: containedPath(reference) }];
  });
}
