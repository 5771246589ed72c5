import { fromOklch, toOklch } from './oklch';
import type { Rgba } from './rgba';

/** Finer than one step of an 8-bit grey. */
const STEP = 0.002;

/** The same colour at the least alpha that passes, or else the nearest that does, translucent if it can be. */
export function nearestLegible(color: Rgba, passes: (candidate: Rgba) => boolean): Rgba | undefined {
  for (let alpha = Math.round(color.alpha * 255); alpha <= 255; alpha++) {
    if (passes({ ...color, alpha: alpha / 255 })) return { ...color, alpha: alpha / 255 };
  }
  return (
    nearestPassing(color, passes) ??
    (color.alpha < 1 ? nearestPassing({ ...color, alpha: 1 }, passes) : undefined)
  );
}

/**
 * The nearest colour that passes, moving in OKLCH lightness, which is what contrast depends on. The hue and alpha
 * stay, and so does the chroma as far as sRGB has it.
 */
export function nearestPassing(color: Rgba, passes: (candidate: Rgba) => boolean): Rgba | undefined {
  if (passes(color)) return color;
  const start = toOklch(color);
  for (let change = STEP; change <= 1 + STEP; change += STEP) {
    for (const lightness of [start.lightness + change, start.lightness - change]) {
      if (lightness < -STEP || lightness > 1 + STEP) continue;
      const candidate = fromOklch({ ...start, lightness }, color.alpha);
      if (passes(candidate)) return candidate;
    }
  }
  return undefined;
}
