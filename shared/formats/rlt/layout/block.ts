import { clamp, type Box, type Size } from '../../../scene/box';
import type { SceneNode } from '../../../scene/scene';
import { toNumber } from '../language/value';
import type { Properties } from './properties';
import type { Resolved } from './resolver';

export type Axis = 'x' | 'y';

/** Before and after, along one axis. */
export type Edges = readonly [number, number];

/** A block along one axis. Layout runs for `x`, then for `y`, so that wrapped text knows its width. */
export interface Extent {
  /** Of the content: padding and margin lie outside it. */
  fixed: number | undefined;
  least: number;
  most: number;
  /** How much of its room it fills, from 0 to 1. */
  share: number;
  /** 0 is the start, 0.5 the middle and 1 the end. */
  align: number | undefined;
  margin: Edges;
  padding: Edges;
  /** Set by measuring: what its content needs, and what it asks for, padding included. */
  natural: number;
  wanted: number;
  /** Set by placing, for the box that the background covers. */
  start: number;
  size: number;
}

/** What a kind of block does with the inside of its padding. */
export interface Content {
  /** Children have been measured already. */
  measure(block: Block, axis: Axis): number;
  place?(block: Block, axis: Axis, start: number, size: number): void;
  draw?(block: Block, box: Box): SceneNode[];
  /** For a grid or a table that has been placed: where each column or row ends. */
  trackEnds?: Record<Axis, readonly number[]>;
}

export interface Block extends Resolved {
  x: Extent;
  y: Extent;
  /** Back to front. */
  children: readonly Block[];
  content: Content;
  /** It has nothing of its own to show. */
  isEmpty: boolean;
}

const KEYS = {
  x: {
    size: 'width',
    least: 'minwidth',
    most: 'maxwidth',
    stretch: 'stretchwidth',
    percent: 'widthpercent',
    align: 'horizontalalignment',
    margin: ['marginleft', 'marginright'],
    padding: ['paddingleft', 'paddingright'],
    alignments: ['left', 'center', 'right'],
  },
  y: {
    size: 'height',
    least: 'minheight',
    most: 'maxheight',
    stretch: 'stretchheight',
    percent: 'heightpercent',
    align: 'verticalalignment',
    margin: ['margintop', 'marginbottom'],
    padding: ['paddingtop', 'paddingbottom'],
    alignments: ['top', 'center', 'bottom'],
  },
} as const;
const NO_EDGES: Edges = [0, 0];

/** @param options The key of an options object, with its dot. */
export function alignmentOf(properties: Properties, axis: Axis, options = ''): number | undefined {
  const { align, alignments } = KEYS[axis];
  const choice = properties.choice<string>(options + align, alignments);
  return choice === undefined ? undefined : alignments.findIndex((name) => name === choice) / 2;
}

/** 0 counts as unset. */
export function lengthOf(properties: Properties, key: string): number | undefined {
  const length = Math.round(properties.number(key) ?? 0);
  return length > 0 ? length : undefined;
}

export function shareOf(properties: Properties, axis: Axis): number {
  const { size, stretch, percent } = KEYS[axis];
  if (properties.text(size)?.trim() === '*' || properties.flag(stretch)) return 1;
  return clamp((properties.number(percent) ?? 0) / 100, 0, 1);
}

type Constraints = Omit<Extent, 'natural' | 'wanted' | 'start' | 'size'>;

function constraintsOf(properties: Properties): Record<Axis, Constraints> {
  const along = (axis: Axis): Constraints => ({
    fixed: lengthOf(properties, KEYS[axis].size),
    least: lengthOf(properties, KEYS[axis].least) ?? 0,
    most: lengthOf(properties, KEYS[axis].most) ?? Infinity,
    share: shareOf(properties, axis),
    align: alignmentOf(properties, axis),
    margin: edgesOf(properties, 'margin', axis),
    padding: edgesOf(properties, 'padding', axis),
  });
  return { x: along('x'), y: along('y') };
}

function unplaced({ fixed, least, most, share, align, margin, padding }: Constraints): Extent {
  return { fixed, least, most, share, align, margin, padding, natural: 0, wanted: 0, start: 0, size: 0 };
}

export function extentsOf(properties: Properties): Record<Axis, Extent> {
  const { x, y } = properties.cached(constraintsOf);
  return { x: unplaced(x), y: unplaced(y) };
}

/** One value is for all sides, two are horizontal and vertical, and four run left, top, right, bottom. */
function edgesOf(properties: Properties, kind: 'margin' | 'padding', axis: Axis): Edges {
  const [beforeKey, afterKey] = KEYS[axis][kind];
  const [before, after] = [properties.number(beforeKey), properties.number(afterKey)];
  const sides = properties.text(kind)?.split(',');
  if (!sides && before === undefined && after === undefined) return NO_EDGES;
  const side = (index: number): number =>
    toNumber(sides?.[index % (sides.length === 3 ? 2 : sides.length)]) ?? 0;
  const first = axis === 'x' ? 0 : 1;
  return [Math.round(before ?? side(first)), Math.round(after ?? side(first + 2))];
}

export function span(edges: Edges): number {
  return edges[0] + edges[1];
}

/** The room that it asks of its parent. */
export function outerSize({ wanted, margin }: Extent): number {
  return wanted + span(margin);
}

export function largest(lengths: readonly number[]): number {
  return lengths.reduce((most, length) => Math.max(most, length), 0);
}

export function measure(block: Block, axis: Axis): void {
  const extent = block[axis];
  for (const child of block.children) measure(child, axis);
  // The content is measured even when the size is set, since that is when text wraps and tracks settle.
  extent.natural = block.content.measure(block, axis);
  extent.wanted = clamp(extent.fixed ?? extent.natural, extent.least, extent.most) + span(extent.padding);
}

/** Gives a block its size and place within the room that its parent has for it. */
export function place(
  block: Block,
  axis: Axis,
  start: number,
  room: number,
  align = block[axis].align ?? 0,
): void {
  const { share, wanted, margin, padding, least, most } = block[axis];
  const inside = room - span(margin);
  const size =
    share > 0 ? clamp(Math.round(inside * share) - span(padding), least, most) + span(padding) : wanted;
  settle(block, axis, start + margin[0] + Math.floor((inside - size) * align), size);
}

export function settle(block: Block, axis: Axis, start: number, size: number): void {
  const extent = block[axis];
  extent.start = start;
  extent.size = Math.max(0, size);
  block.content.place?.(block, axis, start + extent.padding[0], Math.max(0, size - span(extent.padding)));
}

export function boxOf({ x, y }: Block, edge: 'margin' | 'border' | 'content' = 'border'): Box {
  if (edge === 'border') return { x: x.start, y: y.start, width: x.size, height: y.size };
  const outward = edge === 'margin' ? 1 : -1;
  const across = edge === 'margin' ? x.margin : x.padding;
  const down = edge === 'margin' ? y.margin : y.padding;
  return {
    x: x.start - outward * across[0],
    y: y.start - outward * down[0],
    width: Math.max(0, x.size + outward * span(across)),
    height: Math.max(0, y.size + outward * span(down)),
  };
}

/** A box of this size, at these fractions of the room that `area` leaves around it. */
export function alignedIn(area: Box, size: Size, across: number, down: number): Box {
  return {
    x: area.x + Math.floor((area.width - size.width) * across),
    y: area.y + Math.floor((area.height - size.height) * down),
    width: size.width,
    height: size.height,
  };
}
