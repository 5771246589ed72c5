// What the three ways of arranging children share.
import type { Box, Point, Size } from '../../../scene/box';
import type { Alignment, Offset, Placement } from '../documents/geometry';
import type { Edges, StyledNode } from './styled-node';

export type Axis = 'width' | 'height';

/** A side that is absent is not known yet, or is left to the content. */
export type Room = Partial<Size>;

/** A node with its size. Its children stand relative to its content box. */
export interface Sized extends Size {
  styled: StyledNode;
  children: readonly Placed[];
}

export interface Placed extends Point {
  sized: Sized;
}

export interface Item {
  placement: Placement;
  margin: Edges;
  /**
   * @param room The parent's content box, which percentages refer to.
   * @param forced Sides that the parent's layout decides.
   */
  size(room: Room, forced?: Room): Sized;
}

export interface Arrangement extends Size {
  children: Placed[];
}

export function pixelsOf(offset: Offset, whole = 0): number {
  return typeof offset === 'number' ? offset : Math.trunc((offset.percent * whole) / 100);
}

export function marginAlong({ margin }: Item, axis: Axis): number {
  return axis === 'width' ? margin.left + margin.right : margin.top + margin.bottom;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function largest(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

export function span(sizes: readonly number[], gap: number): number {
  return sum(sizes) + gap * Math.max(0, sizes.length - 1);
}

/** Where each of a row of things starts. `stretch` acts as `start`. */
export function distribute(
  sizes: readonly number[],
  gap: number,
  length: number,
  align: Alignment,
): number[] {
  const free = length - span(sizes, gap);
  const { length: count } = sizes;
  const spacings: Partial<Record<Alignment, readonly [before: number, between: number]>> = {
    center: [free / 2, 0],
    end: [free, 0],
    spaceBetween: [0, count > 1 ? free / (count - 1) : 0],
    spaceAround: [free / count / 2, free / count],
    spaceEvenly: [free / (count + 1), free / (count + 1)],
  };
  const [before, between] = spacings[align] ?? [0, 0];
  let position = before;
  return sizes.map((size) => {
    const start = Math.trunc(position);
    position += size + gap + between;
    return start;
  });
}

/** The start of one thing in a cell or a track. */
export function alignedIn(length: number, size: number, align: Alignment): number {
  return align === 'center' ? Math.trunc((length - size) / 2) : align === 'end' ? length - size : 0;
}

export function inside({ x, y, width, height }: Box, { left, top, right, bottom }: Edges): Box {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}
