import { blendPixels, maskPixels, pixelOf } from '../color/blend';
import { sameRgb } from '../color/rgba';
import type { Box, Size } from './box';
import type { Ink, Tint } from './scene';
import type { PaintResources, Sheet } from './surface';

export type ColorTint = Extract<Tint, { ink: Ink }>;

const MOST_TINTS = 32;

/** A picture's tinted copies last as long as the host keeps the picture. The oldest is first. */
const tintedCopies = new WeakMap<Size, { tint: ColorTint; copy: Size }[]>();

export function tintedCopy<Picture extends Size, Path>(
  picture: Picture,
  tint: ColorTint,
  resources: PaintResources<Picture, Path>,
): Picture {
  let copies = tintedCopies.get(picture);
  if (!copies) tintedCopies.set(picture, (copies = []));
  const known = copies.find((each) => sameTint(each.tint, tint));
  if (known) return known.copy as Picture;
  const sheet = sheetOf(picture, picture, resources);
  applyTint(sheet, tint, resources);
  if (copies.push({ tint, copy: sheet.picture }) > MOST_TINTS) copies.shift();
  return sheet.picture;
}

/** @param part Of a tint's picture, in fractions of it. */
export function applyTint<Picture extends Size, Path>(
  sheet: Sheet<Picture, Path>,
  tint: Tint,
  resources: PaintResources<Picture, Path>,
  part?: Box,
): void {
  const { width, height } = sheet.picture;
  const size = { width, height };
  const pixels = sheet.surface.getImageData(0, 0, width, height);
  if ('ink' in tint) blendPixels(pixels.data, pixelOf(tint.ink.color), tint.blending);
  else {
    const picture = resources.picture(tint.path, size, part);
    if (!picture) return;
    const { data } = sheetOf(picture, size, resources).surface.getImageData(0, 0, width, height);
    if (tint.isMask) maskPixels(pixels.data, data, tint.blending.amount);
    else blendPixels(pixels.data, data, tint.blending);
  }
  sheet.surface.putImageData(pixels, 0, 0);
}

function sheetOf<Picture, Path>(
  picture: Picture,
  size: Size,
  resources: PaintResources<Picture, Path>,
): Sheet<Picture, Path> {
  const sheet = resources.sheet(size);
  sheet.surface.drawImage(picture, 0, 0, size.width, size.height);
  return sheet;
}

function sameTint(a: ColorTint, b: ColorTint): boolean {
  return (
    sameRgb(a.ink.color, b.ink.color) &&
    a.ink.color.alpha === b.ink.color.alpha &&
    a.blending.mode === b.blending.mode &&
    a.blending.composition === b.blending.composition &&
    a.blending.amount === b.blending.amount
  );
}
