// A brand as plain data. Changing one gives another, and touches no theme until it is applied.
import { parseLooseHex } from '../color/hex';
import type { Rgba } from '../color/rgba';
import { parseWebColor } from '../color/web';
import { StudioError } from '../errors';
import type { Brightness, Role } from '../palette/roles';
import type { AssetFile } from '../theme/files';
import { quote } from '../wording';

export const BRIGHTNESSES = ['dark', 'light'] as const;
export const FONT_USES = ['body', 'heading'] as const;
export type FontUse = (typeof FONT_USES)[number];

export interface BrandColor {
  /** As it was typed. Eight hex digits have their alpha last, as in CSS. */
  value: string;
  /** For a tint that came with a brand colour: that colour. Under any other, the role is generated. */
  madeFor?: string;
}

/** The chosen colours. `accent` is the brand's colour, and each role that is left out is generated from it. */
export type BrandColors = Record<Brightness, Partial<Record<Role, BrandColor>> & { accent: BrandColor }>;

/** A logo or a font. */
export interface BrandAsset {
  /** In the brand's folder. */
  path: string;
  /** The asset store's copy of the file as it came. */
  original: string;
  /** What themes get: a PNG, a TTF or an OTF in the asset store. `readFile` reads its `copy` by any theme's handle. */
  file: AssetFile & { copy: string };
  /** Of a font. Its `letterWidth` is the mean of its capitals and digits, in ems. */
  family?: string;
  letterWidth?: number;
  /** Of a logo with a clear ground: its mean colour, to tell what it shows on. */
  ink?: Rgba;
}

export interface Brand {
  name: string;
  colors: BrandColors;
  logo?: BrandAsset;
  /** Without one of their own, headings take the body's. */
  fonts: Partial<Record<FontUse, BrandAsset>>;
}

export interface Member {
  /** From the brand's folder, with forward slashes. It names the member in requests. */
  path: string;
  /** Which of the brand's palettes it takes. A theme that holds both takes both, and is shown in this one. */
  brightness: Brightness;
}

/** Undefined for a text that is no colour. */
export function parseBrandColor(typed: string): Rgba | undefined {
  return parseLooseHex(typed, 'last') ?? parseWebColor(typed.trim());
}

export function requireColor(typed: string): Rgba {
  const color = parseBrandColor(typed);
  if (!color) throw new StudioError('usage/color', `${quote(typed)} is not a colour. Write it as #RRGGBB.`);
  return color;
}

export function colorsFromSeed(typed: string): BrandColors {
  requireColor(typed);
  return { dark: { accent: { value: typed } }, light: { accent: { value: typed } } };
}

/** Sets the brand's colour for dark and light alike. */
export function withSeed<Same extends Pick<Brand, 'colors'>>(brand: Same, typed: string): Same {
  return withColor(withColor(brand, 'dark', 'accent', typed), 'light', 'accent', typed);
}

/** Without `typed`, the role is generated again. The accent cannot be. */
export function withColor<Same extends Pick<Brand, 'colors'>>(
  brand: Same,
  brightness: Brightness,
  role: Role,
  typed: string | undefined,
): Same {
  if (typed !== undefined) requireColor(typed);
  const own = brand.colors[brightness];
  const entries = Object.entries({ ...own, [role]: typed === undefined ? undefined : { value: typed } });
  const chosen = { accent: own.accent, ...Object.fromEntries(entries.filter(([, color]) => color)) };
  return { ...brand, colors: { ...brand.colors, [brightness]: chosen } };
}
