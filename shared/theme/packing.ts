import type { BundleEntry, Format } from '../formats/contract/format';
import type { Diagnostic } from './diagnostic';
import { isOwn, NOTES_FOLDER, type ThemeFile, type ThemeFiles } from './files';

export interface LeftOut {
  path: string;
  /** Completes the sentence that starts with its path. */
  reason: string;
}

/** What a bundle takes of a theme, what it does not, and what the designer should know before it goes out. */
export interface PackingReport {
  /** By their names in the bundle. */
  files: string[];
  leftOut: LeftOut[];
  diagnostics: Diagnostic[];
}

/** The paths of the theme's files that the entries are made from. */
export function packedPaths(entries: readonly BundleEntry[]): Set<string> {
  return new Set(entries.map(({ path, from = path }) => from));
}

/** What could not be read comes first among the left out, since the theme may need it. */
export function packingReport(
  format: Format,
  files: ThemeFiles,
  entries: readonly BundleEntry[],
): PackingReport {
  const packed = packedPaths(entries);
  const reasonFor = (file: ThemeFile): string => {
    if (file.kind === 'blocked') return file.reason;
    return format.belongs(file.path, files) ? 'is not used by the target' : 'is no part of the theme';
  };
  const leftOut = [...files.values()]
    .filter(({ path }) => isOwn(path) && !packed.has(path) && !path.startsWith(NOTES_FOLDER))
    .sort((a, b) => Number(b.kind === 'blocked') - Number(a.kind === 'blocked'))
    .map((file) => ({ path: file.path, reason: reasonFor(file) }));
  return { files: entries.map(({ path }) => path), leftOut, diagnostics: format.check(files) };
}

/** The report on a theme's own bundle, for a theme without errors. */
export function bundleReport(format: Format, files: ThemeFiles, entry?: string): PackingReport {
  return packingReport(format, files, format.bundle(files, entry).entries);
}
