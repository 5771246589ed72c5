// All that a review page shows, as plain data. Nothing private may get in here, and its texts are not yet escaped.
import type { Rgba } from '../../shared/color/rgba';
import type { Standing } from '../../shared/review/report';
import type { Size } from '../../shared/scene/box';

export interface Picture extends Size {
  kind: 'picture';
  /** A `data:` address. */
  url: string;
  isRound?: boolean;
}

/** A web page, with the size of the window that it is shown in. */
export interface Frame extends Size {
  kind: 'frame';
  html: string;
  /** A second window, which shows it as a phone does. */
  phone?: Size;
}

export type Art = Picture | Frame;

/** One view, in one look and language. */
export interface Shot {
  /** The same for the same view of another version. */
  key: string;
  label: string;
  /** With the look and the language. */
  fullLabel: string;
  note?: string;
  /** Absent when the view could not be drawn. */
  art?: Art;
}

export interface Gallery {
  title?: string;
  isSmall: boolean;
  shots: Shot[];
  remark?: string;
}

export interface NamedColor {
  label: string;
  color: Rgba;
}

export interface Pairing {
  label: string;
  ink: Rgba;
  /** Opaque. */
  ground: Rgba;
  ratio: number;
}

export interface PaletteSheet {
  title?: string;
  main: NamedColor[];
  others: NamedColor[];
  /** How many more there are. */
  unlisted: number;
  pairings: Pairing[];
}

export interface FontSheet {
  family: string;
  /** Such as Semibold italic. */
  cuts: string[];
  remark: string;
  /** Absent for a font that the studio does not have. The reader's device may. */
  specimen?: Picture;
  /** Then, the families that the device tries in turn. */
  list?: string[];
}

export interface Changes {
  standing: Standing;
  /** The published one. */
  version?: string;
  colors: { label: string; before: Rgba; after: Rgba }[];
  /** Without `before`, `after` says what happened. */
  facts: { label: string; before?: string; after: string }[];
  views: { key: string; label: string; before: Art; after: Art }[];
}

/** What a page's cover is painted in. */
export interface Livery {
  ground: Rgba;
  accent?: Rgba;
}

export interface ThemeSheet {
  name: string;
  /** What a designer calls a theme of its format. */
  kind: string;
  version?: string;
  description?: string;
  livery: Livery;
  looks: string[];
  languages: string[];
  viewCount: number;
  galleries: Gallery[];
  palettes: PaletteSheet[];
  fonts: FontSheet[];
  changes: Changes;
  /** What its views lack here. */
  remarks: string[];
  /** What they stand in for. */
  notes: string[];
}

export interface BrandSheet {
  name: string;
  livery: Livery;
  /** `ground` is a plate for one that would be lost on the cover. */
  logo?: Picture & { ground?: Rgba };
  palettes: PaletteSheet[];
  fonts: FontSheet[];
  themes: ThemeSheet[];
  /** The names of the members that could not be read. */
  leftOut: string[];
}
