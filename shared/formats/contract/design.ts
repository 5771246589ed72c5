import type { AlphaOrder } from '../../color/hex';
import type { Page } from '../../page/page';
import type { PaletteRules } from '../../palette/roles';
import type { Scene, SceneNode, TextMeasurer } from '../../scene/scene';
import type { ThemeFiles } from '../../theme/files';
import type { AssetRules } from './assets';
import type { Assist } from './assist';
import type { BlockEditing } from './blocks';
import type { BrandRules } from './brand';
import type { ControlPanel } from './controls';
import type { PictureRules } from './pictures';
import type { Schema } from './schema';
import type { TableRules } from './tables';
import type { Viewing, ViewingChange } from './viewing';
import type { ViewEditing } from './views';

/** The visual side of a format: what the preview draws and the inspector shows. */
export interface FormatDesign {
  screens: readonly Screen[];
  alphaOrder: AlphaOrder;
  /** How to use the preview, and what it guesses, for its help. */
  tips: readonly string[];
  guesses: readonly string[];
  /** For a format whose views are the theme's own, and many. `noun` is what one is called. */
  gallery?: { noun: string };
  views?: ViewEditing;
  /** For a format whose values differ from screen to screen. A click on a screen makes it the viewing's. */
  perScreenValues?: { editedScreen(viewing: Viewing): Screen };
  /** For a format whose views are filled with data, which the designer may supply. */
  sampleData?: { pathFor(name: string): string };
  /** For a format whose data the designer can keep in tables. */
  dataTables?: TableRules;
  /** By default WCAG's level AA. */
  legibility?: LegibilityRules;
  /** Long lines wrap by default, which suits all but deeply indented files. */
  codeEditor?: { wrapsLines: boolean };
  assets: AssetRules;
  palette?: PaletteRules;
  pictures?: PictureRules;
  brand?: BrandRules;
  preview(files: ThemeFiles): Preview;
  controls(files: ThemeFiles, viewing?: Viewing & { view?: string }): ControlPanel[];
  /** By the kind of file that each describes. They ship as files, for other editors. */
  schemas: Readonly<Record<string, Schema>>;
  /** For the editor's completion and hover help. */
  schemaFor(path: string): Schema | undefined;
  assist?: Assist;
  targets?: Targets;
}

export interface LegibilityRules {
  /** The least contrast ratios. */
  ratios: { text: number; largeText: number };
  /** How many pixels tall the audit paints the smallest text. Fewer will do where no text touches its ground's edge. */
  sampledText?: number;
  /** The hint that a light theme gets, where one does not suit the target. */
  lightThemeHint?: string;
}

export interface Screen {
  id: string;
  label: string;
  /** In device pixels. */
  width: number;
  height: number;
  /** Device pixels to one logical pixel. */
  density: number;
  /** A screen with a role shows only the views made for it; one without shows any. */
  role?: string;
  group: string;
  isDefault?: boolean;
  /** Says that the target does not run on it. It is audited only when it is asked for alone. */
  caveat?: string;
  isRound?: boolean;
  /** No source gives this screen's density. */
  isDensityAssumed?: boolean;
  /** Shows a view at the view's own size, and has none itself. */
  isOwnSize?: boolean;
  /** Is never fitted larger than its logical size, since its point is to show how small things get. */
  isLifeSize?: boolean;
}

export interface View {
  id: string;
  label: string;
  /** What kind of view it is, in a gallery. */
  kind?: string;
  roles: readonly string[];
  /** What the screens of other roles show meanwhile. */
  companion?: string;
  /** It lays colours or styles out for inspection, in pairs that no user meets, and so is not audited. */
  isSpecimen?: boolean;
  /** Says that the target has no such view. It is audited only when it is asked for alone. */
  caveat?: string;
  /** Its texts have the same grounds on every screen, so the audit measures it on one. */
  hasFlatGrounds?: boolean;
  /** Other ways in which users meet it, which the audit covers too. */
  variants?: readonly ViewingChange[];
}

export interface LayoutOptions extends Viewing {
  fontScale: number;
  measure: TextMeasurer;
}

/** A font file of the theme's own. */
export interface ThemeFont {
  family: string;
  weight: number;
  path: string;
}

export type Preview = ScenePreview | PagePreview;

interface BasePreview {
  /** Says what is drawn from an earlier or a fallback value, because the text gives no good one. */
  stale?: string;
  views: readonly View[];
  fonts: readonly ThemeFont[];
  /** The first is the default. One without a label is named after its code. One that `showsKeys` translates nothing. */
  languages: readonly { id: string; label?: string; showsKeys?: boolean }[];
  /** What can fill its views. The first is the default. */
  dataSets?: readonly { id: string; label: string }[];
  /** The target places and sizes every text, whatever the theme is. One that does not fit is then only a hint. */
  hasFixedLayout?: boolean;
  /** Its manifests, where it has several to switch between. The first is the default. */
  entries?: readonly { id: string; label: string }[];
  /** The preview of edited files, which keeps this one's values where they are half-typed. */
  next(files: ThemeFiles): Preview;
  /** For a format whose views are trees of blocks that the designer arranges. */
  blocks?: BlockEditing;
}

export interface ScenePreview extends BasePreview {
  /** The scene's size may differ from the screen's, where a view has a size of its own. */
  layout(view: string, screen: Screen, options: LayoutOptions): Scene;
  /** The view's background, in its scene's units, which also covers a frame around it. By default what fills the scene. */
  backdrop?(view: string, options: LayoutOptions): readonly SceneNode[];
  /** The theme as its users will find it listed. */
  tile(options: LayoutOptions): Scene;
  /** For a theme that moves: the length of its loop. The viewing's `seconds` say where in that a scene is. */
  loopSeconds?: number;
  page?: never;
}

/** For a format whose themes are CSS. The browser lays one page out for every screen. */
export interface PagePreview extends BasePreview {
  page: (view: string, viewing: Viewing) => Page;
}

/** The known devices, and whether a theme runs on them. */
export interface Targets {
  noun: string;
  /** Facts that differ from one device to the next, for the designer to set. */
  assumptions: readonly { id: string; label: string; initial: string }[];
  fit(files: ThemeFiles, assumed: Readonly<Record<string, string>>): TargetFit[];
}

export interface TargetFit {
  name: string;
  detail: string;
  verdict: 'fits' | 'unfit' | 'unknown';
  reasons: readonly string[];
}

export function showsOn(view: View, screen: Screen): boolean {
  return screen.role === undefined || view.roles.includes(screen.role);
}

/** Those of the screens that show the view. Where none is of its kind, the format's own screens of that kind. */
export function screensFor(design: FormatDesign, view: View, screens: readonly Screen[]): Screen[] {
  const showing = screens.filter((screen) => showsOn(view, screen));
  const isUsual = design.screens.some((screen) => screen.isDefault && showsOn(view, screen));
  return showing.length > 0 || isUsual ? showing : design.screens.filter((screen) => showsOn(view, screen));
}
