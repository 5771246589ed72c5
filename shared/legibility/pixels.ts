// A pixel is known by its index on the surface, row by row.
import type { Rgba } from '../color/rgba';
import type { Box } from '../scene/box';
import type { Surface } from '../scene/surface';

interface PixelReader {
  /** As 0xRRGGBB. */
  rgbAt: (pixel: number) => number;
  isOpaqueAt: (pixel: number) => boolean;
}

/** Pixels that come in rising order and mostly side by side, kept as the two ends of each run. */
export class PixelRuns {
  private readonly ends: number[] = [];

  add(pixel: number): void {
    const last = this.ends.length - 1;
    if (last > 0 && this.ends[last] === pixel) this.ends[last] = pixel + 1;
    else this.ends.push(pixel, pixel + 1);
  }

  pixels(): number[] {
    const pixels: number[] = [];
    for (let at = 0; at < this.ends.length; at += 2) {
      const end = this.ends[at + 1] ?? 0;
      for (let pixel = this.ends[at] ?? end; pixel < end; pixel++) pixels.push(pixel);
    }
    return pixels;
  }
}

export function colorOf(rgb: number): Rgba {
  return { red: rgb >> 16, green: (rgb >> 8) & 0xff, blue: rgb & 0xff, alpha: 1 };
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
    rgbAt(pixel) {
      const at = byteOf(pixel);
      return ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
    },
    isOpaqueAt: (pixel) => (data[byteOf(pixel) + 3] ?? 0) > 250,
  };
}
