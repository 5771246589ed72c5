// Takes what is private out of pictures without decoding them, so that pixels, orientation and colour are untouched.
import { StudioError } from '../../../shared/errors';
import { startsWithSvgElement } from '../../../shared/theme/picture-info';
import { readMark } from '../../../shared/theme/picture-mark';
import { cleanBoxes } from './boxes';
import { cleanDataUrls } from './data-urls';
import { cleanGif } from './gif';
import { cleanIco } from './ico';
import { cleanJpeg } from './jpeg';
import { cleanPng } from './png';
import { cleanSvg } from './svg';
import { cleanWebp } from './webp';

type Cleaner = (bytes: Buffer, cleanInner: (bytes: Buffer) => Promise<Buffer>) => Buffer | Promise<Buffer>;

/** By how a file starts, in hexadecimal, since a name can be wrong. */
const CLEANERS: readonly (readonly [RegExp, Cleaner])[] = [
  [/^ffd8ff/, cleanJpeg],
  [/^89504e470d0a1a0a/, cleanPng],
  [/^52494646.{8}57454250/, cleanWebp],
  [/^474946383[79]61/, cleanGif],
  [/^00.{6}66747970/, cleanBoxes],
  [/^00000[12]00(?!00)..00/, cleanIco],
];
/** TIFF, which cameras' raw files are too, Photoshop and JPEG XL. No target shows them, and they can hold a position. */
const UNCLEANABLE = /^(49492a00|4d4d002a|384250530001|0000000c4a584c20)/;
/** Of pictures inside pictures. */
const DEEPEST = 8;

/**
 * The file without EXIF, XMP, IPTC, comments, thumbnails, trailing data or an editor's paths, also in the pictures that
 * it inlines. A file that has none comes back byte for byte.
 */
export async function withoutMetadata(content: Uint8Array, path: string): Promise<Buffer> {
  const refuse = (cause: string): StudioError =>
    new StudioError(
      'picture/metadata',
      `${path} holds a picture that ${cause}, so private data such as a position cannot be taken out of it. Export it again as PNG or JPEG.`,
    );
  const clean = async (bytes: Buffer, depth: number): Promise<Buffer> => {
    const start = bytes.toString('hex', 0, 12);
    if (UNCLEANABLE.test(start)) throw refuse('is a TIFF, Photoshop or JPEG XL file');
    if (depth > DEEPEST) throw refuse('lies too deep inside others');
    const cleaner = CLEANERS.find(([signature]) => signature.test(start))?.[1] ?? cleanText;
    return cleaner(bytes, (inner) => clean(inner, depth + 1));
  };
  const whole = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  // The studio's own painting has nothing private, and its mark must reach the bundle.
  if (readMark(content) !== undefined) return whole;
  try {
    return await clean(whole, 0);
  } catch (error) {
    throw error instanceof RangeError ? refuse('is damaged') : error;
  }
}

/** Only ASCII is looked for. So the text is read a unit at a time, which gives the same bytes back in any encoding. */
async function cleanText(bytes: Buffer, cleanInner: (bytes: Buffer) => Promise<Buffer>): Promise<Buffer> {
  const mark = bytes.length % 2 === 0 ? bytes.toString('hex', 0, 2) : '';
  if (mark === 'feff') return Buffer.from(await cleanText(Buffer.from(bytes).swap16(), cleanInner)).swap16();
  const units = mark === 'fffe' ? 'utf16le' : 'latin1';
  const text = bytes.toString(units);
  const isSvg = startsWithSvgElement(text.replace(/^\xEF\xBB\xBF/, ''));
  const cleaned = await cleanDataUrls(isSvg ? cleanSvg(text) : text, cleanInner);
  return cleaned === text ? bytes : Buffer.from(cleaned, units);
}
