import { formatHex } from '../color/hex';
import { fromOklch, toOklch } from '../color/oklch';
import { BLACK, composite, readableOn, type Rgba } from '../color/rgba';
import { nearestPassing } from '../color/search';
import { confusedIn } from '../color/vision';
import { formatRatio } from '../legibility/measurement';
import {
  balanced,
  hasTwoRoles,
  NEEDED,
  NEEDED_WHEN_LARGE,
  neededFor,
  ratiosOf,
  ROUNDING,
  USUAL_DEMANDS,
  type Demands,
  type Surface,
} from './demands';
import { brightnessOf, opposite, STATUSES, type Brightness, type Palette, type Role } from './roles';

export interface Mood {
  label: string;
  /** The most chroma that the surfaces take from the seed. */
  tint: number;
  /** Degrees from the seed's hue to the second colour's. */
  turn: number;
  /** The neutral status has the surfaces' hue, and not a blue of its own. */
  tintsNeutral?: boolean;
}

export const MOODS = [
  { label: 'Calm', tint: 0.018, turn: 45 },
  { label: 'Rich', tint: 0.05, turn: -55 },
  { label: 'Bold', tint: 0.03, turn: 170 },
  { label: 'Plain', tint: 0, turn: 0 },
] as const satisfies readonly Mood[];

export interface Recipe {
  brightness: Brightness;
  mood?: Mood;
  /** These stay exactly as they are. The accent is the seed. */
  fixed: Palette;
  /** These keep their hue and chroma, and move only as far as legibility asks. */
  wanted?: Palette;
  demands?: Demands;
}

export interface Generated {
  palette: Record<Role, Rgba>;
  /** Set when the seed is not legible in all that the target uses it for. */
  caveat?: string;
}

/** OKLCH lightness, dark and light. */
const LIGHTNESS: Record<Exclude<Role, 'onAccent'>, Record<Brightness, number>> = {
  background: { dark: 0.15, light: 0.965 },
  surfaceLow: { dark: 0.195, light: 0.945 },
  surfaceContainer: { dark: 0.235, light: 0.995 },
  surfaceHigh: { dark: 0.28, light: 0.925 },
  outline: { dark: 0.52, light: 0.62 },
  outlineVariant: { dark: 0.33, light: 0.885 },
  onSurface: { dark: 0.96, light: 0.22 },
  onSurfaceVariant: { dark: 0.77, light: 0.43 },
  accent: { dark: 0.76, light: 0.5 },
  secondary: { dark: 0.76, light: 0.48 },
  error: { dark: 0.7, light: 0.42 },
  warning: { dark: 0.86, light: 0.56 },
  success: { dark: 0.78, light: 0.46 },
  neutral: { dark: 0.7, light: 0.48 },
};
const STATUS_HUES = { error: 25, warning: 75, success: 165 };
const DEFAULT_SEED: Rgba = { red: 74, green: 110, blue: 240, alpha: 1 };
/** Dark yellow is olive, so a light theme's warning turns no further towards yellow than this. */
const AMBER_HUE = { most: STATUS_HUES.warning, yellowUpTo: 115 };
/** How far the surfaces may go towards black or white for the seed's sake, the least first. */
const SQUEEZES = [0, 0.25, 0.5, 0.75, 1];
/** At the furthest: the lightness that dark surfaces all lose, and the share of the way to white that light ones go. */
const FULL_SQUEEZE = {
  dark: 0.04,
  light: 0.7,
}; /** Contrast to spare in a colour that is offered, since taking it moves the surfaces that it tints. */
const OFFER_MARGIN = 0.1;

type Toned = keyof typeof LIGHTNESS;

interface Fit {
  palette: Generated['palette'];
  /** The surfaces on which its accent is legible. */
  readsOn: 'all' | 'plain' | 'some';
}

export function generatePalette(recipe: Recipe): Generated {
  const fit = fitted(recipe);
  const caveat = recipe.fixed.accent && fit.readsOn !== 'all' ? caveatFor(fit, recipe) : undefined;
  return { palette: fit.palette, caveat };
}

