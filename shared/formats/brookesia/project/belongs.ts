import { isPictureOrFont, mayBelong } from '../../../theme/file-kinds';
import { isOwn, type ThemeFiles } from '../../../theme/files';
import { storedPath } from '../../../theme/unicode-names';
import { fieldOf, textOf } from '../language/value';
import { entriesOf, rootOf } from './entries';
import { writtenFragments } from './theme';

/** The entries and every fragment that any variant names, spelt as the firmware will ask for them. */
export function loadedPaths(files: ThemeFiles): string[] {
  const paths = new Set(entriesOf(files).flatMap((path) => [path, ...writtenFragments(files, path)]));
  return [...paths].filter(isOwn).sort();
}

/** A fragment that no entry names yet is known by its type, or by lying in a folder of fragments. */
export function belongs(path: string, files: ThemeFiles): boolean {
  // An app in the theme's folder draws with these. A .bin is a picture as LVGL stores it.
  if (!/\.json$/i.test(path)) return (isPictureOrFont(path) || /\.bin$/i.test(path)) && mayBelong(path);
  const loaded = loadedPaths(files).map((each) => storedPath(files, each));
  if (loaded.includes(path)) return true;
  const folder = path.replace(/[^/]*$/, '');
  const isAmongFragments = folder !== '' && loaded.some((other) => other.startsWith(folder));
  return mayBelong(path) && (isAmongFragments || textOf(fieldOf(rootOf(files, path), 'type')) === 'constant');
}
