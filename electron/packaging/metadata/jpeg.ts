import {
  EXIF_HEADER,
  exifIn,
  JPEG,
  jpegSegments,
  startsWith,
  type JpegSegment,
} from '../../../shared/theme/jpeg';
import { cleanExif } from './exif';

/** A JFIF header up to the width and height of its thumbnail. */
const JFIF_BYTES = 12;

export async function cleanJpeg(bytes: Buffer): Promise<Buffer> {
  const parts: Uint8Array[] = [bytes.subarray(0, 2)];
  for (const segment of jpegSegments(bytes)) parts.push(...(await cleanSegment(segment)));
  return Buffer.concat(parts);
}

async function cleanSegment(segment: JpegSegment): Promise<Uint8Array[]> {
  const { marker, data, whole } = segment;
  const isPixels = marker < JPEG.app0 || (marker > JPEG.app15 && marker !== JPEG.comment);
  const isColor =
    (marker === JPEG.app2 && startsWith(data, 'ICC_PROFILE\0')) ||
    (marker === JPEG.app14 && startsWith(data, 'Adobe'));
  if (isPixels || isColor) return [whole];
  if (marker === JPEG.app0 && startsWith(data, 'JFIF\0'))
    return data.length <= JFIF_BYTES + 2
      ? [whole]
      : segmentOf(marker, data.subarray(0, JFIF_BYTES), new Uint8Array(2));
  const block = exifIn(segment);
  const clean = block && (await cleanExif(block));
  return clean ? segmentOf(marker, Buffer.from(EXIF_HEADER), clean) : [];
}

function segmentOf(marker: number, ...parts: Uint8Array[]): Uint8Array[] {
  const length = parts.reduce((sum, part) => sum + part.length, 2);
  return [Uint8Array.of(0xff, marker, length >> 8, length & 0xff), ...parts];
}
