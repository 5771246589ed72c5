// A pixel is known by its index on the surface, row by row.
import type { Rgba } from '../color/rgba';
import type { Box } from '../scene/box';
import type { Surface } from '../scene/surface';

interface PixelReader {
  colorAt: (pixel: number) => Rgba;
  isOpaqueAt: (pixel: number) => boolean;
}

/** @param pixels At least one, in rising order. */
export function boundsOf(pixels: readonly number[], surfaceWidth: number): Box {
  let [left, right] = [surfaceWidth, 0];
  for (const pixel of pixels) {
    left = Math.min(left, pixel % surfaceWidth);
    right = Math.max(right, pixel % surfaceWidth);
  }
  const [top = 0, bottom = 0] = [pixels[0], pixels.at(-1)].map((pixel = 0) =>
    Math.floor(pixel / surfaceWidth),
  );
  return { x: left, y: top, width: right + 1 - left, height: bottom + 1 - top };
}

/** Copies only the part. Copies of whole surfaces bring on full garbage collections, which a key press must wait for. */
export function readerOf<Picture, Path>(
  surface: Surface<Picture, Path>,
  part: Box,
  surfaceWidth: number,
): PixelReader {
  const { data } = surface.getImageData(part.x, part.y, part.width, part.height);
  const byteOf = (pixel: number): number =>
    4 * ((Math.floor(pixel / surfaceWidth) - part.y) * part.width + (pixel % surfaceWidth) - part.x);
  return {
    colorAt(pixel) {
      const at = byteOf(pixel);
      return { red: data[at] ?? 0, green: data[at + 1] ?? 0, blue: data[at + 2] ?? 0, alpha: 1 };
    },
    isOpaqueAt: (pixel) => (data[byteOf(pixel) + 3] ?? 0) > 250,
  };
}