function fitted(recipe: Recipe): Fit {
  const { brightness, mood = MOODS[0], fixed, wanted = {}, demands = USUAL_DEMANDS } = recipe;
  const seed = fixed.accent ?? wanted.accent ?? fixed.secondary ?? DEFAULT_SEED;
  const own = toOklch(seed);
  const ground = fixed.background ?? wanted.background;
  const tint = ground ? toOklch(ground) : { hue: own.hue, chroma: Math.min(mood.tint, own.chroma) };
  const lightnessOf = (role: Toned): number =>
    demands.lightness?.[brightness]?.[role] ?? LIGHTNESS[role][brightness];
  const tone = (role: Toned, hue: number, chroma: number, lightness = lightnessOf(role)): Rgba =>
    fixed[role] ?? fromOklch({ lightness, hue, chroma }, wanted[role]?.alpha ?? 1);
  const quiet = (role: Toned, share = 1): Rgba => tone(role, tint.hue, Math.min(tint.chroma, 0.05) * share);
  const status = (role: keyof typeof STATUS_HUES): Rgba => {
    const { hue, chroma } = wanted[role] ? toOklch(wanted[role]) : { hue: STATUS_HUES[role], chroma: 0.16 };
    const isYellow = role === 'warning' && brightness === 'light' && hue < AMBER_HUE.yellowUpTo;
    return isYellow
      ? tone(role, Math.min(hue, AMBER_HUE.most), Math.max(chroma, 0.16))
      : tone(role, hue, chroma);
  };
  // A second colour of the seed's own hue is told from it by being greyer.
  const chroma = mood.turn === 0 ? own.chroma * 0.35 : Math.min(0.16, Math.max(own.chroma, 0.05));
  const starts = {
    outline: quiet('outline'),
    outlineVariant: quiet('outlineVariant'),
    onSurface: quiet('onSurface', 0.4),
    onSurfaceVariant: quiet('onSurfaceVariant', 0.8),
    accent: fixed.accent ?? seed,
    secondary: fixed.secondary ?? wanted.secondary ?? tone('secondary', own.hue + mood.turn, chroma),
    error: status('error'),
    warning: status('warning'),
    neutral:
      'tintsNeutral' in mood && mood.tintsNeutral ? quiet('neutral', 0.6) : tone('neutral', 265, 0.035),
    success: status('success'),
  };

  const paletteAt = (squeeze: number): Omit<Generated['palette'], 'onAccent'> => {
    const share = squeeze * FULL_SQUEEZE[brightness];
    const surface = (role: Surface): Rgba => {
      const [usual, most] = [lightnessOf(role), Math.min(tint.chroma, 0.05)];
      // Dark surfaces move together, so that they stay as far apart.
      if (brightness === 'dark') return tone(role, tint.hue, most, usual - share);
      return tone(role, tint.hue, most * 0.55 * (1 - share), usual + (1 - usual) * share);
    };
    const palette = {
      background: surface('background'),
      surfaceLow: surface('surfaceLow'),
      surfaceContainer: surface('surfaceContainer'),
      surfaceHigh: surface('surfaceHigh'),
      ...starts,
    };
    // Each brand colour may tint a ground of the other.
    for (const role of ['secondary', 'accent', 'secondary'] as const)
      palette[role] = fixed[role] ?? legible(role, starts[role], palette, demands);
    return palette;
  };
  const firstPassing = (asked: Demands): ReturnType<typeof paletteAt> | undefined => {
    for (const squeeze of SQUEEZES) {
      const candidate = paletteAt(squeeze);
      if (passes('accent', candidate.accent, candidate, asked, neededFor('accent', candidate, demands)))
        return candidate;
    }
    return undefined;
  };
  const fitting = firstPassing(demands);
  const nearlyFitting = fitting ?? firstPassing(untinted(demands));
  const palette = nearlyFitting ?? paletteAt(0);

  for (const role of ['outline', 'onSurface', 'onSurfaceVariant'] as const)
    palette[role] = fixed[role] ?? legible(role, starts[role], palette, demands);
  // The warning comes first, since amber has the least room to give way.
  const statuses = STATUSES.flatMap((role) => fixed[role] ?? []);
  for (const role of ['warning', 'error', 'neutral', 'success'] as const) {
    palette[role] = fixed[role] ?? legible(role, starts[role], palette, demands, statuses);
    statuses.push(palette[role]);
  }

  const onAccent =
    fixed.onAccent ?? demands.inks.accent ?? readableOn(composite(palette.accent, palette.surfaceContainer));
  return { palette: { ...palette, onAccent }, readsOn: fitting ? 'all' : nearlyFitting ? 'plain' : 'some' };
}

