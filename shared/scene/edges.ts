import { clamp, overlap, type Box } from './box';
import type { PixelData, Surface } from './surface';

type Pixels = Pick<Surface<never, never>, 'getImageData' | 'putImageData'>;

/**
 * Copies an area to the corner of `target`. Past the bounds it repeats their edge, or a blur would fade out there.
 * The area must meet the bounds.
 */
export function copyWithEdges(source: Pixels, bounds: Box, area: Box, target: Pixels): void {
  const inside = overlap(area, bounds);
  const copy = target.getImageData(0, 0, area.width, area.height);
  const from = wordsOf(source.getImageData(inside.x, inside.y, inside.width, inside.height));
  const to = wordsOf(copy);
  const left = inside.x - area.x;
  for (let row = 0; row < area.height; row++) {
    const start = clamp(area.y + row - inside.y, 0, inside.height - 1) * inside.width;
    const line = from.subarray(start, start + inside.width);
    const at = row * area.width;
    to.fill(line[0] ?? 0, at, at + left);
    to.set(line, at + left);
    to.fill(line.at(-1) ?? 0, at + left + inside.width, at + area.width);
  }
  target.putImageData(copy, 0, 0);
}

function wordsOf({ data }: PixelData): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}
