// The one contract between the window and the main process, over Electron's IPC or a browser's loopback.
import * as v from 'valibot';
import { CatalogCredentialSchema, MOST_NOTE_CHARACTERS, TRACKS, type Features, type Links } from '../catalog';
import { BRAND_REQUESTS, type BrandEvent, type BrandResults, type OpenedBrand } from './brand-api';
import type { CommandId } from './commands';
import { LIBRARY_REQUESTS, type LibraryResults } from './library-api';
import type { JsonObject } from '../document/json-value';
import type { Failure } from '../errors';
import type { RenderReport } from '../export/picture-options';
import type { HeldVersion } from '../held-version';
import type { Version } from '../history';
import { LIMITS } from '../limits';
import type { Report } from '../palette/carry';
import { ROLES } from '../palette/roles';
import { RecipeSchema } from '../pictures/recipe';
import type { KeptOriginal } from '../pictures/repaint';
import type { ReviewReport } from '../review/report';
import { PictureOptionsSchema, PreferencesSchema, type Preferences, type Tabs } from '../settings';
import type { AssetFile, ThemeFile } from '../theme/files';
import type { PictureType } from '../theme/picture-info';
import { CopySchema, UnsavedSchema, type UnsavedFile } from '../theme/unsaved';
import type { PackingReport } from '../theme/packing';
import { bytes } from './bytes';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const upTo = (most: number): v.GenericSchema<number> => v.pipe(v.number(), v.minValue(0), v.maxValue(most));
const color = v.strictObject({ red: upTo(255), green: upTo(255), blue: upTo(255), alpha: upTo(1) });
const namedColors = v.array(v.strictObject({ name: v.string(), role: v.optional(v.picklist(ROLES)), color }));
const nothing = v.strictObject({});
const unsaved = v.pipe(v.array(UnsavedSchema), v.maxLength(LIMITS.files));
const contents = v.pipe(v.array(v.omit(UnsavedSchema, ['revision'])), v.maxLength(LIMITS.files));
/** A page makes its id up when it starts. It becomes part of a file's name. */
const page = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
const side = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(16_384));
const slot = v.object({
  label: name,
  stem: name,
  referencePrefix: v.string(),
  types: v.pipe(v.array(v.custom<PictureType>((type) => typeof type === 'string')), v.readonly()),
  maxBytes: v.number(),
  width: side,
  height: side,
  sizing: v.picklist(['exact', 'crop', 'shrink']),
});

