import type { JsonChange } from '../../document/json-edit';
import type { JsonObject } from '../../document/json-value';
import type { Diagnostic } from '../../theme/diagnostic';
import type { FileEdit } from '../../theme/edit';
import { textFileAt, type ThemeFiles } from '../../theme/files';
import type { FormatDesign } from './design';
import type { IdRules } from './ids';
import type { ShowcaseRules } from './showcase';
import type { SiteProtocol } from './site';
import type { Viewing } from './viewing';

export type ArchiveKind = 'tarball' | 'zip';

/** Enough of a format to recognise its themes. The rest loads when one is opened. */
export interface FormatEntry {
  id: string;
  /** What a designer calls one theme of this kind. */
  label: string;
  /** The usual name of the file that marks a theme's folder. */
  manifest: string;
  isManifest(name: string): boolean;
  /** For a format whose manifest can have any name, or shares its name with another format's. */
  recognises?(name: string, text: string): boolean;
  /** For a format whose folder may hold several manifests, such as a light and a dark one. A path may name one. */
  entries?: { acceptsName(name: string): boolean };
  /** Its bundles. The extension has no dot. */
  archive: { kind: ArchiveKind; extension: string };
  load(): Promise<Format>;
}

/** Everything the studio knows about one kind of theme. No code outside a format's folder asks which it has. */
export interface Format extends FormatEntry {
  /** Folders under `resources/starters/<id>/`; `new` takes the first. */
  starters: readonly string[];
  /** One with no pictures in its own colours, for a palette to go into. By default the first. */
  blankStarter?: string;
  /** Whether the file is edited as text. */
  isText(path: string): boolean;
  /**
   * Whether the file is part of the theme: its texts, pictures and fonts, named yet or not, and the designer's sample
   * data. A licence, a readme, a tool's file or a key is not, and History neither copies nor deletes it.
   */
  belongs(path: string, files: ThemeFiles): boolean;
  /** Works on broken themes too, giving what it can. */
  identify(files: ThemeFiles, opened?: string): Partial<ThemeIdentity>;
  ids: IdRules;
  /** The changes to a starter's manifest that make it the designer's own theme. */
  adopt(identity: { id: string; name?: string }): JsonChange[];
  /** Where its manifest says what it is and whose, if it does. A converted theme takes none of a starter's. */
  credits?: { description: string; author: string; license?: string };
  /** The edits that give any theme another name. Only where the name is the id does that change too. */
  rename(files: ThemeFiles, name: string): FileEdit[];
  check(files: ThemeFiles, viewing?: Viewing): Diagnostic[];
  /** What the target will see. Throws when the theme is too broken to say. */
  resolve(files: ThemeFiles, viewing?: Viewing): JsonObject;
  /** For a theme without errors. `opened` is the one of several manifests that it was opened by. */
  bundle(files: ThemeFiles, opened?: string): BundlePlan;
  /** A second form that the target takes. The label completes "Export a folder". */
  folderForm?: FolderForm;
  /** For a format that is published to a live site. The protocol loads apart, so that `check` starts fast. */
  site?: { loadProtocol(): Promise<SiteProtocol> };
  /** For a format whose target reads it from an address. */
  hosting?: HostingRules;
  /** For a format whose manifest is its listing in a catalog. Any other is listed by its identity. */
  listing?: ListingRules;
  showcase: ShowcaseRules;
  /** For a format whose app reads its themes from a folder. */
  installation?: InstallationRules;
  /** For a format whose themes style apps that lie elsewhere. */
  reference?: ReferenceRules;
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
  categories: readonly string[];
  /** The form in which two manifests are compared. */
  normalize(listing: JsonObject): JsonObject;
  /** The listing with an address in place of each file's path. */
  withUrls(listing: JsonObject, urlOf: (path: string) => string): JsonObject;
  summarize(row: JsonObject): Summary;
}

/** What a gallery shows of a listed theme. */
export interface Summary {
  name: string;
  description?: string;
  author?: string;
  /** As CSS, the ground first. */
  colors: readonly string[];
  /** As CSS, by role or else by the theme's own name. Only what the theme itself sets. */
  palette: Readonly<Record<string, string>>;
  /** An address. */
  icon?: string;
  /** Addresses, the cover first. */
  pictures: readonly string[];
}

