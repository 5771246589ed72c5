import { StudioError } from '../errors';
import { listOf } from '../wording';
import type { Format } from './format';
import { i99dash } from './i99dash';

/** In the order that detection tries them. */
export const FORMATS: readonly Format[] = [i99dash];

export function formatById(id: string): Format {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  const known = FORMATS.map((candidate) => candidate.id);
  throw new StudioError('usage/format', `There is no format "${id}". Use ${listOf(known, 'or')}.`);
}

/** The format of the folder or archive that has these names at its top level. */
export function detectFormat(names: readonly string[]): Format | undefined {
  return FORMATS.find((format) => format.detect(names));
}

export const ARCHIVE_EXTENSIONS: readonly string[] = FORMATS.map((format) => format.archiveExtension);

/** What can be opened, for messages. */
export const OPENABLE = listOf(
  [...new Set(FORMATS.flatMap((format) => [format.manifest, `a .${format.archiveExtension} bundle`]))],
  'or',
);
