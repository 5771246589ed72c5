// The one contract between the window and the main process, over Electron's IPC or a browser's loopback.
import * as v from 'valibot';
import {
  CatalogCredentialSchema,
  MOST_NOTE_CHARACTERS,
  TRACKS,
  type Features,
  type Links,
  type Review,
} from '../catalog';
import type { CommandId } from './commands';
import { ENCODINGS } from '../document/encoding';
import type { JsonObject } from '../document/json-value';
import type { Failure } from '../errors';
import type { Version } from '../history';
import { LIMITS } from '../limits';
import type { Report } from '../palette/carry';
import { ROLES } from '../palette/roles';
import { PreferencesSchema, type Preferences, type RecentTheme } from '../settings';
import type { TextFile, ThemeFile } from '../theme/files';
import type { PackingReport } from '../theme/packing';
import { UnsavedSchema, type Unsaved } from '../theme/unsaved';

const name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const bytes = v.custom<Uint8Array>((input) => input instanceof Uint8Array, 'Expected bytes');
const upTo = (most: number): v.GenericSchema<number> => v.pipe(v.number(), v.minValue(0), v.maxValue(most));
const color = v.strictObject({ red: upTo(255), green: upTo(255), blue: upTo(255), alpha: upTo(1) });
const nothing = v.strictObject({});
const unsaved = v.pipe(v.array(UnsavedSchema), v.maxLength(LIMITS.files));
const editedText = { path: name, text: v.string(), encoding: v.picklist(ENCODINGS) };