/** The same hues at the other brightness. */
export function twinOf(
  palette: Palette,
  { fixed = {}, demands }: Partial<Pick<Recipe, 'fixed' | 'demands'>> = {},
): Generated {
  return generatePalette({ brightness: opposite(brightnessOf(palette)), wanted: palette, fixed, demands });
}

function passes(role: Role, color: Rgba, palette: Palette, demands: Demands, needed: number): boolean {
  const { asText, asFill } = ratiosOf(role, color, palette, demands);
  return asText >= needed + ROUNDING && asFill >= needed;
}

function legible(
  role: Role,
  start: Rgba,
  palette: Palette,
  demands: Demands,
  others: readonly Rgba[] = [],
): Rgba {
  if (hasTwoRoles(role, palette, demands)) return balanced(role, start, palette, demands);
  const isApart = (color: Rgba): boolean => others.every((other) => confusedIn(color, other).length === 0);
  return (
    nearestPassing(start, (each) => passes(role, each, palette, demands, NEEDED) && isApart(each)) ?? start
  );
}

function untinted(demands: Demands): Demands {
  return {
    ...demands,
    groundsOf: (role, palette) => demands.groundsOf(role, palette).filter(({ isTinted }) => !isTinted),
  };
}

/** The nearest brand colour that gets no caveat. It is opaque, since a translucent one may read at no lightness. */
function offerFor({ palette }: Fit, recipe: Recipe): Rgba | undefined {
  const { demands = USUAL_DEMANDS, fixed } = recipe;
  const opaque = { ...palette.accent, alpha: 1 };
  if (!hasTwoRoles('accent', palette, demands))
    return nearestPassing(opaque, (each) => passes('accent', each, palette, demands, NEEDED + OFFER_MARGIN));
  // Two roles leave no contrast to spare, and some hues none at all.
  const accent = balanced('accent', opaque, palette, demands);
  return fitted({ ...recipe, fixed: { ...fixed, accent } }).readsOn === 'all' ? accent : undefined;
}

function caveatFor(fit: Fit, recipe: Recipe): string {
  const { palette, readsOn } = fit;
  const { brightness, demands = USUAL_DEMANDS } = recipe;
  const { asText, asFill } = ratiosOf('accent', palette.accent, palette, untinted(demands));
  const offer = offerFor(fit, recipe);
  const kept = `It is kept as it is${offer ? `; ${formatHex(offer, 'none')} would read` : ''}`;
  const ink = demands.inks.accent === BLACK ? 'black' : 'white';
  if (asFill < neededFor('accent', palette, demands))
    return `The app always writes ${ink} on the brand colour, which gives only ${formatRatio(asFill)}:1. ${kept}.`;
  if (readsOn === 'plain')
    return `On a ${brightness} theme, the brand colour reads on plain surfaces, but not on those tinted with it. ${kept}.`;
  // A middling colour falls short on both, and a translucent one for want of alpha.
  if (asText >= NEEDED_WHEN_LARGE || palette.accent.alpha < 1)
    return `On a ${brightness} theme, the brand colour is too faint for small text on some surfaces. ${kept}.`;
  return `The brand colour is too ${brightness} to read on a ${brightness} theme. ${kept}.`;
}
