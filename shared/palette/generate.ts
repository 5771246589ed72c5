import { fromOklch, toOklch } from '../color/oklch';
import { BLACK, composite, contrastRatio, fade, readableOn, type Rgba } from '../color/rgba';
import { nearestPassing } from '../color/search';
import { confusedIn } from '../color/vision';
import {
  brightnessOf,
  opposite,
  STATUSES,
  SURFACES,
  type Brightness,
  type Palette,
  type Role,
} from './roles';

export interface Mood {
  label: string;
  /** The most chroma that the surfaces take from the seed. */
  tint: number;
  /** Degrees from the seed's hue to the second colour's. */
  turn: number;
}

export const MOODS = [
  { label: 'Calm', tint: 0.018, turn: 45 },
  { label: 'Rich', tint: 0.05, turn: -55 },
  { label: 'Bold', tint: 0.03, turn: 170 },
  { label: 'Plain', tint: 0, turn: 110 },
] as const satisfies readonly Mood[];

export interface Recipe {
  brightness: Brightness;
  mood?: Mood;
  /** These stay exactly as they are. The accent is the seed. */
  fixed: Palette;
  /** These keep their hue and chroma, and move only as far as legibility asks. */
  wanted?: Palette;
}

export interface Generated {
  palette: Record<Role, Rgba>;
  /** Set when the seed is not legible as text on all grounds of this brightness. */
  caveat?: string;
}

/** OKLCH lightness, dark and light. */
const LIGHTNESS: Record<Exclude<Role, 'onAccent'>, Record<Brightness, number>> = {
  background: { dark: 0.15, light: 0.965 },
  surfaceLow: { dark: 0.185, light: 0.945 },
  surfaceContainer: { dark: 0.22, light: 0.995 },
  surfaceHigh: { dark: 0.275, light: 0.925 },
  outline: { dark: 0.52, light: 0.62 },
  outlineVariant: { dark: 0.31, light: 0.885 },
  onSurface: { dark: 0.96, light: 0.22 },
  onSurfaceVariant: { dark: 0.77, light: 0.43 },
  accent: { dark: 0.76, light: 0.5 },
  secondary: { dark: 0.76, light: 0.48 },
  error: { dark: 0.7, light: 0.42 },
  warning: { dark: 0.86, light: 0.52 },
  success: { dark: 0.78, light: 0.46 },
  neutral: { dark: 0.7, light: 0.48 },
};
const STATUS_HUES = { error: 25, warning: 75, success: 165 };
const DEFAULT_SEED: Rgba = { red: 74, green: 110, blue: 240, alpha: 1 };
const NEEDED = 4.5;
/** How much of the accent a selected row takes on. */
const SELECTION = 0.16;
/** How far the surfaces may go towards black or white for the seed's sake, the least first. */
const SQUEEZES = [0, 0.15, 0.3, 0.45, 0.6, 0.8, 1];