/** Types vanish at run time, so the main process checks every request against these. `theme` is an `OpenedTheme`'s handle. */
export const REQUESTS = {
  start: nothing,
  setPreferences: v.partial(PreferencesSchema),
  listStarters: nothing,
  listRecents: nothing,
  forgetRecent: v.strictObject({ path: name }),

  readBlankStarter: v.strictObject({ format: name }),
  createTheme: v.strictObject({ format: name, starter: name, name: v.optional(name) }),
  openTheme: v.strictObject({ path: name }),
  /** For a drop in a browser, which has contents but no path. */
  importTheme: v.strictObject({
    name,
    files: v.pipe(v.array(v.strictObject({ path: name, bytes })), v.nonEmpty(), v.maxLength(LIMITS.files)),
  }),
  closeTheme: v.strictObject({ theme: name }),
  /** `references` are the folders of apps to show it on. Their files come along, and `readFile` reaches them. */
  rereadTheme: v.strictObject({ theme: name, references: v.pipe(v.array(name), v.maxLength(100)) }),
  readFile: v.strictObject({ theme: name, path: name }),
  /** Saves all or none. Declines when another program has changed one of them. */
  saveFiles: v.strictObject({ theme: name, unsaved }),
  readDraft: v.strictObject({ theme: name }),
  /** With no edits, deletes the draft. */
  keepDraft: v.strictObject({ theme: name, unsaved }),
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
    texts: v.array(v.strictObject(editedText)),
  }),
  importPicture: v.strictObject({
    theme: name,
    source: v.strictObject({ file: name, pointer: v.string() }),
    name,
    bytes,
  }),

  /** Makes a theme of that format among the studio's own. */
  convertPalette: v.strictObject({
    format: name,
    name,
    colors: v.array(v.strictObject({ name: v.string(), role: v.optional(v.picklist(ROLES)), color })),
  }),
  readPictureStamps: v.strictObject({ theme: name }),
  /** `current` is the file that the place has now, and `stamp` stands for what the picture shows. */
  writeStorePicture: v.strictObject({
    theme: name,
    stem: name,
    current: v.optional(name),
    bytes,
    stamp: name,
  }),
  /** A picture or a token file. It replaces nothing. */
  exportFile: v.strictObject({
    theme: name,
    folder: name,
    name: v.pipe(name, v.regex(/^[\w.-]+\.(png|json|css)$/)),
    bytes,
  }),

  /** Without `replace`, these two fail with `export/exists` where another file is in the way. */
  exportTheme: v.strictObject({ theme: name, folder: name, replace: v.optional(v.boolean()) }),
  exportFolder: v.strictObject({ theme: name, folder: name, replace: v.optional(v.boolean()) }),
  /** `catalog` is a catalog's name or URL. Secrets stay in the main process, and are never sent back. */
  signInToCatalog: v.strictObject({ catalog: name, credential: CatalogCredentialSchema }),
  /** Forgets the secret of a catalog or a site. */
  signOut: v.strictObject({ destination: name }),
  publish: v.strictObject({
    theme: name,
    catalog: name,
    track: v.optional(v.picklist(TRACKS)),
    notes: v.optional(v.pipe(v.string(), v.maxLength(MOST_NOTE_CHARACTERS))),
  }),
  /** The id for a theme whose files state none, given what follows from its name. */
  settleId: v.strictObject({ theme: name, id: name, isNamed: v.boolean() }),
  /** What the catalog has under `id`. */
  readStanding: v.strictObject({ theme: name, catalog: name, id: name }),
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
  install: v.strictObject({ theme: name, folder: name, isDryRun: v.optional(v.boolean()) }),
  signInToSite: v.strictObject({ url: name, user: name, password: name, code: v.optional(v.string()) }),
  publishToSite: v.strictObject({ theme: name, url: name }),
  activateOnSite: v.strictObject({ url: name, name }),
  /** Reads a published repo back from its public address. */
  confirmHosted: v.strictObject({ theme: name, url: name }),
  cancelPublish: v.strictObject({ theme: name }),

  listFolder: v.strictObject({ path: v.optional(name) }),
  choosePath: v.strictObject({ kind: v.picklist(['theme', 'folder']), title: name, start: v.optional(name) }),
  openLink: v.strictObject({ url: v.pipe(name, v.regex(/^https?:\/\//)) }),
  revealTheme: v.strictObject({ theme: name }),
  setEdited: v.strictObject({ isEdited: v.boolean() }),
  /** After `closeRequested`, once the edits are saved or given up. */
  closeWindow: nothing,
};

interface Results {
  start: Startup;
  listStarters: Starter[];
  listRecents: (RecentTheme & { hasDraft: boolean })[];
  readBlankStarter: Starter;
  convertPalette: { folder: string; report: Report };
  /** By path, of the pictures that the studio made. */
  readPictureStamps: Record<string, string>;
  /** What the JSON should say. Null where a designer's own picture holds the place. */
  writeStorePicture: string | null;
  /** Where it went. */
  exportFile: string;
  createTheme: OpenedTheme;
  openTheme: OpenedTheme;
  importTheme: OpenedTheme;
  /** `failures` are of the references that could not be read. */
  rereadTheme: { files: ThemeFile[]; failures: Record<string, Failure> };
  readFile: Uint8Array;
  /** The files that were written. */
  saveFiles: TextFile[];
  /** `notice` says that a damaged draft was set aside. */
  readDraft: { unsaved: Unsaved[]; notice?: string };
  listHistory: { versions: Version[]; notices: string[] };
  readHistory: TextFile[];
  /** The folder's new path; null when it was deleted or moved elsewhere. */
  findRenamed: string | null;
  saveCopy: OpenedTheme;
  importPicture: ImportedPicture;
  exportTheme: PackedFile;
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
  | { type: 'command'; command: CommandId }
  | { type: 'open'; path: string }
  | { type: 'closeRequested' }
  | { type: 'publishStep'; theme: string; step: PublishStep }
  | { type: 'diskChanged'; theme: string }
  /** Work in the background has failed. */
  | { type: 'trouble'; message: string }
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
  /** The theme named on the command line, or the one that was left open or with unsaved edits. */
  path?: string;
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
}

export interface Starter extends OpenedTheme {
  id: string;
}

export interface ImportedPicture {
  /** What the JSON should say. */
  reference: string;
  /** What was done to make it fit. */
  summary: string;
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
}

export interface Standing extends Pick<PublishPlan, 'formerId'> {
  features: Features;
  /** Absent while signed out, or when nothing was submitted. */
  review?: Review;
  /** The live version, to be read by its handle until it is closed. */
  published?: { version: string; theme: OpenedTheme; changedAssets: string[] };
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
}

export interface FolderListing {
  path: string;
  parent?: string;
  entries: { name: string; path: string; kind: 'folder' | 'theme' | 'archive' }[];
}
