import type { JsonChange } from '../document/json-edit';
import type { JsonObject } from '../document/json-value';
import type { Source } from '../document/pointer';
import type { Diagnostic } from '../theme/diagnostic';
import type { ThemeFiles } from '../theme/files';
import type { FormatDesign } from './design';
import type { Schema } from './schema';

/** Everything the studio knows about one kind of theme. No code outside a format's folder asks which it has. */
export interface Format {
  id: string;
  /** What a designer calls one theme of this kind. */
  label: string;
  /** The file that opens first. */
  manifest: string;
  /** Of its bundles, without the dot. */
  archiveExtension: string;
  /** Folders under `resources/starters/<id>/`; `new` takes the first. */
  starters: readonly string[];
  /** By the path of the file that each describes. */
  schemas: Readonly<Record<string, Schema>>;
  /** Where the version stands, so that publishing can raise it. */
  versionSource: Source;

  /** Judges a folder by the names at its top level. */
  detect(names: readonly string[]): boolean;
  /** Whether the file is edited as text. */
  isText(path: string): boolean;
  /** Works on broken themes too, giving what it can. */
  identify(files: ThemeFiles): Partial<ThemeIdentity>;
  /** The changes to a starter's manifest that make it the designer's own theme. */
  adopt(identity: { id: string; name?: string }): JsonChange[];
  check(files: ThemeFiles): Diagnostic[];
  /** What the target will see. Throws when the theme is too broken to say. */
  resolve(files: ThemeFiles): JsonObject;
  /** For a theme without errors. */
  bundle(files: ThemeFiles): BundlePlan;
  listing: ListingRules;
  /** Views and controls, loaded apart so that `check` starts fast. */
  loadDesign(): Promise<FormatDesign>;
}

export interface ThemeIdentity {
  id: string;
  name: string;
  version: string;
}

/** How a catalog treats the manifest that comes with a bundle. */
export interface ListingRules {
  /** The form in which two manifests are compared. */
  normalize(listing: JsonObject): JsonObject;
  /** The listing with an address in place of each file's path. */
  withUrls(listing: JsonObject, urlOf: (path: string) => string): JsonObject;
}

export interface BundlePlan {
  id: string;
  version: string;
  fileName: string;
  /** In order. An entry without `content` is the theme's own file of that path. */
  entries: readonly { path: string; content?: Uint8Array }[];
  /** What a catalog is told about the bundle. */
  listing: JsonObject;
}
