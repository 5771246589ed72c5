// Files from outside the theme, on their way into it.
import { StudioError } from '../../../shared/errors';
import { LIMITS } from '../../../shared/limits';
import { extensionsFor } from '../../../shared/theme/asset-content';
import { isOwn, type ThemeFile, type ThemeFiles } from '../../../shared/theme/files';
import { extensionOf } from '../../../shared/theme/picture-info';
import { formatBytes, formatNumber } from '../../../shared/wording';
import { bytesOf } from '../../platform/files';

export interface Incoming {
  bytes: Uint8Array;
  /** Gives a name or a path an extension that suits the content, and leaves one that does. */
  suited: (name: string) => string;
}

/** Throws, naming the file and the cause, when it is no whole picture or font. */
export async function readIncoming(file: File): Promise<Incoming> {
  const bytes = await bytesOf(file).catch((error: unknown) => {
    if (error instanceof StudioError) throw error;
    throw new StudioError(
      'file/unreadable',
      `${file.name} cannot be read. If it is a folder, drop its files.`,
    );
  });
  const extensions = await extensionsFor(file.name, bytes);
  return {
    bytes,
    suited: (name) =>
      extensions.includes(extensionOf(name)) ? name : name.replace(/(\.[^./]*)?$/, `.${extensions[0]}`),
  };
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
