import { open, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { KB } from '../../shared/limits';
import { ifMissing } from '../../shared/node/file-errors';
import { writeAtomically } from '../../shared/node/write';

/** From `start` up to but not including `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface BlobInfo {
  bytes: number;
  /** Changes whenever the blob is written. */
  revision: string;
}

/** Bytes by key. Keys are hashes and ids of our own making, so no upload names a path. */
export interface Blobs {
  put(key: string, content: Uint8Array): Promise<void>;
  /** @param mostBytes A store that others can write to reads no further than one byte past this. */
  get(key: string, mostBytes?: number): Promise<Uint8Array | undefined>;
  info(key: string): Promise<BlobInfo | undefined>;
  /** Reads only as fast as it is asked. A chunk may be overwritten as soon as the next is asked for. */
  stream(key: string, range: ByteRange, signal?: AbortSignal): AsyncIterable<Uint8Array>;
  delete(key: string): Promise<void>;
  /** For a store that takes uploads itself: an address that takes this many bytes under this key. */
  presign?(key: string, bytes: number, lifetimeSeconds: number): Promise<string>;
  /** For a store with settings that may be wrong. Throws an error that names the one that is. */
  check?(): Promise<void>;
}

const CHUNK_BYTES = 128 * KB;

export function folderBlobs(folder: string): Blobs {
  return {
    put: (key, content) => writeAtomically(join(folder, key), content),
    get: (key) => readFile(join(folder, key)).catch(ifMissing),
    async info(key) {
      const found = await stat(join(folder, key)).catch(ifMissing);
      return found && { bytes: found.size, revision: `${found.ino} ${found.ctimeMs}` };
    },
    async *stream(key, { start, end }) {
      // A read stream makes a buffer for each chunk, and tens of megabytes of them wait for the garbage collector.
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - start));
      const file = await open(join(folder, key));
      try {
        for (let at = start; at < end;) {
          const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, end - at), at);
          if (bytesRead === 0) throw new Error(`${key} ends before its last byte.`);
          at += bytesRead;
          yield buffer.subarray(0, bytesRead);
        }
      } finally {
        await file.close();
      }
    },
    delete: (key) => rm(join(folder, key), { force: true }),
  };
}
