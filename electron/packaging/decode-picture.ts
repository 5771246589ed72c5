import { createCanvas, loadImage, type Canvas, type Image } from '@napi-rs/canvas';
import { peekText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { coverCrop, partOf, type Box, type Size } from '../../shared/scene/box';
import { inspectPicture, type PictureInfo } from '../../shared/theme/picture-info';

export interface DecodedPicture {
  image: Image;
  info: PictureInfo;
}

/**
 * EXIF rotation is applied.
 * @param cover An SVG is rasterised just large enough to fill this size.
 */
export async function decodePicture(bytes: Uint8Array, name: string, cover: Size): Promise<DecodedPicture> {
  const refuse = (cause: string): StudioError => new StudioError('picture/unreadable', `${name} ${cause}.`);
  const info = await inspectPicture(bytes);
  if (!info) throw refuse('is not a picture. Use PNG, JPEG, WebP, GIF, AVIF or SVG');
  if (info.cutOff) throw refuse('is cut off before its end');
  if (info.size && info.size.width * info.size.height > LIMITS.picturePixels) {
    throw new StudioError(
      'limit/picture',
      `${name} is over the limit of ${LIMITS.picturePixels / 1e6} megapixels.`,
    );
  }
  try {
    if (info.type !== 'svg') return { image: await loadImage(Buffer.from(bytes)), info };
    return { image: await (await import('./svg')).rasterise(peekText(bytes), cover), info };
  } catch {
    throw refuse(`could not be decoded as ${info.type.toUpperCase()}`);
  }
}

/** Centre-crops to the size. */
export function covering(picture: Image | Canvas, size: Size): Canvas {
  return resampled(picture, coverCrop(picture, size), size);
}

/** @param part In fractions of the picture. */
export function stretched(picture: Image, size: Size, part: Box): Canvas {
  return resampled(picture, partOf(picture, part), size);
}

/** It halves in steps, since one large step skips pixels and leaves jagged edges. */
function resampled(picture: Image | Canvas, { x, y, width, height }: Box, size: Size): Canvas {
  const step = {
    width: Math.max(size.width, Math.ceil(width / 2)),
    height: Math.max(size.height, Math.ceil(height / 2)),
  };
  const canvas = createCanvas(step.width, step.height);
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, x, y, width, height, 0, 0, step.width, step.height);
  const isDone = step.width === size.width && step.height === size.height;
  return isDone ? canvas : resampled(canvas, { x: 0, y: 0, ...step }, size);
}
