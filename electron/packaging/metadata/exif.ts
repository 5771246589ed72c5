import { readExif } from '../../../shared/theme/exif';

/** The tags that say how to show the pixels, and nothing of who, where, when or with what. */
const HARMLESS = new Set([
  'Orientation',
  'XResolution',
  'YResolution',
  'ResolutionUnit',
  'YCbCrPositioning',
  'Exif IFD Pointer',
  'ExifVersion',
  'FlashpixVersion',
  'ComponentsConfiguration',
  'ColorSpace',
  'PixelXDimension',
  'PixelYDimension',
  'SceneCaptureType',
]);
const ENTRY_BYTES = 12;
/** The header, two directories' counts and links, and the two resolutions. */
const FRAME_BYTES = 8 + 2 * 6 + 2 * 8;
/** A big-endian block of one entry, Orientation, whose value stands at `ORIENTATION_AT`. */
const ORIENTATION_ONLY = '4d4d002a00000008' + '0001' + '011200030000000100010000' + '00000000';
const ORIENTATION_AT = 18;

/** A harmless block as it is. Of any other only the orientation is left, or nothing for an upright picture. */
export async function cleanExif(block: Uint8Array): Promise<Uint8Array | undefined> {
  const tags = (await readExif(block))?.exif;
  const names = Object.keys(tags ?? {});
  // A longer block holds something that no tag accounts for: a thumbnail, or what an editor only unlinked.
  const isAccountedFor = block.length <= FRAME_BYTES + names.length * ENTRY_BYTES;
  if (tags && isAccountedFor && names.every((name) => HARMLESS.has(name))) return block;
  const orientation = tags?.Orientation?.value ?? 1;
  if (!(orientation >= 2 && orientation <= 8)) return undefined;
  const clean = Buffer.from(ORIENTATION_ONLY, 'hex');
  clean.writeUInt16BE(orientation, ORIENTATION_AT);
  return clean;
}
