import crc32 from 'crc-32';
import { zipSync, type Zippable } from 'fflate';
import { isUtf8 } from 'node:buffer';
import { fromBufferPromise, getFileNameLowLevel, type Entry } from 'yauzl';
import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import { collect, damaged, guardLimits, type ArchiveContents, type ArchiveFile } from './archive';

const ALREADY_COMPRESSED = /\.(png|jpe?g|webp|gif|zip)$/i;
const UTF8_FLAG = 0x800;
const FILE_TYPE = { mask: 0o170000, regular: 0o100000 };

/** The same files give the same bytes on every machine. */
export function writeZip(files: readonly ArchiveFile[]): Buffer {
  // A zip holds local time, so a local date is the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  const entries: Zippable = Object.fromEntries(
    files.map(({ path, content }) => [path, [content, { level: ALREADY_COMPRESSED.test(path) ? 0 : 6 }]]),
  );
  return Buffer.from(zipSync(entries, { mtime }));
}

/** @param name What to call the archive in an error. */
export async function readZip(
  bytes: Uint8Array,
  name: string,
  mostBytes: number = LIMITS.unpackedBytes,
): Promise<ArchiveContents> {
  const contents: ArchiveContents = { files: [], irregular: [] };
  const admit = guardLimits(name, mostBytes);
  try {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const zip = await fromBufferPromise(buffer, { decodeStrings: false });
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) {
      admit(entry.uncompressedSize);
      entries.push(entry);
    }
    for (const entry of entries) {
      const path = nameOf(entry);
      const type = (entry.externalFileAttributes >>> 16) & FILE_TYPE.mask;
      if (path.endsWith('/')) continue;
      if (entry.isEncrypted()) {
        throw new StudioError(
          'archive/unreadable',
          `${name} has a password. Unpack it, then open the folder.`,
        );
      }
      if (type !== 0 && type !== FILE_TYPE.regular) {
        contents.irregular.push(path);
        continue;
      }
      const content = await collect(await zip.openReadStreamPromise(entry));
      if (crc32.buf(content) >>> 0 !== entry.crc32) throw new Error(`${path} fails its checksum.`);
      contents.files.push({ path, content });
    }
    return contents;
  } catch (error) {
    throw damaged(name, error);
  }
}

/** macOS and Linux write UTF-8 names without saying so. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}
