// Stacks, docks and canvases.
import { clamp } from '../../../scene/box';
import {
  largest,
  outerSize,
  place,
  settle,
  shareOf,
  span,
  type Axis,
  type Block,
  type Content,
  type Extent,
} from './block';
import type { Built } from './builder';
import { plotPosition } from './charts';
import type { Properties } from './properties';

export function orientationOf(properties: Properties): Axis {
  return properties.choice(properties.first('orientation', 'paneloptions.orientation'), ['vertical'])
    ? 'y'
    : 'x';
}

function flowOf(properties: Properties): { along: Axis; spacing: number; isReversed: boolean } {
  const along = orientationOf(properties);
  const backwards =
    along === 'x'
      ? properties.choice('paneloptions.horizontaldirection', ['righttoleft'])
      : properties.choice('paneloptions.verticaldirection', ['bottomtotop']);
  const spacing = Math.round(properties.number(properties.first('spacing', 'paneloptions.spacing')) ?? 0);
  return { along, spacing, isReversed: backwards !== undefined };
}

/** @param items In the order written, which the paint order need not be. */
export function panel(properties: Properties, items: readonly Block[], isDock: boolean): Content {
  const { along, spacing, isReversed } = properties.constant(flowOf);
  const ordered = isReversed ? [...items].reverse() : items;
  const gaps = spacing * Math.max(0, items.length - 1);
  /** 0 is the group at the start, 1 the one in the middle, and 2 the one at the end. */
  const groupOf = (item: Block): number => 2 * (isDock ? (item[along].align ?? 0) : Number(isReversed));

  return {
    measure(_block, axis) {
      let size = axis === along ? gaps : 0;
      for (const item of items)
        size = axis === along ? size + outerSize(item[axis]) : Math.max(size, outerSize(item[axis]));
      return Math.max(0, size);
    },
    place(_block, axis, start, size) {
      if (axis !== along) {
        for (const item of items) place(narrowed(item, axis, size), axis, start, size);
        return;
      }
      const lengths = divide(ordered, axis, size - gaps, size);
      const positions =
        isDock || isReversed ? groupStarts(ordered.map(groupOf), lengths, spacing, size) : [0];
      ordered.forEach((item, index) => {
        const { margin } = item[axis];
        const position = positions[groupOf(item)] ?? 0;
        const length = lengths[index] ?? 0;
        settle(item, axis, start + position + margin[0], length - span(margin));
        positions[groupOf(item)] = position + length + spacing;
      });
    },
  };
}

/** Where each of the three groups begins. The middle one gives way to the others. */
function groupStarts(
  groups: readonly number[],
  lengths: readonly number[],
  spacing: number,
  size: number,
): number[] {
  const totalOf = (wanted: number): number =>
    lengths.reduce((sum, length, index) => (groups[index] === wanted ? sum + length + spacing : sum), 0);
  const [first, middle, last] = [totalOf(0), totalOf(1), totalOf(2)];
  const end = size + spacing - last;
  const centred = Math.floor((size + spacing - middle) / 2);
  return [0, first > 0 || last > 0 ? clamp(centred, first, end - middle) : centred, end];
}

/** Real themes give a rule or a row a great width to mean "as wide as there is room". Text and images keep theirs. */
function narrowed(item: Block, axis: Axis, room: number): Block {
  const keepsSize = axis === 'y' || item.type === 'text' || item.type === 'image';
  if (!keepsSize) item.x.wanted = clamp(room - span(item.x.margin), 0, item.x.wanted);
  return item;
}

/** Each item's length with its margin. Those that stretch get what they need, and an equal part of what is over. */
function divide(items: readonly Block[], axis: Axis, room: number, whole: number): number[] {
  let over = room;
  let stretched = 0;
  const needs = items.map((item) => {
    const extent = narrowed(item, axis, whole)[axis];
    const length =
      extent.share > 0 && extent.share < 1 ? limited(extent, whole * extent.share) : outerSize(extent);
    over -= length;
    stretched += Number(extent.share === 1);
    return length;
  });
  if (stretched === 0) return needs;
  return items.map(({ [axis]: extent }, index) =>
    extent.share === 1 ? limited(extent, outerSize(extent) + over / stretched) : (needs[index] ?? 0),
  );
}

function limited({ least, most, margin, padding }: Extent, length: number): number {
  const frame = span(margin) + span(padding);
  return clamp(Math.round(length) - frame, least, most) + frame;
}

export function canvas(children: readonly Block[]): Built {
  // Here a dock or a table stretches only when it says so, and a margin moves nothing.
  for (const child of children) {
    for (const axis of ['x', 'y'] as const)
      Object.assign(child[axis], { share: shareOf(child.properties, axis), margin: [0, 0] });
  }
  return { content: CANVAS, children };
}

const CANVAS: Content = {
  measure: ({ children }, axis) =>
    largest(children.map((child) => offsetOf(child, axis) + outerSize(child[axis]))),
  place({ children }, axis, start, size) {
    for (const child of children) {
      const offset = offsetOf(child, axis, size);
      place(child, axis, start + offset, size - offset, 0);
    }
  },
};

function offsetOf(child: Block, axis: Axis, room?: number): number {
  return Math.round(plotPosition(child, axis, room) ?? child.properties.number(`position${axis}`) ?? 0);
}
