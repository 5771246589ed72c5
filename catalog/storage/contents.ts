// Published files, each stored once under its SHA-256. Any number of releases may share one.
import { setTimeout as sleep } from 'node:timers/promises';
import { sha256 } from '../../shared/node/sha256';
import { blobKey } from '../addresses';
import type { Blobs } from './blobs';

const RETRY_DELAYS_MS = [100, 500];

export function damaged(hash: string): Error {
  return new Error(`${blobKey(hash)} is lost or damaged. Publishing the same files again repairs it.`);
}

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
  if (await readPatiently(blobs, hash, () => true)) return { hash, isWritten: false };
  await blobs.put(blobKey(hash), content);
  if (await readPatiently(blobs, hash, Boolean)) return { hash, isWritten: true };
  throw new Error(`The store accepted ${blobKey(hash)}, but does not give the same bytes back.`);
}

/** Some stores fail or answer wrongly for a moment while another replica writes the same file. */
async function readPatiently(
  blobs: Blobs,
  hash: string,
  isFinal: (content: Uint8Array | undefined) => boolean,
): Promise<Uint8Array | undefined> {
  for (const delay of RETRY_DELAYS_MS) {
    const [read] = await Promise.allSettled([readContent(blobs, hash)]);
    if (read.status === 'fulfilled' && isFinal(read.value)) return read.value;
    await sleep(delay);
  }
  return readContent(blobs, hash);
}
