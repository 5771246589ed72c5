// The one way to write: into a new file, which takes its real name only when all of it is on the disk.
import { access, constants, mkdir, open, realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { StudioError } from '../errors';
import { containedPath } from '../theme/files';
import { attempt, ifMissing } from './file-errors';
import { withFolders } from './folders';
import { uninterrupted } from './interrupts';
import { renameWithRetries } from './rename';
import { removeAbandoned, removeTemporary, temporaryPath } from './temporary';

export interface FileContent {
  /** Relative to its folder. */
  path: string;
  content: Uint8Array | string;
}

export type FileContents = Iterable<FileContent> | AsyncIterable<FileContent>;

/** By path, so that of two writes at once the later one stays. */
const lastWrites = new Map<string, Promise<unknown>>();
/** Each folder is searched for a killed process's files only once, since a catalog's may be huge. */
const swept = new Set<string>();

/**
 * Leaves either the old content or the new, never a part. Makes the folders above the file,
 * writes through a link, and keeps the file's mode and owner.
 */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const key = resolve(path);
  const write = (): Promise<void> => attempt('write', path, () => replaceFile(key, content));
  const written = (lastWrites.get(key) ?? Promise.resolve()).then(write, write);
  lastWrites.set(key, written);
  try {
    await written;
  } finally {
    if (lastWrites.get(key) === written) lastWrites.delete(key);
  }
}

async function replaceFile(path: string, content: Uint8Array | string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  await withTemporary(dirname(target), async (staged) => {
    await requireWritable(target);
    await stageFile(staged, content, target);
    await renameWithRetries(staged, target);
  });
}

/** Makes a folder that does not exist yet. It appears with all its files, or not at all. */
export function writeNewFolder(folder: string, files: FileContents): Promise<void> {
  return attempt('create', folder, () =>
    withTemporary(dirname(resolve(folder)), async (staged) => {
      await requireWritable(resolve(folder));
      await stageFolder(staged, files, folder);
      await renameWithRetries(staged, resolve(folder));
    }),
  );
}

/** Gives the work a temporary name in the folder, which the work renames away. A failure leaves nothing. */
function withTemporary(folder: string, work: (staged: string) => Promise<void>): Promise<void> {
  return uninterrupted(() =>
    withFolders([folder], async () => {
      if (!swept.has(folder)) await removeAbandoned(folder, 'part');
      swept.add(folder);
      const staged = temporaryPath(folder, 'part');
      try {
        await work(staged);
      } catch (error) {
        await removeTemporary(staged);
        throw error;
      }
    }),
  );
}

/** Writes a new file that is to be renamed to `target`, with the mode and owner of the file that is there. */
export async function stageFile(staged: string, content: Uint8Array | string, target: string): Promise<void> {
  const old = await stat(target).catch(ifMissing);
  const file = await open(staged, 'wx', old?.mode);
  try {
    // Unlike `write`, this goes on after a short write, and so meets the error behind it.
    await file.writeFile(content);
    if (old) {
      // Not every file system has owners and modes, and only root may give a file away.
      await file.chown(old.uid, old.gid).catch(() => undefined);
      await file.chmod(old.mode).catch(() => undefined);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes a new folder that is to be renamed to `target`. Errors name each file by its place there. */
export async function stageFolder(staged: string, files: FileContents, target: string): Promise<void> {
  await mkdir(staged);
  for await (const { path, content } of files) {
    if (containedPath(path) === undefined)
      throw new StudioError('file/outside', `${path} leads out of the theme’s folder.`);
    const file = join(staged, path);
    await attempt('write', join(target, path), async () => {
      await mkdir(dirname(file), { recursive: true });
      await stageFile(file, content, file);
    });
  }
}

/** A rename would replace a read-only file, and root may write into a read-only folder. */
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
