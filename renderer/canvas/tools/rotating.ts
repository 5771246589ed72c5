import { centerOf, type Point } from '../../../shared/scene/box';
import type { Board, Shown } from '../blocks/board';
import { hasDragged, type Pointer, type ToolState } from './state';

export const ROTATION_STEP = 15;
/** So many degrees from a right angle, a rotation snaps to it. */
const SNAP_DEGREES = 2;

/** In whole degrees, from -179 to 180. */
export function normalDegrees(degrees: number): number {
  return 180 - ((((180 - Math.round(degrees)) % 360) + 360) % 360);
}

/** Turns a block about its middle. Shift turns it in steps. */
export function rotating(board: Board, { choice, frame }: Shown, start: Pointer): ToolState {
  const middle = centerOf(frame.content);
  const bearing = ({ x, y }: Point): number => (Math.atan2(y - middle.y, x - middle.x) * 180) / Math.PI;
  const degreesAt = (pointer: Pointer): number => {
    const free = frame.degrees + bearing(pointer) - bearing(start);
    const nearest = (step: number): number => Math.round(free / step) * step;
    if (pointer.shift) return normalDegrees(nearest(ROTATION_STEP));
    return normalDegrees(Math.abs(nearest(90) - free) <= SNAP_DEGREES ? nearest(90) : free);
  };
  return {
    marks(pointer) {
      const degrees = degreesAt(pointer);
      return { outlines: [frame.content], degrees, label: { at: pointer, text: `${degrees}°` } };
    },
    release(pointer) {
      if (!hasDragged(start, pointer)) return;
      const changes = [{ block: choice, degrees: degreesAt(pointer) }];
      board.apply((arranging) => arranging.reshape(changes), { keepsSelection: true });
    },
  };
}
