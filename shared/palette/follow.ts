import { distance, fromOklch, toOklch, type Oklch } from '../color/oklch';
import { composite, type Rgba } from '../color/rgba';
import { clamp } from '../scene/box';
import { brightnessOf, ROLES, type Palette } from './roles';

const SHARES = Array.from({ length: 21 }, (_, step) => step / 20);
/** Further than this from every blend, a colour has a hue of its own. */
const NEAR = 0.035;

/** Degrees within which two hues count as one, and the chroma below which a colour has none. */
const SAME_HUE = 30;
export const GREY = 0.004;

export function hueGap(a: Oklch, b: Oklch): number {
  const turn = Math.abs(a.hue - b.hue) % 360;
  return Math.min(turn, 360 - turn);
}

export function sharesHue(a: Oklch, b: Oklch): boolean {
  return Math.min(a.chroma, b.chroma) > GREY && hueGap(a, b) <= SAME_HUE;
}

function mix(from: Rgba, to: Rgba, share: number): Rgba {
  return composite({ ...to, alpha: share }, from);
}

/** Moves a colour that has no role along with the palette: a hover shade stays the same blend of the new accent and text. */
export function follow(color: Rgba, before: Palette, after: Palette): Rgba {
  let best = { gap: NEAR, color: undefined as Rgba | undefined };
  for (const role of ROLES) {
    for (const base of ['background', 'onSurface'] as const) {
      const [from, to, newFrom, newTo] = [before[role], before[base], after[role], after[base]];
      if (!from || !to || !newFrom || !newTo) continue;
      const isUnmoved = distance(from, newFrom) + distance(to, newTo) === 0;
      for (const share of SHARES) {
        const gap = distance(color, mix(from, to, share));
        if (gap < best.gap) best = { gap, color: isUnmoved ? color : mix(newFrom, newTo, share) };
      }
    }
  }
  if (best.color) return { ...best.color, alpha: color.alpha };
  if (brightnessOf(before) === brightnessOf(after)) return color;
  // Dark inks lie near 0.5 and light ones near 0.75, so the mirror stands between them.
  const own = toOklch(color);
  return fromOklch({ ...own, lightness: clamp(1.22 - own.lightness, 0.15, 0.97) }, color.alpha);
}
