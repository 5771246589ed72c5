// Pictures and fonts from outside the theme, on their way into it.
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { extensionsFor } from '../../shared/theme/asset-content';
import { isOwn, type ThemeFile, type ThemeFiles } from '../../shared/theme/files';
import { atFreePath } from '../../shared/theme/free-path';
import { inKnownFolders, portablePath, requireFreePath } from '../../shared/theme/new-path';
import { extensionOf } from '../../shared/theme/picture-info';
import { formatBytes, formatNumber } from '../../shared/wording';
import { call } from '../platform/bridge';
import { bytesOf } from '../platform/files';
import { hashOf, storeFile } from './assets';
import type { ThemeDocument } from './theme-document';

export interface Incoming {
  bytes: Uint8Array;
  /** Gives a name or a path an extension that suits the content, and leaves one that does. */
  suited: (name: string) => string;
}

const CONVERTIBLE = ['woff', 'woff2', 'svg', 'webp', 'gif', 'avif'];

/**
 * Stores a picture or a font, and gives it at a free path of the format's, or as the theme has it already.
 * The document stays as it is: pass the file in `contents` of `editFiles`, with the edits that use it.
 */
export async function importAsset(doc: ThemeDocument, dropped: File): Promise<ThemeFile> {
  const { bytes, suited } = await readIncoming(doc, dropped);
  const usual = portablePath(doc.design.assets.pathFor(doc.files, suited(dropped.name)));
  const stored = await storeFile(doc, inKnownFolders(doc.files, usual), bytes);
  const namesake = doc.files.get(stored.path);
  if (namesake && (await isCopyOf(doc, stored, namesake))) return namesake;
  const file = atFreePath(doc.files, stored);
  if (!doc.files.has(file.path)) requireFreePath(doc.files, doc.buffers.state.saved, file.path);
  requireRoom(doc.files, file, dropped.name);
  return file;
}

/** @param stored A file in the asset store. */
export async function isCopyOf(
  { handle }: ThemeDocument,
  stored: ThemeFile,
  own: ThemeFile | undefined,
): Promise<boolean> {
  if (own?.kind !== 'asset' || stored.kind !== 'asset' || own.bytes !== stored.bytes) return false;
  return (await hashOf(handle, own)) === stored.copy;
}

/** Converts what the target cannot read. Throws, naming the file and the cause, when it is no whole picture or font. */
export async function readIncoming(doc: ThemeDocument, file: File): Promise<Incoming> {
  const given = await bytesOf(file).catch((error: unknown) => {
    if (error instanceof StudioError) throw error;
    throw new StudioError(
      'file/unreadable',
      `${file.name} cannot be read. If it is a folder, drop its files.`,
    );
  });
  const incoming = await judge(file.name, given);
  const name = incoming.suited(file.name);
  if (targetTakes(doc, name) || !CONVERTIBLE.includes(extensionOf(name))) return incoming;
  return judge(file.name, await call('convertAsset', { name: file.name, bytes: given }));
}

async function judge(fileName: string, bytes: Uint8Array): Promise<Incoming> {
  const extensions = await extensionsFor(fileName, bytes);
  return {
    bytes,
    suited: (name) =>
      extensions.includes(extensionOf(name)) ? name : name.replace(/(\.[^./]*)?$/, `.${extensions[0]}`),
  };
}

/** Whether the target reads a picture or a font of this name. */
export function targetTakes({ design, files }: ThemeDocument, name: string): boolean {
  try {
    design.assets.pathFor(files, name);
    return true;
  } catch {
    return false;
  }
}

/** Throws when the theme would be too large to open again with this file in it. */
export function requireRoom(files: ThemeFiles, added: ThemeFile, name: string): void {
  const all = [...new Map(files).set(added.path, added).values()].filter(({ path }) => isOwn(path));
  const past = (limit: string): string => `${name} would take the theme past the limit of ${limit}.`;
  if (all.length > LIMITS.files)
    throw new StudioError('limit/files', past(`${formatNumber(LIMITS.files)} files`));
  if (all.reduce((sum, file) => sum + (file.kind === 'blocked' ? 0 : file.bytes), 0) > LIMITS.unpackedBytes)
    throw new StudioError('limit/unpacked', past(formatBytes(LIMITS.unpackedBytes)));
}
