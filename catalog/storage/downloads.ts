import { createHash } from 'node:crypto';
import { blobKey } from '../addresses';
import type { Blobs, ByteRange } from './blobs';
import { damaged } from './contents';

export interface Download {
  bytes: number;
  /** A chunk may be overwritten as soon as the next is asked for. */
  stream(range: ByteRange, signal: AbortSignal): AsyncIterable<Uint8Array>;
}

const MOST_REMEMBERED = 10_000;

/** Published files as streams. A range cannot be checked against a hash, so each file is read through once before it is served. */
export class Downloads {
  /** By hash, the oldest first. Requests that arrive during a check wait for the same one. */
  private readonly checks = new Map<string, { revision: string; passed: Promise<void> }>();

  constructor(private readonly blobs: Blobs) {}

  /** Throws for a file that is lost or damaged. */
  async open(hash: string): Promise<Download> {
    const info = await this.blobs.info(blobKey(hash));
    if (!info) throw damaged(hash);
    const { bytes, revision } = info;
    let check = this.checks.get(hash);
    if (check?.revision !== revision) {
      check = { revision, passed: this.readThrough(hash, bytes) };
      this.checks.set(hash, check);
      const [oldest = hash] = this.checks.keys();
      if (this.checks.size > MOST_REMEMBERED) this.checks.delete(oldest);
    }
    await check.passed;
    return {
      bytes,
      stream: (range, signal) =>
        range.end - range.start === bytes
          ? this.whole(hash, bytes, signal)
          : this.blobs.stream(blobKey(hash), range, signal),
    };
  }

  private async readThrough(hash: string, bytes: number): Promise<void> {
    try {
      const chunks = this.whole(hash, bytes);
      while (!(await chunks.next()).done);
    } catch (error) {
      this.checks.delete(hash);
      throw error;
    }
  }

  /** Withholds the last chunk of a file that has decayed since its check, so that no client takes it for whole. */
  private async *whole(hash: string, bytes: number, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
    const digest = createHash('sha256');
    let left = bytes;
    const requireSound = (): void => {
      if (left > 0 || digest.digest('hex') === hash) return;
      this.checks.delete(hash);
      throw damaged(hash);
    };
    requireSound();
    for await (const chunk of this.blobs.stream(blobKey(hash), { start: 0, end: bytes }, signal)) {
      digest.update(chunk);
      left -= chunk.length;
      requireSound();
      yield chunk;
    }
  }
}
