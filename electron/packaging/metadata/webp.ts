import { EXIF_HEADER, startsWith } from '../../../shared/theme/jpeg';
import { cleanExif } from './exif';

const KEPT = ['VP8 ', 'VP8L', 'VP8X', 'ALPH', 'ANIM', 'ANMF', 'ICCP'];
const HEADER_BYTES = 12;
/** In the `VP8X` chunk, which comes first. */
const FLAGS = { at: HEADER_BYTES + 8, exif: 0x08, xmp: 0x04 };

export async function cleanWebp(bytes: Buffer): Promise<Buffer> {
  const file = bytes.subarray(0, 8 + bytes.readUInt32LE(4));
  const parts = [bytes.subarray(0, HEADER_BYTES)];
  let stale = FLAGS.exif | FLAGS.xmp;
  for (let start = HEADER_BYTES; start + 8 <= file.length;) {
    const [type, size] = [file.toString('latin1', start, start + 4), file.readUInt32LE(start + 4)];
    const whole = file.subarray(start, (start += 8 + size + (size % 2)));
    if (KEPT.includes(type)) parts.push(whole);
    if (type !== 'EXIF') continue;
    // Some writers keep JPEG's header before the block.
    const block = whole.subarray(
      8 + (startsWith(whole.subarray(8), EXIF_HEADER) ? EXIF_HEADER.length : 0),
      8 + size,
    );
    const clean = await cleanExif(block);
    if (!clean) continue;
    parts.push(clean === block ? whole : webpChunk(type, clean));
    stale = FLAGS.xmp;
  }
  const cleaned = Buffer.concat(parts);
  if (cleaned.equals(file)) return cleaned;
  cleaned.writeUInt32LE(cleaned.length - 8, 4);
  if (cleaned.toString('latin1', HEADER_BYTES, HEADER_BYTES + 4) === 'VP8X')
    cleaned[FLAGS.at] = (cleaned[FLAGS.at] ?? 0) & ~stale;
  return cleaned;
}

export function webpChunk(type: string, data: Uint8Array): Buffer {
  const chunk = Buffer.alloc(8 + data.length + (data.length % 2));
  chunk.write(type, 'latin1');
  chunk.writeUInt32LE(data.length, 4);
  chunk.set(data, 8);
  return chunk;
}
