// Published files, each stored once under its SHA-256. Any number of releases may share one.
import { sha256 } from '../../shared/node/sha256';
import { blobKey } from '../addresses';
import type { Blobs } from './blobs';

/** Undefined when the store has lost the file, or holds other bytes for it. */
export async function readContent(blobs: Blobs, hash: string): Promise<Uint8Array | undefined> {
  const content = await blobs.get(blobKey(hash));
  return content && sha256(content) === hash ? content : undefined;
}

/** Leaves a sound copy alone, and otherwise writes one and reads it back. */
export async function storeContent(
  blobs: Blobs,
  content: Uint8Array,
): Promise<{ hash: string; isWritten: boolean }> {
  const hash = sha256(content);
  if (await readContent(blobs, hash)) return { hash, isWritten: false };
  await blobs.put(blobKey(hash), content);
  if (await readContent(blobs, hash)) return { hash, isWritten: true };
  throw new Error(`The store accepted ${blobKey(hash)}, but does not give the same bytes back.`);
}
