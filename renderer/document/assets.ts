// A document's pictures and fonts. Their bytes stay in the main process: in the folder, or until a save in the asset store.
import { encodeText } from '../../shared/document/encoding';
import type { AssetFile, ThemeFile } from '../../shared/theme/files';
import { call } from '../platform/bridge';
import type { ThemeDocument } from './theme-document';

/** @param theme The handle of the theme that the file is of. */
export async function readBytes(theme: string, file: ThemeFile): Promise<Uint8Array<ArrayBuffer>> {
  if (file.kind === 'text') return new Uint8Array(encodeText(file));
  const copy = file.kind === 'asset' ? file.copy : undefined;
  return new Uint8Array(await call('readFile', { theme, path: file.path, copy }));
}

const hashes = new WeakMap<AssetFile, string>();

/** Its SHA-256. */
export async function hashOf(theme: string, file: AssetFile): Promise<string> {
  const known = file.copy ?? hashes.get(file);
  if (known !== undefined) return known;
  const digest = await crypto.subtle.digest('SHA-256', await readBytes(theme, file));
  const hash = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
  hashes.set(file, hash);
  return hash;
}

/** Makes a file of the bytes, which an edit can then put into the document. */
export function storeFile({ handle }: ThemeDocument, path: string, bytes: Uint8Array): Promise<ThemeFile> {
  return call('storeFile', { theme: handle, path, bytes });
}

/** Call it before an edit replaces, renames or deletes these files, so that Undo can bring them back after a save. */
export async function keepAssets(doc: ThemeDocument, paths: readonly string[]): Promise<void> {
  const { files, saved } = doc.buffers.state;
  const uncopied = paths.filter((path) =>
    [files.get(path), saved.get(path)].some((file) => file?.kind === 'asset' && file.copy === undefined),
  );
  if (uncopied.length > 0)
    doc.buffers.noteCopies(await call('keepAssets', { theme: doc.handle, paths: uncopied }));
}
