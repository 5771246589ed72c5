import { contrastRatio, type Rgba } from '../color/rgba';
import type { Source } from '../document/pointer';
import type { Box } from '../scene/box';

/** One text or icon against what is behind it. */
export interface Measurement {
  /** Absent for an icon. */
  text?: string;
  isLarge: boolean;
  /** Unrounded, at its worst. */
  ratio: number;
  /** With all the fading that it gets. */
  ink: Rgba;
  /** Opaque, the worst first. */
  grounds: readonly Rgba[];
  /** The places that the colours come through. */
  inkSources: readonly Source[];
  groundSources: readonly Source[];
  /** On a page, the theme's declarations that write the colours out. */
  inkLiteral?: Source;
  groundLiteral?: Source;
  /** The path of a picture that shows behind it. */
  picture?: string;
  /** For an ink that is the target's own. See `Ink`. */
  fixedInk?: string;
  isAdvisory?: boolean;
  /** In fractions of a scene, or a page's element by its selector. */
  spot: Box | string;
}

/** WCAG's 18 point, or 14 point bold. */
export function isLargeText(size: number, weight: number): boolean {
  return size >= (weight >= 700 ? 18.5 : 24);
}

/** Rounded down, so that a ratio which fails never reads as a pass. */
export function formatRatio(ratio: number, digits = 2): string {
  return (Math.floor(ratio * 10 ** digits) / 10 ** digits).toFixed(digits);
}

/** What the ratio would be if the colour behind its ink, or its ground, went from `before` to `after`. */
export function ratioWith(
  { ink, grounds }: Measurement,
  part: 'ink' | 'ground',
  before: Rgba,
  after: Rgba,
): number {
  if (part === 'ground') return contrastRatio(ink, { ...after, alpha: 1 });
  const faded = { ...after, alpha: after.alpha * (before.alpha > 0 ? ink.alpha / before.alpha : 1) };
  return Math.min(...grounds.map((ground) => contrastRatio(faded, ground)));
}
