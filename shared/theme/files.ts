import type { EncodedText, EncodingFault } from '../document/encoding';
import { parseJson, type JsonDocument } from '../document/json-document';
import type { FontInfo } from './font-info';
import type { PictureInfo } from './picture-info';

/** A file as it is stored. `path` is relative to the theme, with forward slashes. */
export interface StoredFile {
  path: string;
  bytes: number;
  /** Changes whenever the content does. */
  revision: string;
}

export interface TextFile extends StoredFile, EncodedText {
  kind: 'text';
}

/** A file that is held as bytes. */
export interface AssetFile extends StoredFile {
  kind: 'asset';
  picture?: PictureInfo;
  font?: FontInfo;
  /** It should be text, but is in no encoding that the studio reads unasked. */
  undecoded?: EncodingFault;
  /** The SHA-256 of a copy in the studio's asset store, which is read in place of the folder's file. */
  copy?: string;
}

/** A file or folder that is there but is not read. */
export interface BlockedFile {
  kind: 'blocked';
  path: string;
  /** Completes the sentence that starts with its path. */
  reason: string;
}

export type ThemeFile = TextFile | AssetFile | BlockedFile;

/** All that a format knows of a theme. An edit makes a new map, so results can be cached by identity. */
export type ThemeFiles = ReadonlyMap<string, ThemeFile>;

/** Tools' folders, which can hold more files than any theme may. */
export const SKIPPED_FOLDERS: readonly string[] = ['.git', 'node_modules'];

/** Holds the studio's own notes about a theme. No bundle takes them. */
export const NOTES_FOLDER = '.theme-studio/';

export function isNote(path: string): boolean {
  return path.startsWith(NOTES_FOLDER) && path.endsWith('.json');
}

export function indexFiles(files: Iterable<ThemeFile>): ThemeFiles {
  return new Map(Array.from(files, (file) => [file.path, file]));
}

export function textFileAt(files: ThemeFiles, path: string): TextFile | undefined {
  const file = files.get(path);
  return file?.kind === 'text' ? file : undefined;
}

export function sameReading(old: ThemeFile | undefined, file: ThemeFile | undefined): boolean {
  if (old?.kind === 'blocked' || file?.kind === 'blocked')
    return JSON.stringify(old) === JSON.stringify(file);
  return old?.revision === file?.revision;
}

/** Whether two versions of a file hold the same, wherever each is stored. */
export function sameContent(a: ThemeFile | undefined, b: ThemeFile | undefined): boolean {
  if (a?.kind === 'text' && b?.kind === 'text') return a.text === b.text && a.encoding === b.encoding;
  if (a?.kind === 'asset' && b?.kind === 'asset' && a.copy !== undefined && a.copy === b.copy) return true;
  return a?.kind === b?.kind && sameReading(a, b);
}

/** The paths at which two versions of a theme differ in content. */
export function differingPaths(before: ThemeFiles, after: ThemeFiles): string[] {
  const paths = [...new Set([...before.keys(), ...after.keys()])];
  return paths.filter((path) => !sameContent(before.get(path), after.get(path)));
}

/** What was made, changed or deleted between two readings of a folder. */
export function changedPaths(before: ThemeFiles, after: ThemeFiles): string[] {
  const paths = [...new Set([...before.keys(), ...after.keys()])];
  return paths.filter((path) => !sameReading(before.get(path), after.get(path)));
}

/** The file at `path`, or the blocked folder that hides it. */
export function lookUp(files: ThemeFiles, path: string): ThemeFile | undefined {
  const file = files.get(path);
  if (file || !path.includes('/')) return file;
  const folder = lookUp(files, path.slice(0, path.lastIndexOf('/')));
  return folder?.kind === 'blocked' ? folder : undefined;
}

/** Drops empty and `.` segments; undefined when the path is absolute or could climb out of the theme. */
export function containedPath(path: string): string | undefined {
  if (/^(\/|[a-z]:)/i.test(path) || /[\\\0]/.test(path)) return undefined;
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  return segments.includes('..') ? undefined : segments.join('/');
}

/** Not a file of an app that the theme is only shown on. */
export function isOwn(path: string): boolean {
  return !/^(\.\.(\/|$)|\/|[a-z]:)/i.test(path);
}

const documents = new WeakMap<TextFile, JsonDocument>();

export function languageOf(path: string): 'json' | 'html' | 'css' {
  return /\.json$/i.test(path) ? 'json' : /\.tt$/i.test(path) ? 'html' : 'css';
}

/** Parses once for the preview, the controls and the checks. A file in another language holds nothing, and has no fault. */
export function jsonOf(file: TextFile): JsonDocument {
  const known = documents.get(file);
  if (known) return known;
  const document = parseJson(languageOf(file.path) === 'json' ? file.text : 'null');
  documents.set(file, document);
  return document;
}
