import { createCanvas, loadImage, type Canvas, type Image } from '@napi-rs/canvas';
import { decodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { coverCrop, type Size } from '../../shared/scene/box';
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
  const info = inspectPicture(bytes);
  if (!info) throw refuse('is not a picture. Use PNG, JPEG, WebP, GIF, AVIF or SVG');
  if (info.cutOff) throw refuse('is cut off before its end');
  if (info.size && info.size.width * info.size.height > LIMITS.picturePixels) {
    throw new StudioError(
      'limit/picture',
      `${name} is over the limit of ${LIMITS.picturePixels / 1e6} megapixels.`,
    );
  }
  try {
    const source = info.type === 'svg' ? sizedSvg(decodeText(bytes).text, cover) : bytes;
    return { image: await loadImage(Buffer.from(source)), info };
  } catch {
    throw refuse(`could not be decoded as ${info.type.toUpperCase()}`);
  }
}

/** Centre-crops to the size. It halves in steps, since one large step skips pixels and leaves jagged edges. */
export function covering(picture: Image | Canvas, size: Size): Canvas {
  const isFar = coverCrop(picture, size).width > 2 * size.width;
  const source = isFar ? covering(picture, { width: 2 * size.width, height: 2 * size.height }) : picture;
  const { x, y, width, height } = coverCrop(source, size);
  const canvas = createCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, x, y, width, height, 0, 0, size.width, size.height);
  return canvas;
}

const LONGEST_SVG_SIDE = 8192;

/** The decoder rasterises an SVG at the size that it declares, which may be tiny, huge or absent. */
function sizedSvg(svg: string, cover: Size): string {
  return svg.replace(/<svg\s[^>]*>/, (tag) => {
    const attribute = (name: string): string | undefined =>
      new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
    const viewBox = attribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .map(Number);
    const width = (viewBox?.[2] ?? parseFloat(attribute('width') ?? '')) || cover.width;
    const height = (viewBox?.[3] ?? parseFloat(attribute('height') ?? '')) || cover.height;
    const scale = Math.min(
      Math.max(cover.width / width, cover.height / height),
      LONGEST_SVG_SIDE / Math.max(width, height),
    );
    const size = `width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}"`;
    const frame = viewBox ? '' : ` viewBox="0 0 ${width} ${height}"`;
    return tag
      .replace(/\s(width|height)\s*=\s*("[^"]*"|'[^']*')/g, '')
      .replace('<svg', `<svg ${size}${frame}`);
  });
}
