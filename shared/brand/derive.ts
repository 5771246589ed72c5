// A colour that has no role, such as a hover shade or a glow, under another palette.
import { distance, fromOklch, toOklch, type Oklch } from '../color/oklch';
import { BLACK, readableOn, sameRgb, WHITE, type Rgba } from '../color/rgba';
import { GREY, hueGap, sharesHue } from '../palette/follow';
import { brightnessOf, SURFACES, type Palette, type Role } from '../palette/roles';
import { clamp } from '../scene/box';

const QUIET: readonly Role[] = [
  ...SURFACES,
  'outline',
  'outlineVariant',
  'onSurface',
  'onSurfaceVariant',
  'neutral',
];
const VIVID: readonly Role[] = ['accent', 'secondary', 'error', 'warning', 'success'];
/** A colour with no more chroma than this above a surface's or a text's is one of their kind. */
const QUIET_CHROMA = 0.02;
const MOST_WASH = 0.5;
/** Below this lightness, eight bits hold no hue. */
const DARKEST = 0.12;
const HUE_WORDS = new Set(
  'red orange amber yellow lime green teal cyan blue indigo violet purple pink magenta brown gold silver bronze'.split(
    ' ',
  ),
);
const BRAND_WORDS = new Set(['accent', 'brand', 'glow']);

export interface Derivation {
  before: Palette;
  after: Palette;
  /** What the theme calls each role. */
  names: Partial<Record<Role, string>>;
  /** Even a hue that belongs to no role turns to the brand's. */
  turnsAll: boolean;
}

export function derive(name: string, color: Rgba, derivation: Derivation): Rgba {
  const { before, after } = derivation;
  const isFlipped = brightnessOf(before) !== brightnessOf(after);
  const role = leaderOf(wordsOf(name), color, derivation, isFlipped);
  const [from, to] = role ? [before[role], after[role]] : [];
  const own = toOklch(color);
  if (!role || !from || !to)
    // Dark inks lie near 0.5 and light ones near 0.75, so the mirror stands between them.
    return isFlipped && color.alpha > 0
      ? fromOklch({ ...own, lightness: clamp(1.22 - own.lightness, 0.15, 0.97) }, color.alpha)
      : color;
  if (!isFlipped && sameRgb(from, to)) return color;
  if (sameRgb(color, from)) return asStrong({ ...to, alpha: color.alpha }, color, derivation);
  if (wordsOf(name).at(-1) === 'on' && VIVID.includes(role)) return { ...readableOn(to), alpha: color.alpha };

  const [old, now] = [toOklch(from), toOklch(to)];
  const lightness = VIVID.includes(role)
    ? sameShade(own, old, now, derivation)
    : now.lightness + (own.lightness - old.lightness) * (isFlipped ? -1 : 1);
  const chroma = now.chroma * Math.min(1.2, own.chroma / Math.max(old.chroma, GREY));
  const shade = { lightness: clamp(lightness, Math.min(own.lightness, DARKEST), 1), chroma, hue: now.hue };
  return asStrong(fromOklch(shade, color.alpha), color, derivation);
}

/** A translucent wash stands out from its ground no more than it did, so that what is written on it still reads. */
function asStrong(wash: Rgba, old: Rgba, { before, after }: Derivation): Rgba {
  if (wash.alpha > MOST_WASH || !before.background || !after.background) return wash;
  const gap = (color: Rgba, ground: Rgba): number =>
    Math.abs(toOklch(color).lightness - toOklch(ground).lightness);
  const share = Math.min(1, gap(old, before.background) / gap(wash, after.background) || 1);
  return { ...wash, alpha: Math.round(wash.alpha * share * 255) / 255 };
}

function wordsOf(name: string): string[] {
  return (
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  );
}

/** The role that the colour goes with: by its name where that tells, and else by its look. */
function leaderOf(
  words: readonly string[],
  color: Rgba,
  { before, names, turnsAll }: Derivation,
  isFlipped: boolean,
): Role | undefined {
  const own = toOklch(color);
  const least = (roles: readonly Role[], gapTo: (other: Rgba) => number): Role | undefined =>
    roles
      .flatMap((role) => (before[role] ? { role, gap: gapTo(before[role]) } : []))
      .sort((a, b) => a.gap - b.gap)[0]?.role;
  const startsAlike = (role: Role): boolean => wordsOf(names[role] ?? '')[0] === words[0];

  if (before.accent && sameRgb(color, before.accent) && own.chroma > GREY) return 'accent';
  if (words.some((word) => HUE_WORDS.has(word)) || color.alpha === 0) return undefined;
  const family = QUIET.some(startsAlike) ? undefined : VIVID.find(startsAlike);
  if (family && (own.chroma > GREY || words.at(-1) === 'on')) return family;
  if (own.chroma <= GREY && !isFlipped) return undefined;

  const quiet = least(QUIET, (other) => distance(color, other));
  const near = toOklch((quiet && before[quiet]) ?? BLACK);
  if (quiet && own.chroma <= near.chroma + QUIET_CHROMA) return quiet;
  const isAkin = (role: Role): boolean => before[role] !== undefined && sharesHue(own, toOklch(before[role]));
  if (words.some((word) => BRAND_WORDS.has(word)) && (turnsAll || isAkin('accent'))) return 'accent';
  // In a designer's own theme, a red that is near the error's may as well be a team's or a tyre's.
  const akin = least((turnsAll ? VIVID : VIVID.slice(0, 2)).filter(isAkin), (other) =>
    hueGap(own, toOklch(other)),
  );
  return akin ?? (turnsAll ? 'accent' : undefined);
}

/** The lightness that lies as far from the new colour, towards the ground or the text, as this one did from the old. */
function sameShade(own: Oklch, old: Oklch, now: Oklch, { before, after }: Derivation): number {
  const endsOf = (palette: Palette): [ground: number, text: number] => {
    const [ground, text] = brightnessOf(palette) === 'dark' ? [BLACK, WHITE] : [WHITE, BLACK];
    return [toOklch(palette.background ?? ground).lightness, toOklch(palette.onSurface ?? text).lightness];
  };
  const [was, is] = [endsOf(before), endsOf(after)];
  const side = (own.lightness - old.lightness) * (was[0] - old.lightness) > 0 ? 0 : 1;
  const share = clamp((own.lightness - old.lightness) / (was[side] - old.lightness || 1), 0, 1.1);
  return now.lightness + share * (is[side] - now.lightness);
}
