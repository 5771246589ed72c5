// Pictures as a phone leaves them.
import { picture } from './fixtures.ts';

export const SECRET = 'Harbour Lane 7';

/** Little-endian EXIF with an orientation and a GPS directory, whose one tag holds `SECRET`. */
export function exifBlock(orientation) {
  const entry = (tag, type, count, value) => [tag, type, count, 0, value, 0];
  const words = [
    [0x4949, 42, 8, 0],
    [2, ...entry(0x0112, 3, 1, orientation), ...entry(0x8825, 4, 1, 38), 0, 0],
    [1, ...entry(0x001c, 7, SECRET.length, 56), 0, 0],
  ];
  return Buffer.concat([Buffer.from(Uint16Array.from(words.flat()).buffer), Buffer.from(SECRET)]);
}

export function jpegSegment(marker, ...parts) {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.of(0xff, marker, (data.length + 2) >> 8, (data.length + 2) & 0xff), data]);
}

export const withSegments = (jpeg, ...segments) =>
  Buffer.concat([jpeg.subarray(0, 2), ...segments, jpeg.subarray(2)]);

export const photo = (width = 32, height = 18) =>
  withSegments(picture(width, height, 'jpeg'), jpegSegment(0xe1, 'Exif\0\0', exifBlock(1)));
