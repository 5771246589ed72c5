import type { Source } from '../../document/pointer';
import type { Brightness } from '../../palette/roles';
import type { Size } from '../../scene/box';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';

/** What a brand makes of a format, beside its colours and its painted pictures, which follow in any. */
export interface BrandRules {
  /** The themes that a new brand gets. One alone takes the other brightness where only that suits the brand's colour. */
  members: readonly NewMember[];
  /** Readies the starter to be a member. */
  adapt?(starter: ThemeFiles): FileEdit[];
  /** Where the theme names a logo or a font. */
  places?(files: ThemeFiles): BrandPlace[];
}

export interface NewMember {
  folder: string;
  /** Follows the brand's name in the theme's. */
  suffix: string;
  brightness: Brightness;
}

export type PlaceValue = string | number | boolean;

export interface BrandPlace {
  source: Source;
  /** What a designer calls it. */
  name: string;
  takes: 'logo' | 'body' | 'heading';
  /** The target goes by a font's name alone, so the file stays out of the theme. */
  isNameOnly?: boolean;
  /** What the designer is told where `valueFor` keeps the theme's own value. */
  keptBecause?: string;
  /** Undefined leaves the place empty. @param own What stood there before any brand. */
  valueFor(asset: PlacedAsset, own: PlaceValue | undefined): PlaceValue | undefined;
  /** For a place that is no single value of JSON or CSS. */
  custom?: {
    read(files: ThemeFiles): string | undefined;
    write(files: ThemeFiles, text: string | undefined): FileEdit[];
  };
}

export interface PlacedAsset {
  /** In the theme. Its file name is of Latin letters, digits, `-` and `_`. */
  path: string;
  /** Of a font. It can stand between quotes in CSS. */
  family: string;
  /** Of a font: the mean width of its capitals and digits, in ems. */
  letterWidth: number;
  /** Of a logo. */
  size?: Size;
  /** The body's font, which headings take for lack of their own. */
  isBorrowed: boolean;
}
