// Smart guides: what a dragged box snaps to, and the lines and distances that show it.
import type { Box, Point } from '../scene/box';
import { ACROSS, endOf, LENGTH, type Axis } from './aligning';

export interface Line {
  from: Point;
  to: Point;
}

/** What a box is placed among. */
export interface Surroundings {
  siblings: readonly Box[];
  container: Box;
}

const AXES = ['x', 'y'] as const;
/** Positions are written as whole numbers, so a centre may be half a unit off. */
const TOLERANCE = 0.51;

/** A line that runs along `axis`, at `position` on the other one. */
export function lineAlong(axis: Axis, start: number, end: number, position: number): Line {
  const at = (along: number): Point => (axis === 'x' ? { x: along, y: position } : { x: position, y: along });
  return { from: at(start), to: at(end) };
}

export function lengthOf({ from, to }: Line): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

function stopsOf(box: Box, axis: Axis): number[] {
  return [box[axis], box[axis] + box[LENGTH[axis]] / 2, endOf(box, axis)];
}

function allStops({ siblings, container }: Surroundings, axis: Axis): number[] {
  return [container, ...siblings].flatMap((box) => stopsOf(box, axis));
}

function smallest(shifts: readonly number[], reach: number): number {
  const best = shifts.reduce((least, shift) => (Math.abs(shift) < Math.abs(least) ? shift : least), Infinity);
  return Math.abs(best) <= reach ? best : 0;
}

/** The siblings that lie level with the box, in their order along the axis. */
function levelWith(box: Box, siblings: readonly Box[], axis: Axis): Box[] {
  const across = ACROSS[axis];
  return siblings
    .filter((other) => other[across] < endOf(box, across) && endOf(other, across) > box[across])
    .sort((a, b) => a[axis] - b[axis]);
}

/** Where the box would start to repeat the gap between two neighbours, or to lie midway between them. */
function evenStarts(box: Box, siblings: readonly Box[], axis: Axis): number[] {
  const length = box[LENGTH[axis]];
  return levelWith(box, siblings, axis).flatMap((first, index, row) => {
    const second = row[index + 1];
    const gap = second ? second[axis] - endOf(first, axis) : 0;
    if (!second || gap <= 0) return [];
    const midway = gap > length ? [endOf(first, axis) + (gap - length) / 2] : [];
    return [first[axis] - gap - length, endOf(second, axis) + gap, ...midway];
  });
}

/** The shift, of at most `reach` on each axis, that brings the box to an edge, a centre or an equal gap. */
export function snapBox(box: Box, around: Surroundings, reach: number): Point {
  const shiftOn = (axis: Axis): number => {
    const own = stopsOf(box, axis);
    const toStops = allStops(around, axis).flatMap((stop) => own.map((each) => stop - each));
    const toGaps = evenStarts(box, around.siblings, axis).map((start) => start - box[axis]);
    return smallest([...toStops, ...toGaps], reach);
  };
  return { x: shiftOn('x'), y: shiftOn('y') };
}

/** Where a dragged edge comes to lie. */
export function snapEdge(position: number, axis: Axis, around: Surroundings, reach: number): number {
  const shifts = allStops(around, axis).map((stop) => stop - position);
  return position + smallest(shifts, reach);
}

/** A line through each edge or centre that the box shares with others, long enough to touch them all. */
export function guidesFor(box: Box, { siblings, container }: Surroundings): Line[] {
  return AXES.flatMap((axis) =>
    stopsOf(box, axis).flatMap((position) => {
      const across = ACROSS[axis];
      const met = [container, ...siblings].filter((other) =>
        stopsOf(other, axis).some((stop) => Math.abs(stop - position) < TOLERANCE),
      );
      const ends = [box, ...met].flatMap((each) => [each[across], endOf(each, across)]);
      return met.length > 0 ? lineAlong(across, Math.min(...ends), Math.max(...ends), position) : [];
    }),
  );
}

/** From each side of the box to its nearest neighbour, or else to the container's edge. */
export function distancesFrom(box: Box, { siblings, container }: Surroundings): Line[] {
  return AXES.flatMap((axis) => {
    const [start, end] = [box[axis], endOf(box, axis)];
    const level = levelWith(box, siblings, axis);
    const before = level.map((other) => endOf(other, axis)).filter((edge) => edge <= start);
    const after = level.map((other) => other[axis]).filter((edge) => edge >= end);
    const middle = box[ACROSS[axis]] + box[LENGTH[ACROSS[axis]]] / 2;
    const spans: [number, number][] = [
      [Math.max(container[axis], ...before), start],
      [end, Math.min(endOf(container, axis), ...after)],
    ];
    return spans
      .filter(([from, to]) => to - from >= 1)
      .map(([from, to]) => lineAlong(axis, from, to, middle));
  });
}
