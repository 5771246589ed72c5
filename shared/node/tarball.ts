import { Gzip } from 'fflate';
import { setImmediate as breathe } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { extract, pack } from 'tar-stream';
import { StudioError } from '../errors';
import { LIMITS, KB } from '../limits';
import {
  collect,
  damaged,
  guardLimits,
  isZip,
  unpacksTooLarge,
  type ArchiveContents,
  type ArchiveFile,
} from './archive';

const CHUNK = 256 * KB;
const GZIP_OS_OFFSET = 9;
const GZIP_OS_UNKNOWN = 255;

/**
 * The same files give the same bytes on every machine. That is why fflate compresses and not zlib,
 * whose output differs between its builds in Node and Electron.
 */
export async function writeTarball(files: readonly ArchiveFile[], signal?: AbortSignal): Promise<Buffer> {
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
): Promise<ArchiveContents> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) {
    const found = isZip(bytes) ? 'it is a zip file' : 'it is not gzip-compressed';
    throw new StudioError(
      'archive/unreadable',
      `${name} is not a theme bundle: ${found}. A bundle is a .tar.gz archive.`,
    );
  }
  const [gunzip, entries] = [createGunzip({ chunkSize: CHUNK }), extract()];
  let unpacked = 0;
  gunzip.on('data', (chunk: Buffer) => {
    unpacked += chunk.length;
    if (unpacked > mostBytes) entries.destroy(unpacksTooLarge(name, mostBytes));
  });
  gunzip.on('error', (error) => {
    entries.destroy(error);
  });
  gunzip.pipe(entries as unknown as NodeJS.WritableStream);
  gunzip.end(bytes);

  const contents: ArchiveContents = { files: [], irregular: [] };
  const admit = guardLimits(name, mostBytes);
  try {
    for await (const entry of entries) {
      const { name: path, type, size } = entry.header;
      admit(size);
      const content = await collect(entry);
      if (type === 'file') contents.files.push({ path, content });
      else if (type !== 'directory') contents.irregular.push(path);
    }
    return contents;
  } catch (error) {
    throw damaged(name, error);
  } finally {
    gunzip.destroy();
  }
}
