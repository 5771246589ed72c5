// What a target asks of a palette: on which grounds it writes in each colour, and what it writes on each.
import { fromOklch, toOklch } from '../color/oklch';
import { BLACK, composite, contrastRatio, fade, type Rgba } from '../color/rgba';
import { SURFACES, type Brightness, type Palette, type Role } from './roles';

export type Surface = (typeof SURFACES)[number];

export interface Ground {
  /** Opaque. */
  color: Rgba;
  /** The surface that it mostly consists of. */
  surface: Surface;
  /** The colour that is written on it tints it too. */
  isTinted?: boolean;
}

export interface Demands {
  /** What the target writes on a role's colour, whatever the theme is. */
  inks: Palette;
  /** None for a role that it writes nothing in. */
  groundsOf(role: Role, palette: Palette): Ground[];
  /** The OKLCH lightness that suits it, where the usual one does not. */
  lightness?: Partial<Record<Brightness, Partial<Record<Role, number>>>>;
}

export const NEEDED = 4.5;
export const NEEDED_WHEN_LARGE = 3;
/** For a colour whose two roles cannot both reach that. */
export const NEEDED_IN_TWO_ROLES = 4;
/** A painter may round a blend the other way. */
export const ROUNDING = 0.06;

/** How much of the accent a selected row takes on. */
const SELECTION = 0.16;

const GREYS = Array.from({ length: 256 }, (_, level): Rgba => ({
  red: level,
  green: level,
  blue: level,
  alpha: 1,
}));

export function plainGrounds(palette: Palette): Ground[] {
  const base = composite(palette.background ?? BLACK, BLACK);
  return SURFACES.map((surface) => ({
    surface,
    color: surface === 'background' ? base : composite(palette[surface] ?? base, base),
  }));
}

export function washed(
  ground: Ground,
  color: Rgba | undefined,
  alpha: number,
  isTinted = ground.isTinted,
): Ground {
  return { ...ground, isTinted, color: color ? composite(fade(color, alpha), ground.color) : ground.color };
}

/** For a target that may write in any colour on any surface, selected or not. */
export const USUAL_DEMANDS: Demands = {
  inks: {},
  groundsOf(role, palette) {
    const plain = plainGrounds(palette);
    if (role === 'outline') return [];
    // Amber that reads on a selected row too would be brown.
    if (role === 'warning') return plain;
    return [
      ...plain,
      ...plain.slice(0, -1).map((ground) => washed(ground, palette.accent, SELECTION, role === 'accent')),
    ];
  },
};

/** A colour's worst contrast as text, and under the target's own ink. Infinite where it has no such role. */
export function ratiosOf(
  role: Role,
  color: Rgba,
  palette: Palette,
  demands: Demands,
): { asText: number; asFill: number } {
  const [ink, changed] = [demands.inks[role], { ...palette, [role]: color }];
  return {
    asText: Math.min(...demands.groundsOf(role, changed).map((ground) => contrastRatio(color, ground.color))),
    asFill: ink
      ? contrastRatio(ink, composite(color, composite(palette.background ?? BLACK, BLACK)))
      : Infinity,
  };
}

/** Whether the role is both text and a fill, and no colour at all reaches the usual ratio as both. */
export function hasTwoRoles(role: Role, palette: Palette, demands: Demands): boolean {
  const ink = demands.inks[role];
  if (!ink || demands.groundsOf(role, palette).length === 0) return false;
  // Contrast goes by luminance alone, so the greys stand for every colour. The best as text is at one end of them.
  const bearing = GREYS.filter((grey) => contrastRatio(ink, grey) >= NEEDED + ROUNDING);
  return ![bearing[0], bearing.at(-1)].some(
    (grey) => grey && ratiosOf(role, grey, palette, demands).asText >= NEEDED + ROUNDING,
  );
}

export function neededFor(role: Role, palette: Palette, demands: Demands): number {
  return hasTwoRoles(role, palette, demands) ? NEEDED_IN_TWO_ROLES : NEEDED;
}

/** The colour's hue at the lightness where its two roles read equally well, or else where its fill just passes. */
export function balanced(role: Role, color: Rgba, palette: Palette, demands: Demands): Rgba {
  const own = toOklch(color);
  const at = (lightness: number): Rgba => fromOklch({ ...own, lightness }, 1);
  // Towards the ink's own lightness the fill gets worse, and the text better.
  let [good, poor] = toOklch(demands.inks[role] ?? BLACK).lightness < 0.5 ? [1, 0] : [0, 1];
  for (let step = 0; step < 10; step++) {
    const middle = (good + poor) / 2;
    const { asText, asFill } = ratiosOf(role, at(middle), palette, demands);
    if (asFill >= Math.max(asText, NEEDED_IN_TWO_ROLES)) good = middle;
    else poor = middle;
  }
  return at(good);
}
