import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from '../electron/workspace/file-errors';
import { writeAtomically } from '../electron/workspace/write';

/** Bytes in a folder. Keys are hashes and ids of our own making, so no upload names a path. */
export class Blobs {
  constructor(private readonly folder: string) {}

  put(key: string, content: Uint8Array): Promise<void> {
    return writeAtomically(join(this.folder, key), content);
  }

  get(key: string): Promise<Uint8Array | undefined> {
    return readFile(join(this.folder, key)).catch(ifMissing);
  }

  delete(key: string): Promise<void> {
    return rm(join(this.folder, key), { force: true });
  }
}
