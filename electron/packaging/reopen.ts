// No bundle leaves that the studio itself could not open again.
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import type { ArchiveFile } from '../../shared/node/archive';
import { isError } from '../../shared/theme/diagnostic';
import { formatBytes, formatNumber, quote } from '../../shared/wording';
import { loadStore, type Theme } from '../workspace/theme';
import { storeOf } from './archive-store';

function unopenable(cause: string, code = 'bundle/unopenable'): StudioError {
  return new StudioError(code, `The bundle is not made, since it could not be opened again: ${cause}`);
}

export function requireWithinLimits(files: number, bytes: number): void {
  if (files > LIMITS.files)
    throw unopenable(
      `it would hold ${formatNumber(files)} files, over the limit of ${formatNumber(LIMITS.files)}.`,
      'limit/files',
    );
  if (bytes > LIMITS.unpackedBytes)
    throw unopenable(
      `it would take ${formatBytes(bytes)}, over the limit of ${formatBytes(LIMITS.unpackedBytes)}.`,
      'limit/archive',
    );
}

/** Opens and checks the files as `check` would the archive. @param folder The one that they lie in, with its slash. */
export async function requireReopenable(
  { format }: Theme,
  files: ArchiveFile[],
  folder: string,
): Promise<void> {
  const slashed = files.find(({ path }) => path.includes('\\'));
  if (slashed)
    throw unopenable(
      `${quote(slashed.path)} has a backslash, which an archive takes for a folder. Rename it.`,
    );
  const opened = await loadStore(storeOf({ files, irregular: [] }, 'The bundle'), 'The bundle', format);
  for (const { path } of files) {
    const file = opened.files.get(path.slice(folder.length));
    if (!file) throw unopenable(`${quote(path)} would not be read from it. Rename it.`);
    if (file.kind === 'blocked') throw unopenable(`once packed, ${file.path} ${file.reason}.`);
  }
  const [error] = format.check(opened.files).filter(isError);
  if (error) throw unopenable(`once packed, ${error.file}:${error.line}:${error.column}: ${error.message}`);
}
