// An accented letter has two spellings in Unicode, composed (NFC) and decomposed (NFD). macOS gives files the second
// and keyboards type the first. The studio takes them for the same name. Targets do not, so bundles settle on one.
import type { ThemeFiles } from './files';

const NOT_ASCII = /[^\0-\x7F]/;
const indexes = new WeakMap<ThemeFiles, Map<string, string>>();

/** The path as the theme's file spells it. A path that names no file stays as it is. */
export function storedPath(files: ThemeFiles, path: string): string {
  if (!NOT_ASCII.test(path) || files.has(path)) return path;
  const index = indexes.get(files) ?? new Map(Array.from(files.keys(), (each) => [each.normalize(), each]));
  indexes.set(files, index);
  return index.get(path.normalize()) ?? path;
}

export function samePath(first: string | undefined, second: string): boolean {
  return first?.normalize() === second.normalize();
}

/** A name as Windows and macOS compare it. */
export function foldName(name: string): string {
  return (NOT_ASCII.test(name) ? name.normalize() : name).toLowerCase();
}

/**
 * Gives each file its name in a bundle, where references may be put together from pieces: composed, but for a
 * folder or file that the theme's texts only ever spell decomposed.
 * @param texts Called only if a name has two spellings.
 */
export function bundleNames(files: ThemeFiles, texts: () => string[]): (path: string) => string {
  let written: string | undefined;
  const isWritten = (name: string): boolean =>
    (written ??= texts().join('\n').toLowerCase()).includes(name.replace(/\.\w+$/, '').toLowerCase());
  const respell = (name: string): string => {
    const [composed, decomposed] = [name.normalize('NFC'), name.normalize('NFD')];
    return composed !== decomposed && isWritten(decomposed) && !isWritten(composed) ? decomposed : composed;
  };
  return (path) => {
    const name = NOT_ASCII.test(path) ? path.split('/').map(respell).join('/') : path;
    // A folder on Linux can hold both spellings, and then each keeps its own.
    return storedPath(files, name) === path ? name : path;
  };
}
