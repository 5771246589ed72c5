/** sRGB with whole channels from 0 to 255, and `alpha` from 0 to 1. */
export interface Rgba {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

export const BLACK: Rgba = { red: 0, green: 0, blue: 0, alpha: 1 };
export const WHITE: Rgba = { red: 255, green: 255, blue: 255, alpha: 1 };

export function toCss({ red, green, blue, alpha }: Rgba): string {
  return `rgba(${red}, ${green}, ${blue}, ${Math.round(alpha * 10_000) / 10_000})`;
}

export function fade(color: Rgba, opacity: number): Rgba {
  return opacity === 1 ? color : { ...color, alpha: color.alpha * opacity };
}

/** What shows when `top` is painted over the opaque `ground`. */
export function composite(top: Rgba, ground: Rgba): Rgba {
  const { alpha } = top;
  return {
    red: Math.round(top.red * alpha + ground.red * (1 - alpha)),
    green: Math.round(top.green * alpha + ground.green * (1 - alpha)),
    blue: Math.round(top.blue * alpha + ground.blue * (1 - alpha)),
    alpha: 1,
  };
}

/** Blends by weight and alpha, as CSS does. @param share Of `b`. */
export function mixRgb(a: Rgba, b: Rgba, share: number): Rgba {
  const alpha = a.alpha * (1 - share) + b.alpha * share;
  return { ...composite({ ...b, alpha: alpha && (b.alpha * share) / alpha }, a), alpha };
}

/** The same but for alpha. */
export function sameRgb(a: Rgba, b: Rgba): boolean {
  return a.red === b.red && a.green === b.green && a.blue === b.blue;
}

/** As far as eight hex digits can tell. */
export function sameColor(a: Rgba, b: Rgba): boolean {
  return sameRgb(a, b) && Math.round(a.alpha * 255) === Math.round(b.alpha * 255);
}

/** The audit asks for every pixel under a text, and those are all whole bytes. */
const LINEAR_BYTES = Array.from({ length: 256 }, (_, byte) => linearOf(byte));

export function toLinear(channel: number): number {
  return (Number.isInteger(channel) ? LINEAR_BYTES[channel] : undefined) ?? linearOf(channel);
}

function linearOf(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export function luminanceOf({ red, green, blue }: Rgba): number {
  return 0.2126 * toLinear(red) + 0.7152 * toLinear(green) + 0.0722 * toLinear(blue);
}

/** The WCAG 2 ratio of two luminances, unrounded. */
export function ratioOf(a: number, b: number): number {
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Of `ink` on the opaque `ground`. */
export function contrastRatio(ink: Rgba, ground: Rgba): number {
  return ratioOf(luminanceOf(composite(ink, ground)), luminanceOf(ground));
}

/** Black or white, whichever reads better on `ground`. */
export function readableOn(ground: Rgba): Rgba {
  return contrastRatio(BLACK, ground) >= contrastRatio(WHITE, ground) ? BLACK : WHITE;
}
