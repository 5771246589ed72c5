import { boundsOf } from '../../../shared/editing/aligning';
import { distancesFrom, guidesFor, snapBox } from '../../../shared/editing/snapping';
import type { Frame } from '../../../shared/formats/contract/arranging';
import type { Box, Point } from '../../../shared/scene/box';
import { notify } from '../../platform/notices/notices';
import type { Board } from '../blocks/board';
import { ancestry } from '../blocks/frames';
import { landingFor, landingIn, surroundingsIn, type Landing } from './landing';
import { snapReach, type Pointer, type ToolState } from './state';

/** A template has no place of its own, so dragging it drags its list or its column. */
function movableAround(frame: Frame): Frame | undefined {
  return ancestry(frame).find(({ parent, can }) => parent && parent.kind !== 'component' && can.leave);
}

/** Moves the selection: freely in a canvas, and elsewhere to another place in the order. Alt copies, and Shift keeps to one axis. */
export function translating(board: Board, start: Pointer): ToolState {
  const frames = [...new Set(board.shown.flatMap(({ frame }) => movableAround(frame) ?? []))];
  const choices = frames.map(({ choice }) => choice);
  const bounds = boundsOf(frames.map(({ border }) => border));
  const home = frames[0]?.parent;
  const degrees = frames.length === 1 ? frames[0]?.degrees : undefined;
  const shifted = (box: Box, by: Point): Box => ({ ...box, x: box.x + by.x, y: box.y + by.y });

  const dragTo = (pointer: Pointer): { landing: Landing | undefined; by: Point } => {
    const landing = home && pointer.mod ? landingIn(home, pointer) : landingFor(board, pointer, frames);
    const raw = { x: pointer.x - start.x, y: pointer.y - start.y };
    const locked = pointer.shift ? (Math.abs(raw.x) > Math.abs(raw.y) ? 'y' : 'x') : undefined;
    const lock = (by: Point): Point => (locked ? { ...by, [locked]: 0 } : by);
    if (landing?.parent.flow !== 'free') return { landing, by: lock(raw) };
    const around = surroundingsIn(landing.parent, pointer.alt ? [] : frames);
    const snap = snapBox(shifted(bounds, lock(raw)), around, snapReach(pointer));
    return { landing, by: lock({ x: raw.x + snap.x, y: raw.y + snap.y }) };
  };

  return {
    marks(pointer) {
      const { landing, by } = dragTo(pointer);
      const outlines = frames.map(({ border }) => shifted(border, by));
      if (landing?.parent.flow !== 'free') return { ...landing?.marks, outlines, degrees };
      const [box, around] = [shifted(bounds, by), surroundingsIn(landing.parent, pointer.alt ? [] : frames)];
      return {
        ...(landing.parent !== home && landing.marks),
        outlines,
        degrees,
        guides: guidesFor(box, around),
        distances: distancesFrom(box, around),
      };
    },
    release(pointer) {
      const { landing, by } = dragTo(pointer);
      const [first] = frames;
      if (!landing || !first) return;
      const isFree = landing.parent.flow === 'free';
      const { x, y } = shifted(first.border, by);
      const to = isFree ? { ...landing.to, point: { x, y } } : landing.to;
      const isInPlace =
        frames.length === 1 && landing.parent === home && [first.index, first.index + 1].includes(to.index);
      if (pointer.alt) board.apply((arranging) => arranging.duplicate(choices, to));
      else if (!isFree || landing.parent !== home) {
        const changesGroup = (to.beside ?? first.index) !== first.index;
        if (!isInPlace || to.point || changesGroup) board.apply((arranging) => arranging.move(choices, to));
      } else if (frames.every(({ can }) => can.move)) {
        const changes = frames.map(({ choice, border }) => ({ block: choice, box: shifted(border, by) }));
        board.apply((arranging) => arranging.reshape(changes), { keepsSelection: true });
      } else notify('Its position is not a plain number in a canvas, so a drag leaves it alone.');
    },
  };
}
