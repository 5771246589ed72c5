import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import { formatBytes, formatNumber } from '../wording';

export interface ArchiveFile {
  path: string;
  content: Uint8Array;
}

/** Names are as the archive has them: unchecked, and possibly repeated. */
export interface ArchiveContents {
  files: ArchiveFile[];
  /** Links and devices. They are never followed. */
  irregular: string[];
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

export function unpacksTooLarge(name: string, mostBytes: number): StudioError {
  return new StudioError(
    'limit/archive',
    `${name} unpacks to more than the limit of ${formatBytes(mostBytes)}.`,
  );
}

/** @returns A function to call with each entry's declared size, before the entry is unpacked. */
export function guardLimits(name: string, mostBytes: number): (bytes: number) => void {
  let [declared, count] = [0, 0];
  return (bytes) => {
    if ((declared += bytes) > mostBytes) throw unpacksTooLarge(name, mostBytes);
    if (++count <= LIMITS.files) return;
    throw new StudioError(
      'limit/files',
      `${name} holds more than the limit of ${formatNumber(LIMITS.files)} files.`,
    );
  };
}

export function damaged(name: string, error: unknown): StudioError {
  if (error instanceof StudioError) return error;
  return new StudioError('archive/unreadable', `${name} is damaged or cut off, and cannot be unpacked.`);
}

export async function collect(stream: AsyncIterable<unknown>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) if (chunk instanceof Uint8Array) chunks.push(chunk);
  return Buffer.concat(chunks);
}
