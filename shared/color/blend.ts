import type { Rgba } from './rgba';

type BlendChannel = (under: number, over: number) => number;

const screen: BlendChannel = (under, over) => under + over - under * over;
const overlay: BlendChannel = (under, over) =>
  under <= 0.5 ? 2 * under * over : screen(2 * under - 1, over);

const BLENDS = {
  Screen: screen,
  Normal: (_under, over) => over,
  Multiply: (under, over) => under * over,
  Add: (under, over) => Math.min(1, under + over),
  Subtract: (under, over) => Math.max(0, under - over),
  Darken: Math.min,
  Lighten: Math.max,
  Overlay: overlay,
  HardLight: (under, over) => overlay(over, under),
} satisfies Record<string, BlendChannel>;

/** Porter and Duff's operators: whether each side stays where it is alone, and what shows where they meet. */
const COMPOSITIONS = {
  SrcAtop: { over: 0, both: 'blend', under: 1 },
  Src: { over: 1, both: 'over', under: 0 },
  SrcOver: { over: 1, both: 'blend', under: 1 },
  SrcIn: { over: 0, both: 'over', under: 0 },
  SrcOut: { over: 1, both: 'none', under: 0 },
  Dest: { over: 0, both: 'under', under: 1 },
  DestAtop: { over: 1, both: 'reverse', under: 0 },
  DestOver: { over: 1, both: 'reverse', under: 1 },
  DestIn: { over: 0, both: 'under', under: 0 },
  DestOut: { over: 0, both: 'none', under: 1 },
  Clear: { over: 0, both: 'none', under: 0 },
  Xor: { over: 1, both: 'none', under: 1 },
} as const;

export type BlendMode = keyof typeof BLENDS;
export type Composition = keyof typeof COMPOSITIONS;
export const BLEND_MODES = Object.keys(BLENDS) as BlendMode[];
export const COMPOSITION_NAMES = Object.keys(COMPOSITIONS) as Composition[];

export interface Blending {
  mode: BlendMode;
  composition: Composition;
  /** From 0 to 1. */
  amount: number;
}

/** Red, green, blue and alpha bytes in turn, as a canvas gives them. */
type Pixels = Uint8ClampedArray;

/** Paints `over` onto `pixels`, in place. It holds either as many pixels, or one for all. */
export function blendPixels(pixels: Pixels, over: Pixels, blending: Blending): void {
  if (over.length === 4 && pixels.length > 1024 && blending.composition === 'SrcAtop') {
    blendByTable(pixels, over, blending);
    return;
  }
  const rule = COMPOSITIONS[blending.composition];
  const meet = meeting(rule.both, BLENDS[blending.mode]);
  for (let at = 0; at < pixels.length; at += 4) {
    const from = at % over.length;
    const [below, above] = [(pixels[at + 3] ?? 0) / 255, ((over[from + 3] ?? 0) / 255) * blending.amount];
    const overShare = rule.over * above * (1 - below);
    const underShare = rule.under * below * (1 - above);
    const bothShare = rule.both === 'none' ? 0 : below * above;
    const alpha = overShare + underShare + bothShare;
    for (let channel = 0; channel < 3 && alpha > 0; channel++) {
      const [under, top] = [(pixels[at + channel] ?? 0) / 255, (over[from + channel] ?? 0) / 255];
      pixels[at + channel] =
        (255 * (top * overShare + under * underShare + meet(under, top) * bothShare)) / alpha;
    }
    pixels[at + 3] = 255 * alpha;
  }
}

function meeting(both: (typeof COMPOSITIONS)[Composition]['both'], blend: BlendChannel): BlendChannel {
  if (both === 'blend') return blend;
  if (both === 'reverse') return (under, over) => blend(over, under);
  return both === 'over' ? BLENDS.Normal : (under) => under;
}

/** One colour atop leaves alpha alone, so each channel's 256 results can be worked out first. */
function blendByTable(pixels: Pixels, color: Pixels, blending: Blending): void {
  const table = Uint8ClampedArray.from({ length: 1024 }, (_, index) => (index % 4 === 3 ? 255 : index >> 2));
  blendPixels(table, color, blending);
  for (let at = 0; at < pixels.length; at += 4) {
    pixels[at] = table[(pixels[at] ?? 0) * 4] ?? 0;
    pixels[at + 1] = table[(pixels[at + 1] ?? 0) * 4 + 1] ?? 0;
    pixels[at + 2] = table[(pixels[at + 2] ?? 0) * 4 + 2] ?? 0;
  }
}

/** Keeps `pixels` where the mask is bright and opaque, in place. */
export function maskPixels(pixels: Pixels, mask: Pixels, amount: number): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const brightness = 0.2126 * (mask[at] ?? 0) + 0.7152 * (mask[at + 1] ?? 0) + 0.0722 * (mask[at + 2] ?? 0);
    const kept = (brightness / 255) * ((mask[at + 3] ?? 0) / 255);
    pixels[at + 3] = (pixels[at + 3] ?? 0) * (1 - amount + amount * kept);
  }
}

export function pixelOf({ red, green, blue, alpha }: Rgba): Pixels {
  return Uint8ClampedArray.of(red, green, blue, alpha * 255);
}

export function blendColors(under: Rgba, over: Rgba, blending: Blending): Rgba {
  const pixel = pixelOf(under);
  blendPixels(pixel, pixelOf(over), blending);
  const [red = 0, green = 0, blue = 0, alpha = 0] = pixel;
  return { red, green, blue, alpha: alpha / 255 };
}
