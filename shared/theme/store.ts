import { decodeText } from '../document/encoding';
import { messageOf } from '../errors';
import { LIMITS, MB } from '../limits';
import { formatBytes } from '../wording';
import { indexFiles, type BlockedFile, type StoredFile, type ThemeFile, type ThemeFiles } from './files';
import { inspectPicture, pictureTypeOfName } from './picture-info';

/** Where a theme's bytes are: a folder, or an archive held in memory. */
export interface ThemeStore {
  list(): Promise<(StoredFile | BlockedFile)[]>;
  /** @param limit Reads no more than this many bytes. */
  read(path: string, limit?: number): Promise<Uint8Array>;
}

/** Enough to hold any picture that fits a budget whole, and the header of any other. */
const INSPECTED_BYTES = 4 * MB;

/**
 * Reads the texts and inspects the pictures.
 * @param known An earlier reading, whose unchanged pictures need no second look.
 */
export async function readThemeFiles(
  store: ThemeStore,
  isText: (path: string) => boolean,
  known?: ThemeFiles,
): Promise<ThemeFiles> {
  const files: ThemeFile[] = [];
  for (const entry of await store.list()) {
    const earlier = known?.get(entry.path);
    if ('reason' in entry) files.push(entry);
    else if (earlier?.kind === 'asset' && earlier.revision === entry.revision) files.push(earlier);
    else files.push(await readFile(store, entry, isText(entry.path)));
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
    if (isText) return { kind: 'text', ...entry, ...decodeText(await store.read(path)) };
    if (!pictureTypeOfName(path)) return { kind: 'asset', ...entry };
    const start = await store.read(path, INSPECTED_BYTES);
    return { kind: 'asset', ...entry, picture: inspectPicture(start, bytes <= INSPECTED_BYTES) };
  } catch (error) {
    return { kind: 'blocked', path, reason: `cannot be read (${messageOf(error)})` };
  }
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