export function generatePalette({ brightness, mood = MOODS[0], fixed, wanted = {} }: Recipe): Generated {
  const seed = fixed.accent ?? wanted.accent ?? fixed.secondary ?? DEFAULT_SEED;
  const own = toOklch(seed);
  const ground = fixed.background ?? wanted.background;
  const tint = ground ? toOklch(ground) : { hue: own.hue, chroma: Math.min(mood.tint, own.chroma) };
  const tone = (
    role: keyof typeof LIGHTNESS,
    hue: number,
    chroma: number,
    lightness = LIGHTNESS[role][brightness],
  ): Rgba => fixed[role] ?? fromOklch({ lightness, hue, chroma }, wanted[role]?.alpha ?? 1);
  const quiet = (role: keyof typeof LIGHTNESS, share = 1): Rgba =>
    tone(role, tint.hue, Math.min(tint.chroma, 0.05) * share);

  const surfacesAt = (squeeze: number): Record<(typeof SURFACES)[number], Rgba> => {
    const surface = (role: (typeof SURFACES)[number]): Rgba => {
      const usual = LIGHTNESS[role][brightness];
      const chroma = Math.min(tint.chroma, 0.05) * (brightness === 'dark' ? 1 : 0.55) * (1 - squeeze);
      return tone(role, tint.hue, chroma, usual + ((brightness === 'dark' ? 0 : 1) - usual) * squeeze);
    };
    return {
      background: surface('background'),
      surfaceLow: surface('surfaceLow'),
      surfaceContainer: surface('surfaceContainer'),
      surfaceHigh: surface('surfaceHigh'),
    };
  };
  const squeezeFor = (selection: number): number | undefined =>
    fixed.accent &&
    SQUEEZES.find((squeeze) => isLegible(seed, groundsOf(surfacesAt(squeeze), seed, selection)));
  const fitting = squeezeFor(SELECTION);
  const nearlyFitting = fitting ?? squeezeFor(0);
  const surfaces = surfacesAt(nearlyFitting ?? 0);
  const caveat =
    nearlyFitting === undefined
      ? `The brand colour is too ${brightness} to read on a ${brightness} theme. It is kept as it is; a ${opposite(brightness)} theme may suit it.`
      : 'The brand colour reads on plain surfaces, but not on those tinted with it. It is kept as it is.';

  const accent =
    fixed.accent ?? nearestPassing(seed, (each) => isLegible(each, groundsOf(surfaces, each))) ?? seed;
  const grounds = groundsOf(surfaces, accent);
  const statuses: Rgba[] = STATUSES.flatMap((role) => fixed[role] ?? []);
  const ink = (role: Role, start: Rgba, others: readonly Rgba[] = []): Rgba =>
    fixed[role] ??
    nearestPassing(
      start,
      (each) => isLegible(each, grounds) && others.every((other) => confusedIn(each, other).length === 0),
    ) ??
    start;
  const status = (role: (typeof STATUSES)[number]): Rgba => {
    const { hue, chroma } =
      role === 'neutral'
        ? { hue: 265, chroma: 0.035 }
        : wanted[role]
          ? toOklch(wanted[role])
          : { hue: STATUS_HUES[role], chroma: 0.16 };
    const color = ink(role, tone(role, hue, chroma), statuses);
    statuses.push(color);
    return color;
  };
  const secondary =
    wanted.secondary ?? tone('secondary', own.hue + mood.turn, Math.min(0.16, Math.max(own.chroma, 0.05)));

  return {
    palette: {
      ...surfaces,
      outline: quiet('outline'),
      outlineVariant: quiet('outlineVariant'),
      onSurface: ink('onSurface', quiet('onSurface', 0.4)),
      onSurfaceVariant: ink('onSurfaceVariant', quiet('onSurfaceVariant', 0.8)),
      accent,
      onAccent: fixed.onAccent ?? readableOn(composite(accent, surfaces.surfaceContainer)),
      secondary: ink('secondary', secondary),
      error: status('error'),
      warning: status('warning'),
      neutral: status('neutral'),
      success: status('success'),
    },
    caveat: fixed.accent && fitting === undefined ? caveat : undefined,
  };
}

/** The same hues at the other brightness. */
export function twinOf(palette: Palette, fixed: Palette = {}): Generated {
  return generatePalette({ brightness: opposite(brightnessOf(palette)), wanted: palette, fixed });
}

function groundsOf(
  surfaces: Record<(typeof SURFACES)[number], Rgba>,
  accent: Rgba,
  selection = SELECTION,
): Rgba[] {
  const base = composite(surfaces.background, BLACK);
  const plain = SURFACES.map((role) => (role === 'background' ? base : composite(surfaces[role], base)));
  return [...plain, ...plain.slice(0, -1).map((ground) => composite(fade(accent, selection), ground))];
}

function isLegible(ink: Rgba, grounds: readonly Rgba[]): boolean {
  // A painter may round a blend the other way.
  return grounds.every((ground) => contrastRatio(ink, ground) >= NEEDED + 0.06);
}
