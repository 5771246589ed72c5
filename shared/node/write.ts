import { writeFile } from 'atomically';
import { access, constants, mkdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { StudioError } from '../errors';
import { attempt, ifMissing } from './file-errors';

/** Leaves either the old content or the new, never a part. Makes the folders above the file. */
export function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  return attempt('write', path, async () => {
    await mkdir(dirname(path), { recursive: true });
    await requireWritable(path);
    await writeFile(path, content);
  });
}

/** A rename would replace a read-only file, and an atomic write would retry a read-only folder for seconds. */
export async function requireWritable(path: string): Promise<void> {
  if (!(await isWritable(dirname(path)))) throw readOnly(path, 'its folder is');
  if (!(await isWritable(path))) throw readOnly(path, 'the file is');
}

function readOnly(path: string, subject: string): StudioError {
  return new StudioError('file/read-only', `Cannot write ${path}: ${subject} read-only.`);
}

async function isWritable(path: string): Promise<boolean> {
  const stats = await stat(path).catch(ifMissing);
  if (!stats) return true;
  // Windows marks customised folders as read-only without meaning it.
  if (process.platform === 'win32' && stats.isDirectory()) return true;
  // The mode is looked at too, because the system lets root write anywhere.
  const isAllowed = await access(path, constants.W_OK).then(
    () => true,
    () => false,
  );
  return isAllowed && (stats.mode & 0o222) !== 0;
}
