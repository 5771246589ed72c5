import type { Layout } from '../documents/geometry';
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
  type Sized,
} from './item';

interface Entry {
  item: Item;
  sized: Sized;
}

/** Items never shrink. Those that grow share what is free, whatever their own size. */
export function arrangeFlex(layout: Layout, items: readonly Item[], room: Room): Arrangement {
  const { gap, isRow, mainAlign, crossAlign } = layout;
  const [main, cross]: [Axis, Axis] = isRow ? ['width', 'height'] : ['height', 'width'];
  const length = room[main];
  const outer = ({ item, sized }: Entry, axis: Axis): number => sized[axis] + marginAlong(item, axis);
  const growth = (item: Item): number => (length === undefined ? 0 : item.placement.flexGrow);
  const fixed = (item: Item): number =>
    marginAlong(item, main) + (growth(item) > 0 ? 0 : item.size(room)[main]);

  const rows: Item[][] = [];
  let taken = 0;
  for (const item of items) {
    const row = rows.at(-1);
    const staysInRow = row && !(layout.wraps && taken + gap + fixed(item) > (length ?? Infinity));
    taken = fixed(item) + (staysInRow ? taken + gap : 0);
    if (staysInRow) row.push(item);
    else rows.push([item]);
  }
  const tracks = rows.map((row) => {
    const share = Math.max(0, (length ?? 0) - span(row.map(fixed), gap)) / sum(row.map(growth));
    return row.map((item) => ({
      item,
      sized: item.size(room, growth(item) > 0 ? { [main]: Math.trunc(share * growth(item)) } : undefined),
    }));
  });

  const thicknesses = tracks.map((track) => largest(track.map((entry) => outer(entry, cross))));
  const used = largest(
    tracks.map((track) =>
      span(
        track.map((entry) => outer(entry, main)),
        gap,
      ),
    ),
  );
  const across = span(thicknesses, gap);
  const trackStarts = distribute(thicknesses, gap, room[cross] ?? across, crossAlign);
  const children = tracks.flatMap((track, trackIndex) => {
    const starts = distribute(
      track.map((entry) => outer(entry, main)),
      gap,
      length ?? used,
      mainAlign,
    );
    return track.map((entry, index) => {
      const along = starts[index] ?? 0;
      const aside =
        (trackStarts[trackIndex] ?? 0) +
        alignedIn(thicknesses[trackIndex] ?? 0, outer(entry, cross), crossAlign);
      const { left, top } = entry.item.margin;
      return { sized: entry.sized, x: left + (isRow ? along : aside), y: top + (isRow ? aside : along) };
    });
  });
  return { children, width: isRow ? used : across, height: isRow ? across : used };
}
