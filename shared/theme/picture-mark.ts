// The mark in a picture that the studio painted. It travels in bundles, and is void once another program edits the file.
import crc32 from 'crc-32';

/** Release 0.1 listed the pictures that it painted here, and did not mark them. */
export const PICTURES_NOTE = '.theme-studio/pictures.json';

const VERSION = 1;
const MARK = new RegExp(String.raw`theme-studio ${VERSION} (\d+) (\d+) ([!-~]+) end`);
/** The most bytes that a mark takes, at the file's end. */
export const MARK_ROOM = 2048;
/** The most bytes that a file's type puts around a mark. */
const LONGEST_WRAPPING = 40;

const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));
const bigEndian = (value: number, bytes: number): number[] =>
  Array.from({ length: bytes }, (_, index) => (value >>> (8 * (bytes - 1 - index))) & 0xff);

/** For each type: how many closing bytes stay last, and the comment that goes before them. */
const COMMENTS = {
  png: {
    closing: 12,
    wrap: (text: string): number[] => {
      const chunk = ascii(`tEXtSoftware\0${text}`);
      return [...bigEndian(chunk.length - 4, 4), ...chunk, ...bigEndian(crc32.buf(chunk), 4)];
    },
  },
  jpeg: {
    closing: 2,
    wrap: (text: string) => [0xff, 0xfe, ...bigEndian(text.length + 2, 2), ...ascii(text)],
  },
  svg: { closing: 0, wrap: (text: string) => ascii(`<!--${text}-->`) },
};

export type MarkableType = keyof typeof COMMENTS;

export function withMark(bytes: Uint8Array, type: MarkableType, content: string): Uint8Array {
  const { closing, wrap } = COMMENTS[type];
  const body = bytes.subarray(0, bytes.length - closing);
  // An XML comment cannot hold two hyphens.
  const encoded = encodeURIComponent(content).replaceAll('-', '%2D');
  const comment = wrap(`theme-studio ${VERSION} ${body.length} ${crc32.buf(body) >>> 0} ${encoded} end`);
  const marked = new Uint8Array(bytes.length + comment.length);
  marked.set(body);
  marked.set([...comment, ...bytes.subarray(body.length)], body.length);
  return marked;
}

/** What `withMark` was given, while the picture is as it was then. */
export function readMark(bytes: Uint8Array): string | undefined {
  const found = MARK.exec(String.fromCharCode(...bytes.subarray(-MARK_ROOM)));
  if (!found) return undefined;
  const [whole, length, checksum, encoded = ''] = found;
  const body = bytes.subarray(0, Number(length));
  if (bytes.length - body.length > whole.length + LONGEST_WRAPPING) return undefined;
  if (crc32.buf(body) >>> 0 !== Number(checksum)) return undefined;
  try {
    return decodeURIComponent(encoded);
  } catch {
    return undefined;
  }
}
