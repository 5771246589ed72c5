import { peekText } from '../document/encoding';
import { StudioError } from '../errors';
import { listOf } from '../wording';
import { entry as brookesia } from './brookesia/entry';
import { entry as cumcord } from './cumcord/entry';
import type { FormatEntry } from './contract/format';
import { entry as i99dash } from './i99dash/entry';
import { entry as lazysite } from './lazysite/entry';
import { entry as rlt } from './rlt/entry';

/** In the order that detection tries them and the window offers them. */
export const FORMATS: readonly [FormatEntry, ...FormatEntry[]] = [i99dash, rlt, brookesia, lazysite, cumcord];

export function formatById(id: string): FormatEntry {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (format) return format;
  const known = FORMATS.map((candidate) => candidate.id);
  throw new StudioError('usage/format', `There is no format "${id}". Use ${listOf(known, 'or')}.`);
}

/** A folder of many JSON files is not read through to the end. */
const MOST_SNIFFED = 500;

export function mayBeManifest(name: string): boolean {
  return /^[^./][^/]*\.(json|css)$/i.test(name);
}

/** The format that has this file for its manifest. What it holds counts for more than its name. */
export function formatOfFile(name: string, bytes: Uint8Array): FormatEntry | undefined {
  if (!mayBeManifest(name)) return undefined;
  const text = peekText(bytes);
  return (
    FORMATS.find((format) => format.recognises?.(name, text) ?? format.isManifest(name)) ??
    FORMATS.find((format) => format.isManifest(name))
  );
}

/** The format of the folder or archive that has these names at its top level. */
export async function detectFormat(
  names: readonly string[],
  read: (name: string) => Promise<Uint8Array> | Uint8Array,
): Promise<FormatEntry | undefined> {
  const usual = FORMATS.flatMap((format) => names.filter((name) => format.isManifest(name)));
  for (const name of [...usual, ...names.filter(mayBeManifest).slice(0, MOST_SNIFFED)]) {
    const format = formatOfFile(name, await read(name));
    if (format) return format;
  }
  return undefined;
}

export const ARCHIVE_EXTENSIONS: readonly string[] = [
  ...new Set(FORMATS.map(({ archive }) => archive.extension)),
];

/** What can be opened, for messages. */
export const OPENABLE = `a theme’s folder, its JSON manifest, or a ${listOf(
  ARCHIVE_EXTENSIONS.map((extension) => `.${extension}`),
  'or',
)} bundle`;
