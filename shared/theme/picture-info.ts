import crc32 from 'crc-32';
import { imageDimensionsFromData, type ImageType } from 'image-dimensions';
import { peekText } from '../document/encoding';
import { isOnItsSide } from './exif';
import { JPEG, jpegSegments } from './jpeg';
import { readMark } from './picture-mark';

export type PictureType = ImageType | 'svg';

/** What a file's content shows, whatever its name says. */
export interface PictureInfo {
  type: PictureType;
  /** Absent for SVG, which has no pixel size. */
  size?: { width: number; height: number };
  /** The file stops before the picture does. */
  cutOff: boolean;
  /** Tells it from other pictures of its length, on any machine. */
  checksum: number;
  /** Of one that the studio painted. See `picture-mark.ts`. */
  mark?: string;
  /** The names of an SVG's elements, without those that are empty `<style>`s. */
  elements?: readonly string[];
}

const USUAL_HEADER = 4096;

const TYPES_BY_EXTENSION = new Map<string, PictureType>([
  ['png', 'png'],
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['webp', 'webp'],
  ['gif', 'gif'],
  ['svg', 'svg'],
]);

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function pictureTypeOfName(path: string): PictureType | undefined {
  return TYPES_BY_EXTENSION.get(extensionOf(path));
}

export function mediaTypeOf(type: PictureType): string {
  return type === 'svg' ? 'image/svg+xml' : `image/${type}`;
}

/** @param isWhole Whether `bytes` is the whole file; of a mere start, the end cannot be judged. */
export async function inspectPicture(bytes: Uint8Array, isWhole = true): Promise<PictureInfo | undefined> {
  // The library copies what it is given, and the start is nearly always enough.
  const raster = imageDimensionsFromData(bytes.subarray(0, USUAL_HEADER)) ?? imageDimensionsFromData(bytes);
  if (raster) {
    const { type, width, height } = raster;
    const size =
      type === 'jpeg' && (await isOnItsSide(bytes)) ? { width: height, height: width } : { width, height };
    // A compressed picture's end changes with what comes before it.
    const checksum = crc32.buf(bytes.subarray(-USUAL_HEADER));
    return { type, size, cutOff: isWhole && !reachesItsEnd(type, bytes), checksum, mark: readMark(bytes) };
  }
  const text = peekText(bytes);
  if (!startsWithSvgElement(text)) return undefined;
  const isClosed = /<\/(\w+:)?svg\s*>/.test(text) || /<(\w+:)?svg[^<>]*\/>/.test(text);
  return {
    type: 'svg',
    cutOff: isWhole && !isClosed,
    checksum: crc32.buf(bytes),
    mark: readMark(bytes),
    elements: elementsIn(text),
  };
}

function elementsIn(svg: string): string[] {
  const tags =
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<style\b[^<>]*(?:\/>|>\s*<\/style>)|<(?:svg:)?([a-z]\w*)[\s/>]/gi;
  return [...new Set(Array.from(svg.matchAll(tags)).flatMap(([, name]) => name ?? []))];
}

export function startsWithSvgElement(text: string): boolean {
  const prolog = /\s*(<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(\[[^\]]*\])?\s*>)/y;
  let position = 0;
  while (prolog.test(text)) position = prolog.lastIndex;
  return /^\s*<(\w+:)?svg[\s/>]/.test(text.slice(position));
}

function reachesItsEnd(type: ImageType, bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (type === 'png') return pngHasEnd(view);
  if (type === 'jpeg') return [...jpegSegments(bytes)].at(-1)?.marker === JPEG.end;
  return type !== 'webp' || view.getUint32(4, true) + 8 <= bytes.length;
}

function pngHasEnd(view: DataView): boolean {
  const IEND = 0x49454e44;
  for (let chunk = 8; chunk + 12 <= view.byteLength; chunk += view.getUint32(chunk) + 12) {
    if (view.getUint32(chunk + 4) === IEND) return true;
  }
  return false;
}
