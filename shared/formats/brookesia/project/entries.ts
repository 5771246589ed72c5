import { textFileAt, type ThemeFiles } from '../../../theme/files';
import type { Viewing } from '../../contract/viewing';
import { entry, STOCK_ENTRIES } from '../entry';
import { fieldOf, textOf, valueOfFile, type Value } from '../language/value';

export function rootOf(files: ThemeFiles, path: string): Value | undefined {
  const file = textFileAt(files, path);
  return file && valueOfFile(file);
}

const known = new WeakMap<ThemeFiles, string[]>();

/** The entry files, which lie at the top of the folder: light first, then dark. Broken ones count, so that they are checked. */
export function entriesOf(files: ThemeFiles): string[] {
  const entries = known.get(files) ?? findEntries(files);
  known.set(files, entries);
  return entries;
}

function findEntries(files: ThemeFiles): string[] {
  const candidates = [...files.keys()].filter((path) => /^[^./][^/]*\.json$/i.test(path));
  const isEntry = (path: string): boolean => {
    const root = rootOf(files, path);
    if (entry.recognises?.(path, textFileAt(files, path)?.text ?? '')) return true;
    if (textOf(fieldOf(root, 'type')) === 'constant') return false;
    return (
      entry.isManifest(path) || (fieldOf(root, 'id') !== undefined && fieldOf(root, 'assets') !== undefined)
    );
  };
  const found = candidates.filter(isEntry);
  const rank = (path: string): number =>
    STOCK_ENTRIES.includes(path) ? STOCK_ENTRIES.indexOf(path) : STOCK_ENTRIES.length;
  return (found.length > 0 ? found : candidates).sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
}

export function chosenEntry(files: ThemeFiles, { entry: wanted }: Viewing = {}): string {
  return wanted !== undefined && files.has(wanted) ? wanted : (entriesOf(files)[0] ?? entry.manifest);
}

export function entryName(path: string): string {
  return path.replace(/\.json$/i, '');
}
