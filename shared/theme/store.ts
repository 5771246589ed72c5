import { decodeText, describeEncodingFault } from '../document/encoding';
import { messageOf, StudioError } from '../errors';
import { LIMITS, MB } from '../limits';
import { formatBytes } from '../wording';
import {
  indexFiles,
  type BlockedFile,
  type StoredFile,
  type TextFile,
  type ThemeFile,
  type ThemeFiles,
} from './files';
import { inspectFont, isFontName } from './font-info';
import { inspectPicture, pictureTypeOfName } from './picture-info';
import { revisionOf } from './revision';

/** Where a theme's bytes are: a folder, or an archive held in memory. */
export interface ThemeStore {
  list(): Promise<(StoredFile | BlockedFile)[]>;
  /** @param limit Reads no more than this many bytes. */
  read(path: string, limit?: number): Promise<Uint8Array>;
}

/** Enough to hold any picture that fits a budget whole, and the header of any other. */
const INSPECTED_BYTES = 4 * MB;
/** A font's metrics may stand anywhere in it. */
const FONT_BYTES = 64 * MB;
const READS_AT_ONCE = 16;

/**
 * Reads the texts and inspects the pictures and fonts.
 * @param known An earlier reading, whose unchanged pictures need no second look.
 */
export async function readThemeFiles(
  store: ThemeStore,
  isText: (path: string) => boolean,
  known?: ThemeFiles,
): Promise<ThemeFiles> {
  const read = async (entry: StoredFile | BlockedFile): Promise<ThemeFile> => {
    if ('reason' in entry) return entry;
    const earlier = known?.get(entry.path);
    const isUnchanged = earlier?.kind === 'asset' && earlier.revision === entry.revision;
    return isUnchanged ? earlier : readFile(store, entry, isText(entry.path));
  };
  const entries = await store.list();
  const files: ThemeFile[] = [];
  for (let start = 0; start < entries.length; start += READS_AT_ONCE) {
    files.push(...(await Promise.all(entries.slice(start, start + READS_AT_ONCE).map(read))));
  }
  return indexFiles(files);
}

async function readFile(store: ThemeStore, entry: StoredFile, isText: boolean): Promise<ThemeFile> {
  const { path, bytes } = entry;
  if (isText && bytes > LIMITS.textBytes) {
    const reason = `is ${formatBytes(bytes)}, over the limit of ${formatBytes(LIMITS.textBytes)} for a text file`;
    return { kind: 'blocked', path, reason };
  }
  try {
    if (isText) {
      const content = await store.read(path);
      const [stored, decoded] = [
        { path, bytes: content.length, revision: revisionOf(content) },
        decodeText(content),
      ];
      return 'text' in decoded
        ? { kind: 'text', ...stored, ...decoded }
        : { kind: 'asset', ...stored, undecoded: decoded };
    }
    if (isFontName(path))
      return { kind: 'asset', ...entry, font: inspectFont(await store.read(path, FONT_BYTES)) };
    if (!pictureTypeOfName(path)) return { kind: 'asset', ...entry };
    const start = await store.read(path, INSPECTED_BYTES);
    return { kind: 'asset', ...entry, picture: await inspectPicture(start, bytes <= INSPECTED_BYTES) };
  } catch (error) {
    return { kind: 'blocked', path, reason: `cannot be read (${messageOf(error)})` };
  }
}

/** Reads one file that lies in no theme yet. */
export function fileOfBytes(path: string, content: Uint8Array, isText: boolean): Promise<ThemeFile> {
  return readFile(
    memoryStore(new Map([[path, content]])),
    { path, bytes: content.length, revision: '' },
    isText,
  );
}

/** The same for a file that must be text. @param name What to call it in an error. */
export async function textFileOfBytes(path: string, content: Uint8Array, name: string): Promise<TextFile> {
  const file = await fileOfBytes(path, content, true);
  if (file.kind === 'text') return file;
  if (file.kind === 'blocked') throw new StudioError('limit/text', `${name} ${file.reason}.`);
  throw new StudioError(
    'text/encoding',
    file.undecoded ? describeEncodingFault(name, file.undecoded) : `${name} is not text.`,
  );
}

export function memoryStore(contents: ReadonlyMap<string, Uint8Array>): ThemeStore {
  return {
    list: () =>
      Promise.resolve(Array.from(contents, ([path, { length }]) => ({ path, bytes: length, revision: '' }))),
    read: (path, limit) => {
      const bytes = contents.get(path);
      return bytes ? Promise.resolve(bytes.subarray(0, limit)) : Promise.reject(new Error(`No file ${path}`));
    },
  };
}
