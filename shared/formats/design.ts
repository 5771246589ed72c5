import type { AlphaOrder } from '../color/hex';
import type { Scene, TextMeasurer } from '../scene/scene';
import type { ThemeFiles } from '../theme/files';
import type { ControlPanel } from './controls';

/** The visual side of a format: what the preview draws and the inspector shows. */
export interface FormatDesign {
  views: readonly View[];
  screens: readonly Screen[];
  /** The target's own languages; the first is the default. */
  languages: readonly string[];
  alphaOrder: AlphaOrder;
  /** What the preview guesses, for its help. */
  guesses: readonly string[];
  preview(files: ThemeFiles): Preview;
  controls(files: ThemeFiles): ControlPanel[];
  targets: Targets;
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
  /** No source gives this screen's density. */
  isDensityAssumed?: boolean;
}

export interface View {
  id: string;
  label: string;
  roles: readonly string[];
  /** What the screens of other roles show meanwhile. */
  companion?: string;
}

export interface LayoutOptions {
  language: string;
  fontScale: number;
  measure: TextMeasurer;
}

/** A font file of the theme's own. */
export interface ThemeFont {
  family: string;
  weight: number;
  path: string;
}

export interface Preview {
  /** Says what is drawn from an earlier or a fallback value, because the text gives no good one. */
  stale?: string;
  fonts: readonly ThemeFont[];
  /** The languages that the theme has words for. */
  languages: readonly string[];
  layout(view: string, screen: Screen, options: LayoutOptions): Scene;
  /** The theme as a catalog lists it. */
  tile(options: LayoutOptions): Scene;
  /** The preview of edited files, which keeps this one's values where they are half-typed. */
  next(files: ThemeFiles): Preview;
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