/** Types vanish at run time, so the main process checks every request against these. `theme` is an `OpenedTheme`'s handle. */
export const REQUESTS = {
  ...BRAND_REQUESTS,
  start: v.strictObject({ page }),
  setPreferences: v.partial(PreferencesSchema),
  listStarters: nothing,
  ...LIBRARY_REQUESTS,

  readBlankStarter: v.strictObject({ format: name }),
  createTheme: v.strictObject({ format: name, starter: name, name: v.optional(name) }),
  openTheme: v.strictObject({ path: name }),
  /** A theme or a brand, whichever is there. */
  openPath: v.strictObject({ path: name }),
  /** For a drop in a browser, which has contents but no path. */
  importTheme: v.strictObject({
    name,
    files: v.pipe(v.array(v.strictObject({ path: name, bytes })), v.nonEmpty(), v.maxLength(LIMITS.files)),
  }),
  closeTheme: v.strictObject({ theme: name }),
  /** `references` are the folders of apps to show it on. Their files come along, and `readFile` reaches them. */
  rereadTheme: v.strictObject({ theme: name, references: v.pipe(v.array(name), v.maxLength(100)) }),
  /** `copy` is an `AssetFile`'s. */
  readFile: v.strictObject({ theme: name, path: name, copy: v.optional(CopySchema) }),
  /** Puts bytes in the asset store, and gives them as a file that the theme could have. */
  storeFile: v.strictObject({ theme: name, path: name, bytes }),
  /** The same, after fitting the picture to a slot. */
  storePicture: v.strictObject({ theme: name, slot, name, bytes }),
  /** Gives a web font as TTF or OTF, and a picture as PNG. */
  convertAsset: v.strictObject({ name, bytes }),
  /** Copies the folder's files into the asset store, so that replacing or deleting them can be undone. */
  keepAssets: v.strictObject({ theme: name, paths: v.pipe(v.array(name), v.maxLength(LIMITS.files)) }),
  /** Puts a photo or a logo in the asset store, as an original for a recipe. */
  storeOriginal: v.strictObject({ theme: name, name, bytes }),
  /** Paints a picture into the asset store. `contents` are the files that differ from the folder's. */
  paintPicture: v.strictObject({ theme: name, recipe: RecipeSchema, slot, contents }),
  /** Saves all or none. Declines when another program has changed one of them. */
  saveFiles: v.strictObject({ theme: name, unsaved }),
  /** Takes over the unsaved edits of a page that has gone. */
  claimDraft: v.strictObject({ theme: name, page }),
  /** With no edits, deletes the draft. */
  keepDraft: v.strictObject({ theme: name, page, unsaved }),
  listHistory: v.strictObject({ theme: name }),
  readHistory: v.strictObject({ theme: name, time: v.pipe(v.number(), v.safeInteger()) }),
  /** Sends `diskChanged` until the theme is closed. */
  watchTheme: v.strictObject({ theme: name }),
  /** For a theme whose folder has gone. */
  findRenamed: v.strictObject({ theme: name }),
  /** Without `parent`, the copy goes among the studio's own themes. */
  saveCopy: v.strictObject({
    theme: name,
    parent: v.optional(name),
    /** Puts it beside its original instead, in a folder that is named after this. */
    besideAs: v.optional(name),
    /** The copy takes over what its original has published. */
    isSameTheme: v.optional(v.boolean()),
    /** All texts, and the other files that differ from the folder's. */
    contents,
  }),

  /** Makes a theme of that format among the studio's own. */
  convertPalette: v.strictObject({
    format: name,
    name,
    author: v.optional(v.string()),
    colors: namedColors,
    otherHalf: v.optional(namedColors),
  }),
  /** A picture or a token file. It replaces nothing. */
  exportFile: v.strictObject({
    theme: name,
    folder: name,
    name: v.pipe(name, v.regex(/^[\w.-]+\.(png|json|css)$/)),
    bytes,
  }),

  /** Without `replace`, these three fail with `export/exists` where another file is in the way. */
  exportTheme: v.strictObject({ theme: name, folder: name, replace: v.optional(v.boolean()) }),
  exportFolder: v.strictObject({ theme: name, folder: name, replace: v.optional(v.boolean()) }),
  /** Sends `exportProgress`. `contents` are the files that differ from the folder's. */
  exportPictures: v.strictObject({
    theme: name,
    folder: name,
    replace: v.optional(v.boolean()),
    contents,
    views: v.pipe(v.array(name), v.maxLength(LIMITS.files)),
    // The rest of a viewing only chooses among the theme's own data, and names no file.
    viewing: v.looseObject({ screens: v.pipe(v.array(name), v.maxLength(100)) }),
    picture: PictureOptionsSchema,
  }),
  /** `exportPictures` then ends with what it has written. */
  cancelExport: v.strictObject({ theme: name }),
  /** `catalog` is a catalog's name or URL. Secrets stay in the main process, and are never sent back. */
  signInToCatalog: v.strictObject({ catalog: name, credential: CatalogCredentialSchema }),
  /** Answers `proxySignIn`. Without an account, the requests that wait for it fail. */
  signInToProxy: v.strictObject({
    proxy: name,
    account: v.optional(v.strictObject({ user: v.string(), password: name })),
  }),
  /** Forgets the secret of a catalog or a site. */
  signOut: v.strictObject({ destination: name }),
  publish: v.strictObject({
    theme: name,
    catalog: name,
    /** It goes out under this one, which its folder gets only once the catalog has it. */
    version: v.optional(name),
    track: v.optional(v.picklist(TRACKS)),
    notes: v.optional(v.pipe(v.string(), v.maxLength(MOST_NOTE_CHARACTERS))),
  }),
  /** The id for a theme whose files state none, given what follows from its name. */
  settleId: v.strictObject({ theme: name, id: name, isNamed: v.boolean() }),
  /** What the catalog has under `id`: by default the one that the folder last published there, or else the theme's. */
  readStanding: v.strictObject({ theme: name, catalog: name, id: v.optional(name) }),
  /** The id that the saved theme would have in that catalog, and whose place it would take. */
  planPublish: v.strictObject({ theme: name, catalog: name }),
  browseCatalog: v.strictObject({
    catalog: name,
    format: name,
    category: v.optional(name),
    search: v.optional(v.pipe(v.string(), v.maxLength(200))),
    offset: v.pipe(v.number(), v.integer(), v.minValue(0)),
  }),
  /** Downloads a listed bundle, and opens a copy of it. */
  openListed: v.strictObject({ catalog: name, id: v.optional(name), bundleUrl: name, bundleSha256: name }),
  /** `folder` is the app's. */
  install: v.strictObject({
    theme: name,
    folder: name,
    isDryRun: v.optional(v.boolean()),
    /** The theme's own list takes the place of the folder's. */
    replaces: v.optional(v.boolean()),
  }),
  signInToSite: v.strictObject({ url: name, user: name, password: name, code: v.optional(v.string()) }),
  publishToSite: v.strictObject({ theme: name, url: name }),
  activateOnSite: v.strictObject({ url: name, name }),
  /** Reads a published repo back from its public address. */
  confirmHosted: v.strictObject({ theme: name, url: name }),
  cancelPublish: v.strictObject({ theme: name }),

  /** `path` is a theme's or a brand's. Without `data`, none of the designer's own is shown. */
  writeReview: v.strictObject({
    path: name,
    folder: name,
    replace: v.optional(v.boolean()),
    data: v.optional(name),
  }),
  cancelReview: v.strictObject({ path: name }),
  showReview: v.strictObject({ file: name, how: v.picklist(['open', 'reveal']) }),

  listFolder: v.strictObject({ path: v.optional(name) }),
  choosePath: v.strictObject({ kind: v.picklist(['theme', 'folder']), title: name, start: v.optional(name) }),
  openLink: v.strictObject({ url: v.pipe(name, v.regex(/^https?:\/\//)) }),
  revealTheme: v.strictObject({ theme: name }),
  setEdited: v.strictObject({ isEdited: v.boolean() }),
  /** After `closeRequested`, once the edits are saved or given up. */
  closeWindow: nothing,
};

interface Results extends BrandResults, LibraryResults {
  start: Startup;
  listStarters: Starter[];
  readBlankStarter: Starter;
  convertPalette: { folder: string; report: Report };
  /** Where it went. */
  exportFile: string;
  createTheme: OpenedTheme;
  openTheme: OpenedTheme;
  openPath: OpenedTheme | OpenedBrand;
  importTheme: OpenedTheme;
  /** `failures` are of the references that could not be read. */
  rereadTheme: { files: ThemeFile[]; failures: Record<string, Failure> };
  readFile: Uint8Array;
  /** The files that were written. */
  saveFiles: ThemeFile[];
  storeFile: ThemeFile;
  /** `summary` says what was done to make it fit. */
  storePicture: { file: ThemeFile; summary: string };
  convertAsset: Uint8Array;
  keepAssets: AssetFile[];
  storeOriginal: KeptOriginal;
  paintPicture: AssetFile;
  /** `others` are the times of further drafts of the theme, which wait for later openings. */
  claimDraft: { files: UnsavedFile[]; others: number[]; notices: string[] };
  listHistory: { versions: Version[]; notices: string[] };
  /** `missing` are the version's files of which no copy is left. */
  readHistory: { files: ThemeFile[]; missing: string[]; listsAssets: boolean };
  /** The folder's new path; null when it was deleted or moved elsewhere. */
  findRenamed: string | null;
  saveCopy: OpenedTheme;
  exportTheme: PackedFile;
  exportPictures: RenderReport;
  signInToCatalog: SignedIn;
  settleId: string;
  readStanding: Standing;
  planPublish: PublishPlan;
  browseCatalog: CatalogPage;
  openListed: OpenedTheme;
  publish: Publication;
  install: Installation;
  exportFolder: ExportedFolder;
  signInToSite: SignedIn;
  publishToSite: SitePublication;
  confirmHosted: { importUrl: string; summary: string };
  writeReview: ReviewReport;
  listFolder: FolderListing;
  /** Null when the dialog was cancelled. */
  choosePath: string | null;
}

export type Method = keyof typeof REQUESTS;
export type Params<Name extends Method> = v.InferOutput<(typeof REQUESTS)[Name]>;
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it ends up as a function's return type
export type Result<Name extends Method> = Name extends keyof Results ? Results[Name] : void;
export type Handlers = { [Name in Method]: (params: Params<Name>) => Result<Name> | Promise<Result<Name>> };

/** Errors cross as data, since neither transport keeps an Error whole. */
export type Reply = { ok: true; value: unknown } | { ok: false; failure: Failure };

export type StudioEvent =
  | BrandEvent
  | { type: 'command'; command: CommandId }
  | { type: 'open'; path: string }
  | { type: 'closeRequested' }
  /** A proxy, given as `host:port`, asks for a password. */
  | { type: 'proxySignIn'; proxy: string; refusedUser?: string }
  | { type: 'reviewProgress'; path: string; share: number; label: string }
  | { type: 'publishStep'; theme: string; step: PublishStep }
  | { type: 'exportProgress'; theme: string; done: number; total: number }
  | { type: 'diskChanged'; theme: string }
  /** Work in the background has failed. */
  | { type: 'trouble'; message: string; theme?: string }
  /** A browser tab has lost its host, or has it back. */
  | { type: 'connection'; isUp: boolean }
  | { type: 'rebuilt' };

/** All that the window can reach. The preload script exposes it as `window.studio`. */
export interface Bridge {
  request(method: Method, params: unknown): Promise<Reply>;
  listen(listener: (event: StudioEvent) => void): void;
  /** Where a dropped file lies on disk; empty when the host cannot know. */
  pathOf(file: object): string;
}

export interface Startup {
  preferences: Preferences;
  /** Those that were open, those with unsaved edits, and the theme named on the command line. */
  tabs: Tabs;
  /** What had to be set aside, finished or rolled back. */
  notices: string[];
}

export interface OpenedTheme {
  handle: string;
  format: string;
  folder: string;
  files: ThemeFile[];
  /** Of several manifests, the one that it was opened by. */
  entry?: string;
  /** An archive or a drop is unpacked among the studio's own themes, and edited there. */
  isCopy?: boolean;
  /** The folder that had gone, whose texts this copy was made from. */
  rescuedFrom?: string;
  /** Of a new copy: the folders that its original found beside itself to be shown on, and the copy does not. */
  shownOn?: string[];
}

export interface Starter extends OpenedTheme {
  id: string;
}

export interface PackedFile {
  file: string;
  bytes: number;
  sha256: string;
  report: PackingReport;
}

export interface ExportedFolder {
  folder: string;
  /** What the designer has yet to do, or should know. */
  note: string;
  report: PackingReport;
}

export const PUBLISH_STEPS = ['check', 'pack', 'request', 'upload', 'submit', 'verify'] as const;
export type PublishStep = (typeof PUBLISH_STEPS)[number];

export interface Publication {
  id: string;
  version: string;
  /** `auto-approved` is live now; `pending` waits for a reviewer. */
  status: 'auto-approved' | 'pending';
  sha256: string;
  bytes: number;
  /** Absent while the catalog does not list it. */
  bundleUrl?: string;
  /** Addresses that outlive this version, where the catalog has them. */
  links?: Links;
  warning?: string;
}

export interface SignedIn {
  /** In its settled form. */
  destination: string;
  /** False where the system has no keyring, and the secret lasts only until the studio closes. */
  isKept: boolean;
}

export interface PublishPlan {
  id: string;
  /** The id that this folder last published there. */
  formerId?: string;
  /** The catalog has a theme of this id that was not published from this folder. */
  isTaken: boolean;
  /** The other publisher whose id it is. */
  otherOwner?: string;
}

export interface Standing extends Pick<PublishPlan, 'formerId' | 'otherOwner'> {
  /** The id that was looked up. */
  id: string;
  features: Features;
  /** The last submitted first. While signed out, only the live one. */
  versions: HeldVersion[];
  liveVersion?: string;
  /** The one of them that holds the saved theme's very files. */
  unchangedSince?: string;
  /** `unlisted` is the version that this folder last sent there, where that is not the live one. */
  signedOut?: { unlisted?: string };
  /** The owner's beta, or else the live version, to be read by its handle until it is closed. */
  published?: { version: string; isBeta: boolean; theme: OpenedTheme; changedAssets: string[] };
}

export interface CatalogPage {
  rows: JsonObject[];
  hasMore: boolean;
  /** Why the rows are those of an earlier visit. */
  offline?: string;
}

export interface SitePublication extends Pick<Publication, 'id' | 'version' | 'sha256' | 'bytes'> {
  site: string;
  /** The name under which it is now the site's active theme. */
  active: string;
  /** The name to activate in order to go back. */
  previous?: string;
  warnings: string[];
}

export interface Installation extends Placement, Pick<Publication, 'id' | 'version' | 'sha256' | 'bytes'> {
  /** From a dry run: why the folder does not look like the app's. */
  mismatch?: string;
}

export interface Placement {
  /** Where the theme now is. */
  folder: string;
  /** Where the copies that it replaced now are. */
  replaced: string[];
  /** Says why the app may not show the theme from there. */
  doubt?: string;
  /** The theme's own list as it went in, for the next install to tell what has been edited. */
  list?: string;
  /** Says what the folder's list keeps, against the theme's own. */
  kept?: string;
  /** The designer has not met that difference before. */
  isInDispute?: boolean;
  /** What is kept is this theme under a former id. */
  keepsFormerId?: boolean;
}

export interface FolderListing {
  path: string;
  parent?: string;
  entries: { name: string; path: string; kind: 'folder' | 'theme' | 'archive' }[];
}
