import type { Alignment, Dimension, Layout } from '../documents/geometry';
import {
  alignedIn,
  distribute,
  largest,
  marginAlong,
  span,
  sum,
  type Arrangement,
  type Axis,
  type Item,
  type Room,
} from './item';

interface Tracks {
  length: number;
  /** The cell of an item along this axis. */
  cell(item: Item): { start: number; length: number };
}

/** There is no automatic placement. A percentage is a share of the free room, not of the whole. */
export function arrangeGrid(layout: Layout, items: readonly Item[], room: Room): Arrangement {
  const stretched = (item: Item, tracks: Tracks, axis: Axis): Room =>
    item.placement.alignSelf === 'stretch'
      ? { [axis]: Math.max(0, tracks.cell(item).length - marginAlong(item, axis)) }
      : {};
  const natural =
    (axis: Axis, forced?: (item: Item) => Room) =>
    (item: Item): number =>
      item.size(room, forced?.(item))[axis] + marginAlong(item, axis);

  const columns = tracksOf('column', layout.columns, room.width, layout.mainAlign, natural('width'));
  const rows = tracksOf(
    'row',
    layout.rows,
    room.height,
    layout.crossAlign,
    natural('height', (item) => stretched(item, columns, 'width')),
  );

  function tracksOf(
    axis: 'column' | 'row',
    given: readonly Dimension[],
    length: number | undefined,
    align: Alignment,
    sizeOf: (item: Item) => number,
  ): Tracks {
    const { gap } = layout;
    const template = given.length > 0 ? given : (['wrap'] as const);
    const shareOf = (track: Dimension): number =>
      typeof track === 'object' && length !== undefined ? track.percent : 0;
    const alone = (index: number): Item[] =>
      items.filter(({ placement }) => placement[axis][0] === index && placement[axis][1] === 1);
    const fixed = template.map((track, index) =>
      typeof track === 'number' ? track : shareOf(track) > 0 ? 0 : largest(alone(index).map(sizeOf)),
    );
    const share = Math.max(0, (length ?? 0) - span(fixed, gap)) / (sum(template.map(shareOf)) || 1);
    const sizes = template.map((track, index) => (fixed[index] ?? 0) + Math.trunc(share * shareOf(track)));
    const starts = distribute(sizes, gap, length ?? span(sizes, gap), align);
    return {
      length: span(sizes, gap),
      cell({ placement }) {
        const first = Math.min(placement[axis][0], sizes.length - 1);
        const last = Math.min(first + placement[axis][1], sizes.length) - 1;
        const start = starts[first] ?? 0;
        return { start, length: (starts[last] ?? 0) + (sizes[last] ?? 0) - start };
      },
    };
  }

  const children = items.map((item) => {
    const sized = item.size(room, {
      ...stretched(item, columns, 'width'),
      ...stretched(item, rows, 'height'),
    });
    const startIn = (tracks: Tracks, axis: Axis): number => {
      const { start, length } = tracks.cell(item);
      return start + alignedIn(length, sized[axis] + marginAlong(item, axis), item.placement.alignSelf);
    };
    return {
      sized,
      x: startIn(columns, 'width') + item.margin.left,
      y: startIn(rows, 'height') + item.margin.top,
    };
  });
  return { children, width: columns.length, height: rows.length };
}
