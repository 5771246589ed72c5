// The themes of a folder: a repo's entries, or the stylesheets of a lone theme.
import { isJsonArray, isJsonObject, stringAt, valueAt, type JsonObject } from '../../document/json-value';
import { decodePath, parseUrl } from '../../document/url';
import { folderOf } from '../../theme/asset-names';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import { storedPath } from '../../theme/unicode-names';
import type { Viewing } from '../contract/viewing';
import { commentStyle, parseComment } from './comment';
import { MANIFEST, PROPOSED_MANIFEST, REPO } from './entry';

/** Stands for a folder's address while that is not known. */
export const UNKNOWN_BASE = 'https://repo.invalid/folder/';
/** In the copy of a repo that was opened by its address: that address, and the files from outside its folder. */
export const ORIGIN_FILE = 'theme-studio.json';
export const ORIGIN_VERSION = 1;
const ELSEWHERE = '_remote/';

export interface ChatTheme {
  /** Its index in the repo's list, and the entry there. */
  listed?: { index: number; entry: string };
  /** Where its stylesheet lies or would lie. Absent when it is somewhere else. */
  path?: string;
  css?: TextFile;
  manifest?: TextFile;
  /** From the manifest, or else the comment. */
  fields?: JsonObject;
}

export function baseOf(files: ThemeFiles, viewing?: Viewing): string {
  const origin = textFileAt(files, ORIGIN_FILE);
  return viewing?.url ?? (origin && stringAt(jsonOf(origin).value, '/url')) ?? UNKNOWN_BASE;
}

/** The path in the folder that stands for an address. */
export function pathFor(address: string, base: string): string | undefined {
  const [url, folder] = [parseUrl(address), parseUrl('.', base.endsWith('/') ? base : `${base}/`)];
  if (!url || !folder || !/^https?:$/.test(url.protocol)) return undefined;
  const isInside = url.origin === folder.origin && url.pathname.startsWith(folder.pathname);
  return isInside
    ? decodePath(url.pathname.slice(folder.pathname.length))
    : `${ELSEWHERE}${url.host.replace(':', '_')}${decodePath(url.pathname)}`;
}

export function isElsewhere(path: string): boolean {
  return path.startsWith(ELSEWHERE);
}

/** A plugin's manifest has the proposed name too, and a `file`. */
export function isPluginManifest(file: TextFile): boolean {
  return file.path.endsWith(PROPOSED_MANIFEST) && valueAt(jsonOf(file).value, '/file') !== undefined;
}

function manifestIn(files: ThemeFiles, folder: string): TextFile | undefined {
  const named = (name: string): TextFile | undefined => textFileAt(files, storedPath(files, folder + name));
  const found = named(MANIFEST) ?? named(PROPOSED_MANIFEST);
  return found && !isPluginManifest(found) ? found : undefined;
}

function themeAt(files: ThemeFiles, path: string): ChatTheme {
  const [css, manifest] = [textFileAt(files, storedPath(files, path)), manifestIn(files, folderOf(path))];
  const json = manifest && jsonOf(manifest).value;
  return {
    path,
    css,
    manifest,
    fields: manifest ? (isJsonObject(json) ? json : {}) : css && parseComment(css.text),
  };
}

/** A repo often lists its own files by their public addresses, and then the address ends in the file's path. */
function localPath(files: ThemeFiles, entry: string, base: string): string | undefined {
  const path = pathFor(parseUrl(entry, base.endsWith('/') ? base : `${base}/`)?.href ?? '', base);
  if (path === undefined || !isElsewhere(path) || files.has(storedPath(files, path))) return path;
  const steps = path.split('/').slice(2);
  const isAbsolute = /^(https?:)?\/\//i.test(entry);
  return isAbsolute
    ? steps
        .map((_, index) => steps.slice(index).join('/'))
        .find((ending) => files.has(storedPath(files, ending)))
    : undefined;
}

export function themesOf(files: ThemeFiles, viewing?: Viewing): ChatTheme[] {
  const repo = textFileAt(files, REPO);
  if (!repo) return loneThemes(files);
  const entries = valueAt(jsonOf(repo).value, '/themes');
  return (isJsonArray(entries) ? entries : []).flatMap((entry, index) => {
    if (typeof entry !== 'string') return [];
    const path = localPath(files, entry, baseOf(files, viewing));
    return { ...(path !== undefined && themeAt(files, path)), listed: { index, entry } };
  });
}

/** A manifest does not name its stylesheet, and others beside it may be only parts. */
function loneThemes(files: ThemeFiles): ChatTheme[] {
  const all = [...files.keys()].filter((path) => /^[^/]+\.css$/i.test(path));
  const marked = all.filter(
    (path) => /\.theme\.css$/i.test(path) || commentStyle(textFileAt(files, path)?.text ?? ''),
  );
  const paths = marked.length > 0 ? marked : all;
  return paths.length > 0
    ? paths.map((path) => themeAt(files, path))
    : [{ ...themeAt(files, ''), path: undefined }];
}

export function nameOf({ fields, path, listed }: ChatTheme): string {
  const name = stringAt(fields, '/name')?.trim() ?? '';
  return name || ((path ?? listed?.entry)?.replace(/^.*\/|(\.theme)?\.css$/gi, '') ?? 'Untitled');
}
