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

interface Flow {
  along: Axis;
  spacing: number;
  isReversed: boolean;
}

function flowOf(properties: Properties): Flow {
  const along = orientationOf(properties);
  const backwards =
    along === 'x'
      ? properties.choice('paneloptions.horizontaldirection', ['righttoleft'])
      : properties.choice('paneloptions.verticaldirection', ['bottomtotop']);
  const spacing = Math.round(properties.number(properties.first('spacing', 'paneloptions.spacing')) ?? 0);
  return { along, spacing, isReversed: backwards !== undefined };
}

/** A stack or a dock. */
export class Panel implements Content {
  private readonly flow: Flow;
  private readonly items: readonly Block[];

  /** @param items In the order written, which the paint order need not be. */
  constructor(
    properties: Properties,
    items: readonly Block[],
    private readonly isDock: boolean,
  ) {
    this.flow = properties.cached(flowOf);
    this.items = this.flow.isReversed ? [...items].reverse() : items;
  }

  measure(_block: Block, axis: Axis): number {
    const isAlong = axis === this.flow.along;
    let size = isAlong ? this.gaps() : 0;
    for (const item of this.items)
      size = isAlong ? size + outerSize(item[axis]) : Math.max(size, outerSize(item[axis]));
    return Math.max(0, size);
  }

  place(_block: Block, axis: Axis, start: number, size: number): void {
    if (axis === this.flow.along) this.placeInTurn(axis, start, size);
    else for (const item of this.items) place(narrowed(item, axis, size), axis, start, size);
  }

  private placeInTurn(axis: Axis, start: number, size: number): void {
    const { items, flow } = this;
    const lengths = divide(items, axis, size - this.gaps(), size);
    const positions =
      this.isDock || flow.isReversed
        ? groupStarts(
            items.map((item) => this.groupOf(item)),
            lengths,
            flow.spacing,
            size,
          )
        : [0];
    let index = 0;
    for (const item of items) {
      const { margin } = item[axis];
      const group = this.groupOf(item);
      const position = positions[group] ?? 0;
      const length = lengths[index++] ?? 0;
      settle(item, axis, start + position + margin[0], length - span(margin));
      positions[group] = position + length + flow.spacing;
    }
  }

  private gaps(): number {
    return this.flow.spacing * Math.max(0, this.items.length - 1);
  }

  /** 0 is the group at the start, 1 the one in the middle, and 2 the one at the end. */
  private groupOf(item: Block): number {
    const { along, isReversed } = this.flow;
    return 2 * (this.isDock ? (item[along].align ?? 0) : Number(isReversed));
  }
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
