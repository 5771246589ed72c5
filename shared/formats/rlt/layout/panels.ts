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
} from './block';
import type { Built } from './builder';
import { plotPosition } from './charts';
import type { Properties } from './properties';

export function orientationOf(properties: Properties): Axis {
  return properties.choice(properties.first('orientation', 'paneloptions.orientation'), ['vertical'])
    ? 'y'
    : 'x';
}

/** @param items In the order written, which the paint order need not be. */
export function panel(properties: Properties, items: readonly Block[], isDock: boolean): Content {
  const along = orientationOf(properties);
  const spacing = Math.round(properties.number(properties.first('spacing', 'paneloptions.spacing')) ?? 0);
  const isReversed =
    along === 'x'
      ? properties.choice('paneloptions.horizontaldirection', ['righttoleft'])
      : properties.choice('paneloptions.verticaldirection', ['bottomtotop']);
  const ordered = isReversed ? [...items].reverse() : items;
  const gaps = spacing * Math.max(0, items.length - 1);

  return {
    measure(_block, axis) {
      const sizes = items.map((item) => outerSize(item[axis]));
      return axis === along
        ? Math.max(
            0,
            sizes.reduce((total, size) => total + size, gaps),
          )
        : largest(sizes);
    },
    place(_block, axis, start, size) {
      if (axis !== along) {
        for (const item of items) place(narrowed(item, axis, size), axis, start, size);
        return;
      }
      const lengths = divide(
        ordered.map((item) => narrowed(item, axis, size)),
        axis,
        size - gaps,
        size,
      );
      const groups = [0, 0.5, 1].map((align) =>
        ordered.filter(
          (item) => (isDock ? (item[axis].align ?? 0) : Number(isReversed !== undefined)) === align,
        ),
      );
      const [first = 0, middle = 0, last = 0] = groups.map((group) =>
        group.reduce((total, item) => total + (lengths.get(item) ?? 0) + spacing, 0),
      );
      const end = size + spacing - last;
      const centred = Math.floor((size + spacing - middle) / 2);
      const starts = [0, first > 0 || last > 0 ? clamp(centred, first, end - middle) : centred, end];
      groups.forEach((group, index) => {
        let position = start + (starts[index] ?? 0);
        for (const item of group) {
          const { margin } = item[axis];
          const length = lengths.get(item) ?? 0;
          settle(item, axis, position + margin[0], length - span(margin));
          position += length + spacing;
        }
      });
    },
  };
}

/** Real themes give a rule or a row a great width to mean "as wide as there is room". Text and images keep theirs. */
function narrowed(item: Block, axis: Axis, room: number): Block {
  const keepsSize = axis === 'y' || item.type === 'text' || item.type === 'image';
  if (!keepsSize) item.x.wanted = clamp(room - span(item.x.margin), 0, item.x.wanted);
  return item;
}

/** Each item's length with its margin. Those that stretch get what they need, and an equal part of what is over. */
function divide(items: readonly Block[], axis: Axis, room: number, whole: number): Map<Block, number> {
  const limited = (item: Block, length: number): number => {
    const { least, most, margin, padding } = item[axis];
    const frame = span(margin) + span(padding);
    return clamp(Math.round(length) - frame, least, most) + frame;
  };
  const lengths = new Map<Block, number>();
  let over = room;
  for (const item of items) {
    const { share } = item[axis];
    const length = share > 0 && share < 1 ? limited(item, whole * share) : outerSize(item[axis]);
    lengths.set(item, length);
    over -= length;
  }
  const stretched = items.filter((item) => item[axis].share === 1);
  for (const item of stretched)
    lengths.set(item, limited(item, outerSize(item[axis]) + over / stretched.length));
  return lengths;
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
