// What a review says of a brand itself: its logo, its two palettes and its fonts.
import { BRIGHTNESSES, FONT_USES } from '../../shared/brand/brand';
import { paletteFor } from '../../shared/brand/palettes';
import { contrastRatio, readableOn, type Rgba } from '../../shared/color/rgba';
import { fontFamilyOf } from '../../shared/theme/font-info';
import type { LoadedBrand } from '../brand/load';
import { convertAsset } from '../packaging/convert-asset';
import { covering, decodePicture } from '../packaging/decode-picture';
import { sheetOfFaces } from './fonts';
import type { BrandSheet, FontSheet, ThemeSheet } from './model';
import { liveryOf, sheetOf } from './palette';
import { capitalised } from './plan';
import { pictureOf, within } from './quality';

const LOGO = { width: 480, height: 240, level: 95 };
/** Below this, a logo gets a plate of its own on the cover. */
const LEAST_CONTRAST = 2;

/** A logo or a font that cannot be read is left out, with a warning. */
export async function brandSheet(
  brand: LoadedBrand,
  themes: ThemeSheet[],
  leftOut: string[],
): Promise<BrandSheet & { warnings: string[] }> {
  const { name, colors, store } = brand;
  const warnings: string[] = [];
  const fromFile = <Made>(
    path: string,
    make: (bytes: Uint8Array) => Promise<Made>,
  ): Promise<Made | undefined> =>
    store
      .read(path)
      .then(make)
      .catch(() => void warnings.push(`${path} could not be read, and is not on the page.`));

  const livery = liveryOf(paletteFor(colors, 'dark').palette);
  const palettes = BRIGHTNESSES.map((brightness) => ({
    ...sheetOf(paletteFor(colors, brightness).palette),
    title: capitalised(brightness),
  }));
  const fonts: FontSheet[] = [];
  for (const use of FONT_USES) {
    const path = brand.fonts[use];
    const sheet = path && (await fromFile(path, (bytes) => fontSheet(path, bytes, `For ${use} text`)));
    if (sheet) fonts.push(sheet);
  }
  const logo =
    brand.logo === undefined
      ? undefined
      : await fromFile(brand.logo, (bytes) => logoOf(bytes, livery.ground));
  return { name, livery, logo, palettes, fonts, themes, leftOut, warnings };
}

async function fontSheet(path: string, bytes: Uint8Array, remark: string): Promise<FontSheet> {
  const family = fontFamilyOf(bytes) ?? fontFamilyOf(await convertAsset(path, bytes));
  if (family === undefined) throw new Error(`${path} is no font.`);
  return { ...(await sheetOfFaces(family, [{ bytes, weight: 400 }], remark)), cuts: [] };
}

/** It is painted afresh, so that nothing but its pixels gets onto the page. */
async function logoOf(bytes: Uint8Array, cover: Rgba): Promise<BrandSheet['logo']> {
  const { image } = await decodePicture(bytes, 'The logo', LOGO);
  const canvas = covering(image, within(image, LOGO.width * LOGO.height));
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  let [inked, lost] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at, at + 4);
    inked += alpha;
    if (contrastRatio({ red, green, blue, alpha: 1 }, cover) < LEAST_CONTRAST) lost += alpha;
  }
  // One that fills its box has a ground of its own.
  const isOpaque = inked > (data.length / 4) * 255 * 0.9;
  return {
    ...(await pictureOf(canvas, LOGO.level)),
    ground: !isOpaque && lost > inked / 3 ? readableOn(cover) : undefined,
  };
}
