import { isJsonArray, valueAt, type JsonValue } from '../../document/json-value';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import type { Viewing } from '../contract/viewing';
import { MANIFEST } from './entry';

export const ASSETS = 'assets/';

export function manifestFile(files: ThemeFiles): TextFile | undefined {
  return textFileAt(files, MANIFEST);
}

export function manifestOf(files: ThemeFiles): JsonValue | undefined {
  const file = manifestFile(files);
  return file && jsonOf(file).value;
}

/** What an upload leaves of a name. Perl takes a number for its digits, and `0` for no name. */
export function cleaned(name: JsonValue | undefined): string {
  const text =
    typeof name === 'string' || typeof name === 'number' ? String(name).replace(/[^\w-]/g, '') : '';
  return text === '0' ? '' : text;
}

/** The folder that an upload gives the theme. */
export function installedName(files: ThemeFiles): string {
  return cleaned(valueAt(manifestOf(files), '/name')).toLowerCase();
}

export function listedLayouts(files: ThemeFiles): string[] {
  const layouts = valueAt(manifestOf(files), '/layouts');
  return isJsonArray(layouts) ? [...new Set(layouts.map(cleaned).filter(Boolean))] : [];
}

/** Where the folder lies as it would on a site, the engine goes by the folders' names. */
export function placeOnSite({ folder = '' }: Viewing = {}): { layout: string; theme: string } | undefined {
  const [, layout, theme] = /(?:^|\/)layouts\/([\w-]+)\/themes\/([\w-]+)$/.exec(folder) ?? [];
  return layout && theme ? { layout, theme } : undefined;
}

export function assetsUrl(layout: string, theme: string): string {
  return `/lazysite-assets/${layout}/${theme}`;
}
