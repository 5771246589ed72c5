import { fade } from '../color/rgba';
import { around, clamp, within, type Box, type Size } from '../scene/box';
import type { ImageNode, Scene, SceneNode } from '../scene/scene';
import { drawPattern, type PatternColors } from './patterns';
import type { Original, WallpaperRecipe } from './recipe';

type Photo = NonNullable<WallpaperRecipe['photo']>;

/** At full strength: the blur by the wallpaper's height, and the tint's opacity. */
const MOST_BLUR = 0.04;
const MOST_TINT = 0.6;

export function wallpaperScene(recipe: WallpaperRecipe, colors: PatternColors): Scene {
  const { size, pattern, photo, blur, tint, dim, logo } = recipe;
  const box = { x: 0, y: 0, ...size };
  const nodes: SceneNode[] = [{ kind: 'rect', box, fill: { color: colors.background } }];
  if (photo) {
    // Stretching asks only for the part that shows, which in a zoomed photo is a small one.
    nodes.push({ ...imageOf(photo, photoBox(photo, size)), isStretched: true });
    if (blur > 0) nodes.push({ kind: 'rect', box, backdropBlur: blur * MOST_BLUR * size.height });
    if (tint > 0) nodes.push({ kind: 'rect', box, fill: { color: fade(colors.accent, tint * MOST_TINT) } });
  } else nodes.push(...drawPattern(pattern, box, colors));
  if (dim > 0) nodes.push({ kind: 'rect', box, fill: { color: fade(colors.background, dim) } });
  if (logo) nodes.push(imageOf(logo, logoBox(logo, size)));
  return { ...size, density: 1, nodes };
}

export function imageOf({ path }: Original, box: Box): ImageNode {
  return { kind: 'image', box, path, source: { file: path, pointer: '' } };
}

/** Where the whole photo lies. It always covers the wallpaper. */
export function photoBox(photo: Photo, size: Size): Box {
  const scale = Math.max(size.width / photo.width, size.height / photo.height) * photo.zoom;
  const [width, height] = [photo.width * scale, photo.height * scale];
  return {
    x: clamp(size.width / 2 - photo.x * width, size.width - width, 0),
    y: clamp(size.height / 2 - photo.y * height, size.height - height, 0),
    width,
    height,
  };
}

/** The photo after a move by so many of the wallpaper's pixels, as far as it can go. */
export function panned(photo: Photo, size: Size, across: number, down: number): Photo {
  const { x, y, width, height } = photoBox(photo, size);
  return {
    ...photo,
    x: (size.width / 2 - clamp(x + across, size.width - width, 0)) / width,
    y: (size.height / 2 - clamp(y + down, size.height - height, 0)) / height,
  };
}

export function logoBox(logo: NonNullable<WallpaperRecipe['logo']>, size: Size): Box {
  const scale = (logo.size * size.height) / Math.max(logo.width, logo.height);
  return around(within({ x: 0, y: 0, ...size }, logo.x, logo.y), logo.width * scale, logo.height * scale);
}