/** An app's files that a theme is shown on. They join the theme's files, read-only, under paths that start with `../`. */
export interface ReferenceRules {
  /** The usual name of the file that lists an app's screens. */
  rootName: string;
  rootsIn(files: ThemeFiles): string[];
  /** By default every file is read. */
  includes?(path: string): boolean;
  /** Folders to try unasked, as paths from the theme's. */
  nearby?(files: ThemeFiles, folder: string): string[];
}

/** The text at an address, or undefined where it does not answer 200. */
export type Fetcher = (url: string) => Promise<string | undefined>;

export interface HostingRules {
  /** The name of a repo's list. */
  listName: string;
  /** The paths of the themes that a bundle itself holds. */
  pathsIn(bundle: ThemeFiles): string[];
  /** A list of themes that lie at these addresses. */
  listOf(name: string, urls: readonly string[]): JsonObject;
  download(url: string, fetch: Fetcher): Promise<Map<string, Uint8Array>>;
  /** Reads the address as the target would. Throws when it does not serve the bundle's files. */
  confirm(bundle: ThemeFiles, url: string, fetch: Fetcher): Promise<{ importUrl: string; summary: string }>;
}

export interface FolderForm {
  label: string;
  plan(files: ThemeFiles): FolderPlan;
  /** Of a folder's files, those that an earlier export wrote. None where the folder was made by hand. */
  exportedIn(folder: ThemeFiles): string[];
}

export interface FolderPlan {
  name: string;
  entries: readonly BundleEntry[];
  note: string;
}

export type InstallationRules = OwnFolderRules | SharedFolderRules;

interface AppRules {
  /** Completes "the folder of". */
  app: string;
  /** What to do in the app to see the theme. */
  nextStep: string;
}

/** The app gives each theme a folder. */
export interface OwnFolderRules extends AppRules {
  kind: 'own-folder';
  /** From the app's folder to the one that holds a folder for each theme. */
  themesPath: string;
  /** From the app's folder to where replaced copies are kept, out of the app's sight. */
  replacedPath: string;
  /** The app's folder holds at least one of these. */
  landmarks: readonly string[];
}

/** The app keeps the files of all its themes in one folder. */
export interface SharedFolderRules extends AppRules {
  kind: 'shared-folder';
  /** Where that folder may lie below the chosen one, the best first. */
  places: readonly string[];
  /** Marks a project's own folder, which is not the place for a theme's files. */
  projectFile?: string;
  /** For an app whose folder has one list of all its themes. */
  merge?(bundle: ThemeFiles, folder: ThemeFiles, options: MergeOptions): Merged;
  /** Why the app may not show the theme. `folder` is as it will be, and `path` has forward slashes. */
  doubts(theme: ThemeFiles, folder: ThemeFiles, path: string): string[];
}

export interface MergeOptions {
  /** The files that the bundle was made from. */
  source: ThemeFiles;
  /** The `list` of this theme's last install into the folder. */
  earlier?: string;
  /** The lists that it installed there under other ids, the newest first. */
  former?: readonly string[];
  /** A list that the designer wrote takes the place of the folder's, and a lone theme that of its former ids. */
  replaces?: boolean;
}

export interface Merged {
  /** Files that take in what the folder has, in place of the bundle's own. */
  contents: ReadonlyMap<string, Uint8Array>;
  /** The bundle's own list. */
  list?: string;
  /** Says what the folder's list keeps, against one that the designer wrote. */
  kept?: string;
  /** The last install did not have that difference. */
  isInDispute?: boolean;
  /** What is kept is this theme under a former id. */
  keepsFormerId?: boolean;
}

export interface BundleEntry {
  /** Its name in the bundle. */
  path: string;
  /** The theme's file that it is made from, by default the one at `path`. */
  from?: string;
  /** By default that file's own. */
  content?: Uint8Array;
}

export interface BundlePlan {
  id: string;
  version: string;
  fileName: string;
  /** The one folder at the top of the bundle, where the target wants one. */
  folder?: string;
  /** In order. */
  entries: readonly BundleEntry[];
  /** What a catalog is told about the bundle. */
  listing: JsonObject;
}

/** The manifest as this theme spells it. */
export function manifestPath(format: FormatEntry, files: ThemeFiles): string {
  if (files.has(format.manifest)) return format.manifest;
  const isMeant = (path: string): boolean =>
    format.isManifest(path) ||
    (!path.includes('/') && format.recognises?.(path, textFileAt(files, path)?.text ?? '') === true);
  return [...files.keys()].find(isMeant) ?? format.manifest;
}
