// Lining boxes up and spacing them evenly. Each result is in the order of the boxes given.
import type { Box } from '../scene/box';

export type Axis = 'x' | 'y';

export const LENGTH = { x: 'width', y: 'height' } as const;
export const ACROSS = { x: 'y', y: 'x' } as const;

export function endOf(box: Box, axis: Axis): number {
  return box[axis] + box[LENGTH[axis]];
}

export function boundsOf(boxes: readonly Box[]): Box {
  const start = (axis: Axis): number => Math.min(...boxes.map((box) => box[axis]));
  const end = (axis: Axis): number => Math.max(...boxes.map((box) => endOf(box, axis)));
  return { x: start('x'), y: start('y'), width: end('x') - start('x'), height: end('y') - start('y') };
}

/** @param share Where in `room` they line up: 0 at its start, 0.5 in its middle, 1 at its end. */
export function align(boxes: readonly Box[], room: Box, axis: Axis, share: number): Box[] {
  const length = LENGTH[axis];
  return boxes.map((box) => ({ ...box, [axis]: room[axis] + (room[length] - box[length]) * share }));
}

/** Makes the gaps equal, within the span that the boxes have. */
export function distribute(boxes: readonly Box[], axis: Axis): Box[] {
  const [length, bounds] = [LENGTH[axis], boundsOf(boxes)];
  const taken = boxes.reduce((sum, box) => sum + box[length], 0);
  const gap = (bounds[length] - taken) / Math.max(1, boxes.length - 1);
  const placed = [...boxes];
  let position = bounds[axis];
  for (const [index, box] of [...boxes.entries()].sort(([, a], [, b]) => a[axis] - b[axis])) {
    placed[index] = { ...box, [axis]: position };
    position += box[length] + gap;
  }
  return placed;
}
