export const JPEG = {
  scan: 0xda,
  end: 0xd9,
  app0: 0xe0,
  app1: 0xe1,
  app2: 0xe2,
  app14: 0xee,
  app15: 0xef,
  comment: 0xfe,
} as const;
export const EXIF_HEADER = 'Exif\0\0';

export interface JpegSegment {
  marker: number;
  /** From its marker on. A scan's pixels, and any fill bytes after it, are included. */
  whole: Uint8Array;
  /** What follows its length. */
  data: Uint8Array;
}

/** The segments after the start marker, up to the end marker or where the file is cut off. */
export function* jpegSegments(bytes: Uint8Array): Generator<JpegSegment> {
  for (let start = nextMarker(bytes, 2); start < bytes.length;) {
    const [, marker = 0, high = 0, low = 0] = bytes.subarray(start, start + 4);
    if (marker === JPEG.end) {
      yield { marker, whole: bytes.subarray(start, start + 2), data: new Uint8Array() };
      return;
    }
    const dataEnd = start + 2 + high * 256 + low;
    const end = nextMarker(bytes, dataEnd);
    yield { marker, whole: bytes.subarray(start, end), data: bytes.subarray(start + 4, dataEnd) };
    start = end;
  }
}

/** Steps over escaped and fill bytes, and over the markers that have no length. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd8)) return at;
  }
  return bytes.length;
}

export function startsWith(bytes: Uint8Array, text: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, text.length)) === text;
}

/** The EXIF block that a segment holds, if it holds one. */
export function exifIn({ marker, data }: JpegSegment): Uint8Array | undefined {
  return marker === JPEG.app1 && startsWith(data, EXIF_HEADER)
    ? data.subarray(EXIF_HEADER.length)
    : undefined;
}
