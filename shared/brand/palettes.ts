// The whole palettes that a brand's chosen colours stand for.
import { formatHex } from '../color/hex';
import { toOklch } from '../color/oklch';
import { sameColor, type Rgba } from '../color/rgba';
import type { Demands } from '../palette/demands';
import { sharesHue } from '../palette/follow';
import { generatePalette, type Generated, type Mood } from '../palette/generate';
import { ROLES, STATUSES, type Brightness, type Palette, type Role } from '../palette/roles';
import { requireColor, type BrandColor, type BrandColors } from './brand';

/** Roles that keep their own hue, even where it happens to be the brand colour's. */
const OWN_HUES: readonly Role[] = ['accent', ...STATUSES.filter((role) => role !== 'neutral')];

/** A brand of one colour gets no second hue that nobody chose. */
const TONE_ON_TONE: Mood = { label: 'Brand', tint: 0.018, turn: 0, tintsNeutral: true };

/** The colours that stand exactly as they are. A tint of an earlier brand colour is not among them. */
export function chosenIn(colors: BrandColors, brightness: Brightness): Palette & { accent: Rgba } {
  const accent = requireColor(colors[brightness].accent.value);
  const entries = ROLES.flatMap((role): [Role, Rgba][] => {
    const { value, madeFor } = colors[brightness][role] ?? {};
    const isOutdated = madeFor !== undefined && !sameColor(requireColor(madeFor), accent);
    return value === undefined || isOutdated ? [] : [[role, requireColor(value)]];
  });
  return { ...Object.fromEntries(entries), accent };
}

/** Most members ask for the same palettes, on each key that the board previews. */
const usualPalettes = new WeakMap<BrandColors, Partial<Record<Brightness, Generated>>>();

/** @param demands A target's, where it has some. The generated colours differ with them. */
export function paletteFor(colors: BrandColors, brightness: Brightness, demands?: Demands): Generated {
  if (demands) return generate(colors, brightness, demands);
  const known = usualPalettes.get(colors) ?? {};
  usualPalettes.set(colors, known);
  return (known[brightness] ??= generate(colors, brightness));
}

function generate(colors: BrandColors, brightness: Brightness, demands?: Demands): Generated {
  const fixed = chosenIn(colors, brightness);
  const other = chosenIn(colors, brightness === 'dark' ? 'light' : 'dark');
  // A second colour or a status that is chosen for one half gives its hue to the other.
  const wanted = {
    secondary: other.secondary,
    error: other.error,
    warning: other.warning,
    success: other.success,
  };
  return generatePalette({ brightness, mood: TONE_ON_TONE, fixed, wanted, demands });
}

/**
 * The brand that has these palettes, as a theme or a token file gives them. Undefined where neither has an accent.
 * @param typed The text of a role's colour, where it is known.
 */
export function colorsFromPalettes(
  palettes: Partial<Record<Brightness, Palette>>,
  typed: (brightness: Brightness, role: Role) => string | undefined = () => undefined,
): BrandColors | undefined {
  const lead = palettes.dark?.accent ? 'dark' : 'light';
  const seed = palettes[lead]?.accent;
  if (!seed) return undefined;
  const half = (brightness: Brightness): BrandColors[Brightness] => {
    const palette = palettes[brightness] ?? {};
    const accent = palette.accent ?? seed;
    const value = typed(palette.accent ? brightness : lead, 'accent') ?? formatHex(accent, 'last');
    const entries = ROLES.flatMap((role): [Role, BrandColor][] => {
      const color = palette[role];
      if (!color) return [];
      const isTint =
        role === 'onAccent' || (!OWN_HUES.includes(role) && sharesHue(toOklch(color), toOklch(accent)));
      return [
        [
          role,
          { value: typed(brightness, role) ?? formatHex(color, 'last'), ...(isTint && { madeFor: value }) },
        ],
      ];
    });
    return { ...Object.fromEntries(entries), accent: { value } };
  };
  return { dark: half('dark'), light: half('light') };
}
