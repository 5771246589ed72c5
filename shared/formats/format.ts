import type { JsonChange } from '../document/json-edit';
import type { JsonObject } from '../document/json-value';
import type { Source } from '../document/pointer';
import type { Diagnostic } from '../theme/diagnostic';
import type { ThemeFiles } from '../theme/files';
import type { FormatDesign } from './design';

export type ArchiveKind = 'tarball' | 'zip';

/** Enough of a format to recognise its themes. The rest loads when one is opened. */
export interface FormatEntry {
  id: string;
  /** What a designer calls one theme of this kind. */
  label: string;
  /** The usual name of the file that marks a theme's folder. */
  manifest: string;
  isManifest(name: string): boolean;
  /** Its bundles. The extension has no dot. */
  archive: { kind: ArchiveKind; extension: string };
  load(): Promise<Format>;
}

/** Everything the studio knows about one kind of theme. No code outside a format's folder asks which it has. */
export interface Format extends FormatEntry {
  /** Folders under `resources/starters/<id>/`; `new` takes the first. */
  starters: readonly string[];
  /** Whether the file is edited as text. */
  isText(path: string): boolean;
  /** Works on broken themes too, giving what it can. */
  identify(files: ThemeFiles): Partial<ThemeIdentity>;
  /** The changes to a starter's manifest that make it the designer's own theme. */
  adopt(identity: { id: string; name?: string }): JsonChange[];
  check(files: ThemeFiles): Diagnostic[];
  /** What the target will see. Throws when the theme is too broken to say. */
  resolve(files: ThemeFiles, viewing?: Viewing): JsonObject;
  /** For a theme without errors. */
  bundle(files: ThemeFiles): BundlePlan;
  /** For a format that catalogs take. */
  listing?: ListingRules;
  /** For a format whose app reads its themes from a folder. */
  installation?: InstallationRules;
  /** Views and controls, loaded apart so that `check` starts fast. */
  loadDesign(): Promise<FormatDesign>;
}

export interface ThemeIdentity {
  id: string;
  name: string;
  version: string;
}

/** How a theme is looked at. None of it is stored in the theme. */
export interface Viewing {
  /** Absent for the theme's first. */
  language?: string;
  /** What the designer has switched, by each switch's id. */
  switches?: ReadonlyMap<string, string>;
}

/** The switches that the command line can set, where a format has them. */
export const DATA_SWITCH = 'data';
export const PRESET_SWITCH = 'preset';

export function optionSwitch(name: string): string {
  return `option:${name.toLowerCase()}`;
}

/** How a catalog treats the manifest that comes with a bundle. */
export interface ListingRules {
  /** Where the version stands, so that publishing can raise it. */
  versionSource: Source;
  /** The form in which two manifests are compared. */
  normalize(listing: JsonObject): JsonObject;
  /** The listing with an address in place of each file's path. */
  withUrls(listing: JsonObject, urlOf: (path: string) => string): JsonObject;
}

export interface InstallationRules {
  app: string;
  /** From the app's folder to the one that holds a folder for each theme. */
  themesPath: string;
  /** From the app's folder to where replaced copies are kept, out of the app's sight. */
  replacedPath: string;
  /** The app's folder holds at least one of these. */
  landmarks: readonly string[];
  /** What to do in the app to see the theme. */
  nextStep: string;
}

export interface BundlePlan {
  id: string;
  version: string;
  fileName: string;
  /** The one folder at the top of the bundle, where the target wants one. */
  folder?: string;
  /** In order. An entry without `content` is the theme's own file of that path. */
  entries: readonly { path: string; content?: Uint8Array }[];
  /** What a catalog is told about the bundle. */
  listing: JsonObject;
}

/** The manifest as this theme spells it. */
export function manifestPath(format: FormatEntry, files: ThemeFiles): string {
  if (files.has(format.manifest)) return format.manifest;
  return [...files.keys()].find((path) => format.isManifest(path)) ?? format.manifest;
}
