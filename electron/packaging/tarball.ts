import { Gzip } from 'fflate';
import { createHash } from 'node:crypto';
import { setImmediate as breathe } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { extract, pack } from 'tar-stream';
import { StudioError } from '../../shared/errors';
import { LIMITS, KB } from '../../shared/limits';
import { formatBytes, formatNumber } from '../../shared/wording';

export interface TarFile {
  path: string;
  content: Uint8Array;
}

/** Names are as the archive has them: unchecked, and possibly repeated. */
export interface TarContents {
  files: TarFile[];
  /** Links and devices. They are never followed. */
  irregular: string[];
}

const CHUNK = 256 * KB;
const GZIP_OS_OFFSET = 9;
const GZIP_OS_UNKNOWN = 255;

export function sha256(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/**
 * The same files give the same bytes on every machine. That is why fflate compresses and not zlib,
 * whose output differs between its builds in Node and Electron.
 */
export async function writeTarball(files: readonly TarFile[], signal?: AbortSignal): Promise<Buffer> {
  const archive = pack();
  for (const { path, content } of files) {
    archive.entry(
      { name: path, type: 'file', mode: 0o644, mtime: new Date(0), uid: 0, gid: 0 },
      Buffer.from(content),
    );
  }
  archive.finalize();
  const tar = await collect(archive);

  const parts: Uint8Array[] = [];
  const gzip = new Gzip({ level: 9, mtime: 0 }, (part) => parts.push(part));
  for (let start = 0; start < tar.length; start += CHUNK) {
    gzip.push(tar.subarray(start, start + CHUNK), start + CHUNK >= tar.length);
    await breathe();
    signal?.throwIfAborted();
  }
  const bytes = Buffer.concat(parts);
  bytes[GZIP_OS_OFFSET] = GZIP_OS_UNKNOWN;
  return bytes;
}

/** @param name What to call the archive in an error. */
export async function readTarball(
  bytes: Uint8Array,
  name: string,
  mostBytes: number = LIMITS.unpackedBytes,
): Promise<TarContents> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) {
    const found = bytes[0] === 0x50 && bytes[1] === 0x4b ? 'it is a zip file' : 'it is not gzip-compressed';
    throw new StudioError(
      'archive/unreadable',
      `${name} is not a theme bundle: ${found}. A bundle is a .tar.gz archive.`,
    );
  }
  const tooLarge = new StudioError(
    'limit/archive',
    `${name} unpacks to more than the limit of ${formatBytes(mostBytes)}.`,
  );
  const [gunzip, entries] = [createGunzip({ chunkSize: CHUNK }), extract()];
  let unpacked = 0;
  gunzip.on('data', (chunk: Buffer) => {
    unpacked += chunk.length;
    if (unpacked > mostBytes) entries.destroy(tooLarge);
  });
  gunzip.on('error', (error) => {
    entries.destroy(error);
  });
  gunzip.pipe(entries as unknown as NodeJS.WritableStream);
  gunzip.end(bytes);

  const contents: TarContents = { files: [], irregular: [] };
  let [declared, count] = [0, 0];
  try {
    for await (const entry of entries) {
      const { name: path, type, size } = entry.header;
      declared += size;
      if (declared > mostBytes) throw tooLarge;
      if (++count > LIMITS.files) {
        throw new StudioError(
          'limit/files',
          `${name} holds more than the limit of ${formatNumber(LIMITS.files)} files.`,
        );
      }
      const content = await collect(entry);
      if (type === 'file') contents.files.push({ path, content });
      else if (type !== 'directory') contents.irregular.push(path);
    }
    return contents;
  } catch (error) {
    if (error instanceof StudioError) throw error;
    throw new StudioError('archive/unreadable', `${name} is damaged or cut off, and cannot be unpacked.`);
  } finally {
    gunzip.destroy();
  }
}

async function collect(stream: AsyncIterable<unknown>): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) if (chunk instanceof Uint8Array) chunks.push(chunk);
  return Buffer.concat(chunks);
}
