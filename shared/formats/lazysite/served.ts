// Which of a folder's files go to a site. All of assets/ becomes public there, so it goes by type.
import { cssOf, isRelative, scanCss } from '../../css/stylesheet';
import { stringsAt } from '../../document/json-value';
import { decodePath, encodePath, parseUrl } from '../../document/url';
import { isHidden, isPictureOrFont, mayBelong } from '../../theme/file-kinds';
import { containedPath, languageOf, type TextFile, type ThemeFiles } from '../../theme/files';
import { storedPath } from '../../theme/unicode-names';
import { MANIFEST } from './entry';
import { ASSETS, manifestFile, manifestOf } from './manifest';
import { rootBlock, TOKENS_FILE, tokensOf } from './tokens';

/** A web server could run these, under any further ending too, and the engine does not refuse them. */
export const EXECUTABLE = /\.(pl|pm|f?cgi|shtml?|phtml|php[345s]?|phar|htaccess|htpasswd)(\.|$)/i;
/** What a page loads, beside pictures and fonts. */
const WEB_TYPES = /\.(css|m?js|webmanifest|mp4|webm|og[gv]|mp3|vtt)$/i;
const KEY_STORE = /\.(key|p8|p12|pfx|ppk|jks|keystore|kdbx)$/i;

export function stylesheetsOf(files: ThemeFiles): TextFile[] {
  return [...files.values()].filter(
    (file): file is TextFile =>
      file.kind === 'text' && file.path.startsWith(ASSETS) && languageOf(file.path) === 'css',
  );
}

/** The path in the theme that a stylesheet's address leads to. Undefined for one that is not relative. */
export function pathOfAddress(url: string, sheetPath: string): string | undefined {
  if (!isRelative(url) || url.startsWith('/')) return undefined;
  const address = parseUrl(url, `https://theme.invalid/theme/${encodePath(sheetPath)}`);
  return decodePath(address?.pathname ?? '').replace(/^\/theme\//, '');
}

/** The paths that `files` lists and that the stylesheets and tokens load, as they are written. */
export function namedPaths(files: ThemeFiles): string[] {
  const sheets = [
    ...stylesheetsOf(files).map((sheet) => [sheet.path, cssOf(sheet)] as const),
    [ASSETS + TOKENS_FILE, scanCss(rootBlock(tokensOf(manifestFile(files)).tokens))] as const,
  ];
  const loaded = sheets.flatMap(([path, { addresses }]) =>
    addresses.flatMap(({ url }) => pathOfAddress(url, path) ?? []),
  );
  return [
    ...stringsAt(manifestOf(files), '/files').flatMap((item) => containedPath(item) ?? []),
    ...loaded.filter((path) => path.startsWith(ASSETS)),
  ];
}

const named = new WeakMap<ThemeFiles, Set<string>>();

/** A web file in assets/, or any other file that the theme names. */
export function isServed(path: string, files: ThemeFiles): boolean {
  const isBarred = isHidden(path) || EXECUTABLE.test(path) || KEY_STORE.test(path);
  if (isBarred || path === MANIFEST || path === ASSETS + TOKENS_FILE) return false;
  if (path.startsWith(ASSETS) && mayBelong(path) && (isPictureOrFont(path) || WEB_TYPES.test(path)))
    return true;
  const paths = named.get(files) ?? new Set(namedPaths(files).map((each) => storedPath(files, each)));
  named.set(files, paths);
  return paths.has(path);
}
