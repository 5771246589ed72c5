import type { Canvas } from '@napi-rs/canvas';
import { StudioError } from '../../shared/errors';
import type { Size } from '../../shared/scene/box';
import type { PictureType } from '../../shared/theme/picture-info';
import { hasSlotSize, type PictureSlot } from '../../shared/theme/picture-slot';
import { formatBytes } from '../../shared/wording';
import { covering, decodePicture } from './decode-picture';
import { isOnItsSide } from '../../shared/theme/exif';

export interface FittedPicture {
  content: Uint8Array;
  extension: string;
  /** What was done, for the designer. */
  summary: string;
}

const QUALITIES = [92, 84, 74, 62, 48, 32, 16, 5];
/** The values that each channel keeps, for a slot that takes nothing but PNG. */
const LEVELS = [64, 32, 16, 8, 4, 2];

/** Crops and compresses a picture to what the slot allows. One that fits already is kept byte for byte. */
export async function fitPicture(bytes: Uint8Array, name: string, slot: PictureSlot): Promise<FittedPicture> {
  const { image, info } = await decodePicture(bytes, name, slot);
  const isUpright = info.type !== 'jpeg' || !(await isOnItsSide(bytes));
  if (
    isUpright &&
    slot.types.includes(info.type) &&
    hasSlotSize(info, slot) &&
    bytes.length <= slot.maxBytes
  ) {
    return { content: bytes, extension: extensionFor(info.type), summary: `${name} fits as it is.` };
  }

  const { scaled, cropped } = sizesFor(image, slot);
  const canvas = covering(image, cropped);

  for await (const [type, content] of encodings(canvas, slot, info.type)) {
    if (content.length > slot.maxBytes) continue;
    const verb = scaled.width > cropped.width || scaled.height > cropped.height ? 'cropped to' : 'saved at';
    const summary = `${name} was ${verb} ${cropped.width} × ${cropped.height}, as a ${type.toUpperCase()} of ${formatBytes(content.length)}.`;
    return { content, extension: extensionFor(type), summary };
  }
  throw new StudioError(
    'picture/too-large',
    `${name} cannot be compressed to the ${slot.label}’s ${formatBytes(slot.maxBytes)}.`,
  );
}

function extensionFor(type: PictureType): string {
  return type === 'jpeg' ? 'jpg' : type;
}

function sizesFor(picture: Size, slot: PictureSlot): { scaled: Size; cropped: Size } {
  const ratios = [slot.width / picture.width, slot.height / picture.height];
  const scale = {
    exact: Math.max(...ratios),
    crop: Math.min(1, Math.max(...ratios)),
    shrink: Math.min(1, ...ratios),
  }[slot.sizing];
  const scaled = {
    width: Math.max(1, Math.round(picture.width * scale)),
    height: Math.max(1, Math.round(picture.height * scale)),
  };
  return {
    scaled,
    cropped: { width: Math.min(scaled.width, slot.width), height: Math.min(scaled.height, slot.height) },
  };
}

/** From the best looking to the smallest. */
async function* encodings(
  canvas: Canvas,
  slot: PictureSlot,
  original: PictureType,
): AsyncGenerator<[PictureType, Uint8Array]> {
  const context = canvas.getContext('2d');
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  const isOpaque = pixels.data.every((value, index) => index % 4 !== 3 || value === 255);
  const lossy = isOpaque ? 'jpeg' : 'webp';
  const takesLossy = slot.types.includes(lossy);

  if (!takesLossy || original !== 'jpeg') yield ['png', await canvas.encode('png')];
  if (takesLossy) {
    for (const quality of QUALITIES) yield [lossy, await canvas.encode(lossy, quality)];
    return;
  }
  const exact = pixels.data.slice();
  for (const levels of LEVELS) {
    const step = 255 / (levels - 1);
    pixels.data.set(exact.map((value) => Math.round(value / step) * step));
    context.putImageData(pixels, 0, 0);
    yield ['png', await canvas.encode('png')];
  }
}
