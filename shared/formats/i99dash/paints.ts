// What the app paints with: the theme's tokens as it applies them, and the colours that are its own.
import { parseHex } from '../../color/hex';
import { BLACK, mixRgb, WHITE, type Rgba } from '../../color/rgba';
import type { Ink } from '../../scene/scene';
import type { ResolvedTheme } from './resolved-theme';

export function colorOf(hex: string): Rgba {
  return parseHex(hex, 'first') ?? BLACK;
}

/** The app replaces a colour's alpha, and does not multiply it. */
export function withAlpha(ink: Ink, alpha: number): Ink {
  return { ...ink, color: { ...ink.color, alpha } };
}

function appsOwn(name: string, color: Rgba): Ink {
  return { color, fixed: `This ${name} is the app’s own.`, isAdvisory: true };
}

export const TEAL = appsOwn('teal', colorOf('#22D3A8'));
export const CORAL = appsOwn('coral', colorOf('#E94560'));
export const AMBER = appsOwn('amber', colorOf('#F4A261'));
export const RED = appsOwn('red', colorOf('#E76F51'));
export const GREEN = appsOwn('green', colorOf('#66BB6A'));
export const SHADE = appsOwn('shade', BLACK);
/** On another of the app's own colours, where a theme has no part. */
export const OWN_WHITE: Ink = { ...appsOwn('white', WHITE), isExempt: true };

export const ON_ACCENT: Ink = { color: BLACK, fixed: 'The app always writes black on the accent.' };
export const ON_SECONDARY: Ink = { color: WHITE, fixed: 'The app always writes white on the second colour.' };
export const ON_ERROR: Ink = { color: WHITE, fixed: 'The app always writes white on the error colour.' };

/** A colour of something that only lies in the app, such as another app's icon. */
export function foreign(hex: string, owner: string): Ink {
  return { color: colorOf(hex), fixed: `This belongs to ${owner}.`, isExempt: true };
}

export const GLASS = { low: 0.52, mid: 0.58, high: 0.62, highest: 0.68, border: 0.4 };

export type Paints = Record<
  | 'background'
  | 'low'
  | 'mid'
  | 'high'
  | 'highest'
  | 'outline'
  | 'faint'
  | 'text'
  | 'muted'
  | 'accent'
  | 'secondary'
  | 'error'
  | 'plainIcon'
  | 'plainTitle',
  Ink
>;

export function paintsOf({ ink, isGlass, isDark }: ResolvedTheme): Paints {
  const surface = (token: Ink, alpha: number): Ink => (isGlass ? withAlpha(token, alpha) : token);
  const tinted = mixRgb(ink.outlineVariant.color, withAlpha(ink.accent, 1).color, GLASS.border);
  return {
    background: ink.background,
    low: surface(ink.surfaceLow, GLASS.low),
    mid: surface(ink.surfaceContainer, GLASS.mid),
    high: surface(ink.surfaceHigh, GLASS.high),
    highest: surface(ink.surfaceHigh, GLASS.highest),
    outline: ink.outline,
    faint: isGlass ? { ...ink.outlineVariant, color: tinted } : ink.outlineVariant,
    text: ink.onSurface,
    muted: ink.onSurfaceVariant,
    accent: ink.accent,
    secondary: ink.secondary,
    error: ink.error,
    plainIcon: appsOwn('icon’s colour', isDark ? WHITE : { ...BLACK, alpha: 0.87 }),
    plainTitle: appsOwn('title’s colour', colorOf(isDark ? '#E6E0E9' : '#1D1B20')),
  };
}
