import { messageOf, StudioError } from '../errors';

const FULL = { code: 'file/disk-full', cause: 'the disk is full' };

const CAUSES: Readonly<Record<string, { code: string; cause: string }>> = {
  ENOENT: { code: 'file/missing', cause: 'there is no such file or folder' },
  ENOTDIR: { code: 'file/missing', cause: 'a part of that path is a file, not a folder' },
  EEXIST: { code: 'file/exists', cause: 'a file of that name is in the way' },
  EISDIR: { code: 'file/exists', cause: 'it is a folder' },
  EACCES: { code: 'file/denied', cause: 'permission was denied' },
  EPERM: { code: 'file/denied', cause: 'permission was denied' },
  EROFS: { code: 'file/read-only', cause: 'the disk is read-only' },
  ENOSPC: FULL,
  EDQUOT: FULL,
  SQLITE_FULL: FULL,
  EFBIG: { code: 'file/disk-full', cause: 'the file is larger than the disk or the system allows' },
  EBUSY: { code: 'file/denied', cause: 'another program is using it' },
  ENOTEMPTY: { code: 'file/exists', cause: 'a folder of that name is in the way' },
  ELOOP: { code: 'file/missing', cause: 'its links lead in a circle' },
  ENAMETOOLONG: { code: 'file/name', cause: 'the name is too long' },
};

export function systemCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function isDiskFull(error: unknown): boolean {
  return fileFailure('write', '', error).code === FULL.code;
}

/** Words a file system's error, as in "Cannot save /a/b: the disk is full." */
export function fileFailure(action: string, path: string, error: unknown): StudioError {
  if (error instanceof StudioError) return error;
  const { code, cause } = CAUSES[systemCode(error) ?? ''] ?? { code: 'file/failed', cause: messageOf(error) };
  return new StudioError(code, `Cannot ${action} ${path}: ${cause}.`);
}

export async function attempt<Value>(
  action: string,
  path: string,
  work: () => Promise<Value>,
): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw fileFailure(action, path, error);
  }
}

/** For `catch`: turns "no such file" into undefined and lets other errors through. */
export function ifMissing(error: unknown): undefined {
  if (systemCode(error) === 'ENOENT') return undefined;
  throw error;
}
