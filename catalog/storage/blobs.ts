import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from '../../shared/node/file-errors';
import { writeAtomically } from '../../shared/node/write';

/** Bytes by key. Keys are hashes and ids of our own making, so no upload names a path. */
export interface Blobs {
  put(key: string, content: Uint8Array): Promise<void>;
  /** @param mostBytes A store that others can write to reads no further than one byte past this. */
  get(key: string, mostBytes?: number): Promise<Uint8Array | undefined>;
  delete(key: string): Promise<void>;
  /** For a store that takes uploads itself: an address that takes this many bytes under this key. */
  presign?(key: string, bytes: number, lifetimeSeconds: number): Promise<string>;
}

export function folderBlobs(folder: string): Blobs {
  return {
    put: (key, content) => writeAtomically(join(folder, key), content),
    get: (key) => readFile(join(folder, key)).catch(ifMissing),
    delete: (key) => rm(join(folder, key), { force: true }),
  };
}
