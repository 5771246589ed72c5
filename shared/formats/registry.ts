import { StudioError } from '../errors';
import { listOf } from '../wording';
import type { FormatEntry } from './format';
import { entry as i99dash } from './i99dash/entry';
import { entry as rlt } from './rlt/entry';

/** In the order that detection tries them. */
export const FORMATS: readonly FormatEntry[] = [i99dash, rlt];

export function formatById(id: string): FormatEntry {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  const known = FORMATS.map((candidate) => candidate.id);
  throw new StudioError('usage/format', `There is no format "${id}". Use ${listOf(known, 'or')}.`);
}

/** The format of the folder or archive that has these names at its top level. */
export function detectFormat(names: readonly string[]): FormatEntry | undefined {
  return FORMATS.find((format) => names.some((name) => format.isManifest(name)));
}

export function isManifestName(name: string): boolean {
  return detectFormat([name]) !== undefined;
}

export const ARCHIVE_EXTENSIONS: readonly string[] = [
  ...new Set(FORMATS.map(({ archive }) => archive.extension)),
];

/** What can be opened, for messages. */
export const OPENABLE = `a theme’s folder, its JSON manifest, or a ${listOf(
  ARCHIVE_EXTENSIONS.map((extension) => `.${extension}`),
  'or',
)} bundle`;
