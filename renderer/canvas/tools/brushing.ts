import type { Frame } from '../../../shared/formats/contract/arranging';
import { contains, overlap, type Box, type Point } from '../../../shared/scene/box';
import type { Board } from '../blocks/board';
import { sameBlock } from '../blocks/frames';
import { boxBetween, type Pointer, type ToolState } from './state';

/**
 * The outermost blocks that a marquee takes, in the top layer that has any: those that it encloses, and those of a
 * canvas that it reaches into.
 */
export function brushed(roots: readonly Frame[], start: Point, end: Point): Frame[] {
  const marquee = boxBetween(start, end);
  const areaOf = ({ width, height }: Box): number => width * height;
  const takenIn = ({ children, flow }: Frame): Frame[] =>
    children.flatMap((child) => {
      const shared = areaOf(overlap(child.border, marquee));
      if (shared === 0) return [];
      const isEnclosed = shared > areaOf(child.border) - 0.01;
      return isEnclosed || (flow === 'free' && !contains(child.border, start)) ? child : takenIn(child);
    });
  return (
    roots
      .map(takenIn)
      .reverse()
      .find((frames) => frames.length > 0) ?? []
  );
}

/** Drags a marquee. With Shift it adds to the selection. */
export function brushing(board: Board, start: Pointer): ToolState {
  return {
    marks: (pointer) => ({
      areas: [boxBetween(start, pointer)],
      outlines: brushed(board.roots, start, pointer).map(({ border }) => border),
    }),
    release(pointer) {
      const taken = brushed(board.roots, start, pointer).map(({ choice }) => choice);
      const all = [...(start.shift ? board.choices : []), ...taken];
      board.select(all.filter((choice, index) => all.findIndex((each) => sameBlock(each, choice)) === index));
    },
  };
}
