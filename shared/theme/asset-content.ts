// What a picture or a font from outside the theme really is, whatever its name says.
import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import { formatNumber } from '../wording';
import { isPictureOrFont } from './file-kinds';
import { extensionOf, inspectPicture, type PictureInfo } from './picture-info';

interface Content {
  /** The extensions that suit it, the usual one first. */
  extensions: readonly [string, ...string[]];
  cutOff: boolean;
  size?: PictureInfo['size'];
}

const GIF_TRAILER = 0x3b;
const BMP_HEADER_SIZES = [12, 40, 52, 56, 64, 108, 124];

/**
 * Throws for a file that is no picture or font, is cut off, or is too large to show.
 * @param name Under a name that is of no picture or font, content of an unknown type passes: a target may have its own.
 * @returns The extensions that suit the content, the usual one first.
 */
export async function extensionsFor(name: string, bytes: Uint8Array): Promise<Content['extensions']> {
  if (bytes.length === 0) throw new StudioError('asset/content', `${name} is empty.`);
  const content = (await pictureIn(bytes)) ?? otherIn(bytes);
  if (!content && !isPictureOrFont(name)) return [extensionOf(name)];
  if (!content)
    throw new StudioError('asset/content', `${name} is not a picture or a font, whatever its name says.`);
  if (content.cutOff) throw new StudioError('asset/cut-off', `${name} is cut off: its end is missing.`);
  const { width = 0, height = 0 } = content.size ?? {};
  if (width * height > LIMITS.picturePixels)
    throw new StudioError(
      'limit/picture',
      `${name} is ${width} × ${height}, over the limit of ${formatNumber(LIMITS.picturePixels)} pixels.`,
    );
  return content.extensions;
}

async function pictureIn(bytes: Uint8Array): Promise<Content | undefined> {
  const picture = await inspectPicture(bytes);
  if (!picture) return undefined;
  const { type, size, cutOff } = picture;
  if (type === 'jpeg') return { extensions: ['jpg', 'jpeg', 'jfif'], size, cutOff };
  if (type === 'png') return { extensions: ['png', 'apng'], size, cutOff };
  // Some encoders pad a GIF with zeros.
  const lacksTrailer = type === 'gif' && !bytes.subarray(-16).includes(GIF_TRAILER);
  return { extensions: [type], size, cutOff: cutOff || lacksTrailer };
}

/** Fonts, icons and bitmaps, whose headers all say where they end. */
function otherIn(bytes: Uint8Array): Content | undefined {
  if (bytes.length < 18) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  const ending = (end: number, ...extensions: Content['extensions']): Content => ({
    extensions,
    cutOff: end > bytes.length,
  });
  switch (signature) {
    case 'wOFF':
      return ending(view.getUint32(8), 'woff');
    case 'wOF2':
      return ending(view.getUint32(8), 'woff2');
    case 'OTTO':
      return ending(endOfParts(view, 12, view.getUint16(4), false), 'otf', 'ttf');
    case '\0\x01\0\0':
    case 'true':
      return view.getUint16(4) > 0 && /^[ -~]{4}$/.test(String.fromCharCode(...bytes.subarray(12, 16)))
        ? ending(endOfParts(view, 12, view.getUint16(4), false), 'ttf', 'otf')
        : undefined;
    case '\0\0\x01\0':
    case '\0\0\x02\0':
      return ending(endOfParts(view, 6, view.getUint16(4, true), true), bytes[2] === 1 ? 'ico' : 'cur');
    default:
      return signature.startsWith('BM') && BMP_HEADER_SIZES.includes(view.getUint32(14, true))
        ? ending(view.getUint32(2, true), 'bmp')
        : undefined;
  }
}

/** A font's tables and an icon's pictures are both listed in records of 16 bytes, which end in an offset and a length. */
function endOfParts(view: DataView, start: number, parts: number, isLittleEndian: boolean): number {
  const listEnd = start + 16 * parts;
  if (listEnd > view.byteLength) return listEnd;
  let end = listEnd;
  for (let at = start; at < listEnd; at += 16)
    end = Math.max(end, view.getUint32(at + 8, isLittleEndian) + view.getUint32(at + 12, isLittleEndian));
  return end;
}
