import { formatHex } from '../../shared/color/hex';
import { distance, toOklch } from '../../shared/color/oklch';
import type { Rgba } from '../../shared/color/rgba';
import { covering, decodePicture } from '../packaging/decode-picture';

/** Enough for a footer at 4K, and small enough for a site's header. */
const LONGEST_SIDE = 512;
const SOLID = 200;
/** A logo with less than this share of clear pixels brings its own ground. */
const CLEAR_SHARE = 0.25;
const MOST_COLORS = 4;
/** In OKLab: closer colours count as one, and one with less chroma is a grey. */
const ALIKE = 0.08;
const COLORFUL = 0.04;
/** A pixel with a channel this far from its neighbour's lies on an edge. */
const EDGE = 16;

interface Ink {
  color: Rgba;
  count: number;
}

/** The logo as a PNG without metadata, with its mean colour where its ground is clear, and its main colours. */
export async function readLogo(
  name: string,
  original: Uint8Array,
): Promise<{ bytes: Uint8Array; ink?: Rgba; colors: string[] }> {
  const { image } = await decodePicture(original, name, { width: LONGEST_SIDE, height: LONGEST_SIDE });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  const canvas = covering(image, { width: scaled(image.width), height: scaled(image.height) });
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);

  const inks = inksOf(data);
  // Along an edge, pixels are blends that the logo's designer never chose.
  const flat = inksOf(data, (at) => [4, canvas.width * 4].every((step) => isAlike(data, at, at + step)));
  const solid = inks.reduce((sum, { count }) => sum + count, 0);
  const mean = (channel: keyof Rgba): number =>
    Math.round(inks.reduce((sum, { color, count }) => sum + color[channel] * count, 0) / solid);
  const isClear = solid > 0 && solid < (data.length / 4) * (1 - CLEAR_SHARE);
  return {
    bytes: await canvas.encode('png'),
    ink: isClear ? { red: mean('red'), green: mean('green'), blue: mean('blue'), alpha: 1 } : undefined,
    colors: mainColors(flat.length > 0 ? flat : inks).map((color) => formatHex(color, 'none')),
  };
}

function inksOf(data: Uint8ClampedArray, isCounted?: (at: number) => boolean): Ink[] {
  const counts = new Map<number, number>();
  for (let at = 0; at < data.length; at += 4) {
    const rgb = ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
    if ((data[at + 3] ?? 0) > SOLID && isCounted?.(at) !== false) counts.set(rgb, (counts.get(rgb) ?? 0) + 1);
  }
  return Array.from(counts, ([rgb, count]) => ({
    color: { red: rgb >> 16, green: (rgb >> 8) & 255, blue: rgb & 255, alpha: 1 },
    count,
  }));
}

function isAlike(data: Uint8ClampedArray, first: number, second: number): boolean {
  return [0, 1, 2].every(
    (channel) => Math.abs((data[first + channel] ?? 0) - (data[second + channel] ?? 0)) < EDGE,
  );
}

/** Counted, not averaged, so that a flat logo gives its exact colours. Greys come last. */
function mainColors(inks: readonly Ink[]): Rgba[] {
  const ranked = inks
    .map((ink) => ({ ...ink, isGrey: toOklch(ink.color).chroma < COLORFUL }))
    .sort((a, b) => Number(a.isGrey) - Number(b.isGrey) || b.count - a.count);
  const main: Rgba[] = [];
  for (const { color } of ranked) {
    if (main.every((other) => distance(color, other) > ALIKE)) main.push(color);
    if (main.length === MOST_COLORS) break;
  }
  return main;
}
