// No button is held: what hovering shows, and which state a press starts.
import type { Point } from '../../../shared/scene/box';
import type { Side } from '../../../shared/formats/contract/arranging';
import { distancesFrom } from '../../../shared/editing/snapping';
import type { Board } from '../blocks/board';
import { inserting } from './inserting';
import { landingFor } from './landing';
import { pointing } from './pointing';
import { resizing } from './resizing';
import { rotating } from './rotating';
import { spacing } from './spacing';
import type { Marks, Pointer, ToolState } from './state';

export type Grip =
  /** Which edges it drags: -1 is the left or top one, 1 the right or bottom one. */
  { kind: 'resize'; edges: Point } | { kind: 'rotate' } | { kind: 'space'; part: Side | 'gap' };

/** With Alt, it measures from the selection to the block under the pointer. */
export function hoverMarks(board: Board, pointer: Pointer): Marks {
  if (board.doc.display.state.tool) return landingFor(board, pointer)?.marks ?? {};
  const hovered = board.blockAt(pointer)?.frame;
  const selected = board.only?.frame;
  if (!hovered || hovered === selected) return {};
  const container = selected?.parent?.border ?? hovered.border;
  return {
    outlines: [hovered.border],
    degrees: hovered.degrees,
    distances:
      pointer.alt && selected
        ? distancesFrom(selected.border, { siblings: [hovered.border], container })
        : [],
  };
}

export function pressed(board: Board, pointer: Pointer, grip: Grip | undefined): ToolState {
  const { tool } = board.doc.display.state;
  const { choice, frame } = board.only ?? {};
  if (tool) return inserting(board, tool, pointer);
  if (!grip || !choice || !frame) return pointing(board, pointer);
  const block = { choice, frame };
  switch (grip.kind) {
    case 'resize':
      return resizing(board, block, grip.edges, pointer);
    case 'rotate':
      return rotating(board, block, pointer);
    case 'space':
      return spacing(board, block, grip.part, pointer);
  }
}
