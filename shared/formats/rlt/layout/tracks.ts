// What grids and tables share: rows and columns that fit their cells.
import { largest, outerSize, place, settle, span, type Axis, type Block, type Content } from './block';

export interface Track {
  fixed?: number;
  isStretched?: boolean;
  /** Room before it. */
  gap: number;
  /** Takes the size of the largest track that is marked so. */
  isUniform?: boolean;
}

export interface Cell {
  block: Block;
  x: number;
  y: number;
  /** `fill` covers the slot whatever the block's own size; `centre` is the alignment that it has unless it says otherwise. */
  fit?: 'fill' | 'centre';
}

/** @param after Room after the last column. */
export function tracked(tracks: Record<Axis, readonly Track[]>, cells: readonly Cell[], after = 0): Content {
  const sizesAlong = (axis: Axis): number[] => {
    const needs = tracks[axis].map(() => 0);
    for (const cell of cells)
      needs[cell[axis]] = Math.max(needs[cell[axis]] ?? 0, outerSize(cell.block[axis]));
    const uniform = largest(needs.filter((_, index) => tracks[axis][index]?.isUniform));
    return tracks[axis].map(
      ({ fixed, isUniform }, index) => fixed ?? (isUniform ? uniform : (needs[index] ?? 0)),
    );
  };
  const totalOf = (axis: Axis, sizes: readonly number[]): number =>
    tracks[axis].reduce(
      (total, { gap }, index) => total + gap + (sizes[index] ?? 0),
      axis === 'x' ? after : 0,
    );

  const trackEnds: Record<Axis, readonly number[]> = { x: [], y: [] };
  return {
    trackEnds,
    measure: (_block, axis) => Math.max(0, totalOf(axis, sizesAlong(axis))),
    place(_block, axis, start, size) {
      const sizes = sizesAlong(axis);
      const stretched = tracks[axis].flatMap(({ isStretched }, index) => (isStretched ? index : []));
      const extra = Math.floor((size - totalOf(axis, sizes)) / stretched.length);
      for (const index of stretched) sizes[index] = Math.max(0, (sizes[index] ?? 0) + extra);
      let position = start;
      const starts = tracks[axis].map(({ gap }, index) => (position += gap + (sizes[index - 1] ?? 0)));
      trackEnds[axis] = starts.map((from, index) => from + (sizes[index] ?? 0));

      for (const cell of cells) {
        const { block, fit } = cell;
        const from = starts[cell[axis]] ?? 0;
        const room = sizes[cell[axis]] ?? 0;
        const { margin, align } = block[axis];
        if (fit === 'fill') settle(block, axis, from + margin[0], room - span(margin));
        else place(block, axis, from, room, align ?? (fit === 'centre' ? 0.5 : 0));
      }
    },
  };
}
