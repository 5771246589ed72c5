import crc32 from 'crc-32';
import { cleanExif } from './exif';

/** The chunks that a decoder must know, which start with a capital, and those for colour, density and animation. */
const KEPT =
  /^([A-Z][A-Za-z]{3}|tRNS|cHRM|gAMA|iCCP|sBIT|sRGB|cICP|mDC[Vv]|cLL[Ii]|bKGD|hIST|sPLT|pHYs|oFFs|sTER|acTL|fcTL|fdAT)$/;
const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const FRAME_BYTES = 12;

export async function cleanPng(bytes: Buffer): Promise<Buffer> {
  const parts = [bytes.subarray(0, SIGNATURE_BYTES)];
  for (let start = SIGNATURE_BYTES; start + 8 <= bytes.length;) {
    const type = bytes.toString('latin1', start + 4, start + 8);
    const end = start + FRAME_BYTES + bytes.readUInt32BE(start);
    if (KEPT.test(type)) parts.push(bytes.subarray(start, end));
    if (type === 'IEND') break;
    const exif =
      type === 'eXIf' && end <= bytes.length && (await cleanExif(bytes.subarray(start + 8, end - 4)));
    if (exif) parts.push(pngChunk(type, exif));
    start = end;
  }
  return Buffer.concat(parts);
}

export function pngChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.alloc(FRAME_BYTES + data.length);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, 'latin1');
  chunk.set(data, 8);
  chunk.writeInt32BE(crc32.buf(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}
