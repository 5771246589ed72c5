import type { Font } from './scene';

export interface BundledFont {
  family: string;
  weight: number;
  /** Under the built window's `fonts/` folder. */
  file: string;
}

const WEIGHT_NAMES = { 400: 'Regular', 500: 'Medium', 600: 'SemiBold' } as const;

function cuts(family: string, weights: readonly (keyof typeof WEIGHT_NAMES)[]): BundledFont[] {
  const stem = family.replace(' ', '');
  return weights.map((weight) => ({ family, weight, file: `${stem}_${weight}${WEIGHT_NAMES[weight]}.ttf` }));
}

/** The window and the command line load these same files, so that their pictures agree. */
export const SCENE_FONTS: readonly BundledFont[] = [
  ...cuts('Inter', [400, 500, 600]),
  ...cuts('Cairo', [400, 500, 600]),
  { family: 'Telex', weight: 400, file: 'telex-latin-400-normal.woff2' },
];
export const CODE_FONTS: readonly BundledFont[] = cuts('JetBrains Mono', [400]);

const shorthands = new WeakMap<Font, string>();

export function cssFont(font: Font): string {
  const known = shorthands.get(font);
  if (known !== undefined) return known;
  const { families, size, weight, isItalic } = font;
  const css = `${isItalic ? 'italic ' : ''}${weight} ${size}px ${families.map((family) => JSON.stringify(family)).join(', ')}`;
  shorthands.set(font, css);
  return css;
}
