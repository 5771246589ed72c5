import { argbFromRgb, hexFromArgb, QuantizerCelebi, Score } from '@material/material-color-utilities';
import { parseHex } from '../../../shared/color/hex';
import type { Rgba } from '../../../shared/color/rgba';
import { StudioError } from '../../../shared/errors';
import { LIMITS } from '../../../shared/limits';
import { inspectPicture } from '../../../shared/theme/picture-info';
import { canvasOf, contextOf } from '../../platform/canvas';
import { bytesOf } from '../../platform/files';

const SAMPLE = { width: 96, height: 96 };

/** Up to four colours that could carry a theme, the best first. */
export async function colorsOfPicture(file: File): Promise<Rgba[]> {
  const { width = 0, height = 0 } = (await inspectPicture(await bytesOf(file)))?.size ?? {};
  if (width * height > LIMITS.picturePixels)
    throw new StudioError(
      'limit/picture',
      `${file.name} is over the limit of ${LIMITS.picturePixels / 1e6} megapixels.`,
    );
  const context = contextOf(canvasOf(SAMPLE));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    context.drawImage(image, 0, 0, SAMPLE.width, SAMPLE.height);
  } catch {
    throw new StudioError('picture/unreadable', `${file.name} is not a picture that can be read.`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const { data } = context.getImageData(0, 0, SAMPLE.width, SAMPLE.height);
  const pixels: number[] = [];
  for (let at = 0; at < data.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at, at + 4);
    if (alpha > 200) pixels.push(argbFromRgb(red, green, blue));
  }
  // A grey picture gives its own grey, not the library's blue.
  return Score.score(QuantizerCelebi.quantize(pixels, 64), {
    desired: 4,
    fallbackColorARGB: pixels[pixels.length >> 1],
  }).flatMap((argb) => parseHex(hexFromArgb(argb), 'none') ?? []);
}
