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
    // With its mark, another theme's picture would be painted again as this one's.
    info.mark === undefined &&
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
  throw tooLarge(name, slot);
}

/** A painted picture within the slot's budget: as JPEG where the slot takes that, so that its name never changes. */
export async function compress(
  painted: Canvas,
  slot: PictureSlot,
): Promise<{ type: 'png' | 'jpeg'; content: Uint8Array }> {
  const { cropped } = sizesFor(painted, slot);
  const canvas =
    cropped.width === painted.width && cropped.height === painted.height
      ? painted
      : covering(painted, cropped);
  const type = slot.types.includes('jpeg') ? 'jpeg' : 'png';
  for await (const content of type === 'jpeg' ? lossy(canvas, type) : lossless(canvas))
    if (content.length <= slot.maxBytes) return { type, content };
  throw tooLarge('The picture', slot);
}

function tooLarge(name: string, slot: PictureSlot): StudioError {
  return new StudioError(
    'picture/too-large',
    `${name} cannot be compressed to the ${slot.label}’s ${formatBytes(slot.maxBytes)}.`,
  );
}

export function extensionFor(type: PictureType): string {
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
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const type = data.every((value, index) => index % 4 !== 3 || value === 255) ? 'jpeg' : 'webp';
  if (!slot.types.includes(type)) {
    for await (const content of lossless(canvas)) yield ['png', content];
    return;
  }
  if (original !== 'jpeg') yield ['png', await canvas.encode('png')];
  for await (const content of lossy(canvas, type)) yield [type, content];
}

async function* lossy(canvas: Canvas, type: 'jpeg' | 'webp'): AsyncGenerator<Uint8Array> {
  for (const quality of QUALITIES) yield await canvas.encode(type, quality);
}

/** As PNG: exact, and then with ever fewer colours. */
async function* lossless(canvas: Canvas): AsyncGenerator<Uint8Array> {
  yield await canvas.encode('png');
  const context = canvas.getContext('2d');
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  const exact = pixels.data.slice();
  for (const levels of LEVELS) {
    const step = 255 / (levels - 1);
    pixels.data.set(exact.map((value) => Math.round(value / step) * step));
    context.putImageData(pixels, 0, 0);
    yield await canvas.encode('png');
  }
}
