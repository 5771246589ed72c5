import { endOf, LENGTH, type Axis } from '../../../shared/editing/aligning';
import { guidesFor, snapEdge, type Surroundings } from '../../../shared/editing/snapping';
import { around as boxAround, centerOf, type Box, type Point } from '../../../shared/scene/box';
import type { Board, Shown } from '../blocks/board';
import { placedFrame } from '../blocks/frames';
import { surroundingsIn } from './landing';
import { hasDragged, sizeLabel, snapReach, turned, type Pointer, type ToolState } from './state';

/** Drags an edge or a corner. Shift keeps a corner's proportions, and in a canvas Alt keeps the middle. */
export function resizing(board: Board, { choice, frame }: Shown, edges: Point, start: Pointer): ToolState {
  const { border, can, degrees } = frame;
  const placed = placedFrame(frame);
  const { parent } = placed;
  const around: Surroundings = parent
    ? surroundingsIn(parent, [placed])
    : { siblings: [], container: border };
  // A rotated block is resized along its own sides, which line up with nothing.
  const isUpright = degrees === 0;

  const boxAt = (pointer: Pointer): Box => {
    const isCentred = pointer.alt && can.move;
    const by = turned({ x: pointer.x - start.x, y: pointer.y - start.y }, -degrees);
    const lengthOn = (axis: Axis): number => {
      const edge = edges[axis] > 0 ? endOf(border, axis) : border[axis];
      const moved = snapEdge(edge + by[axis], axis, around, isUpright ? snapReach(pointer) : 0) - edge;
      return Math.max(1, border[LENGTH[axis]] + edges[axis] * moved * (isCentred ? 2 : 1));
    };
    let [width, height] = [lengthOn('x'), lengthOn('y')];
    if (pointer.shift && edges.x !== 0 && edges.y !== 0 && border.width * border.height > 0) {
      const scale = Math.max(width / border.width, height / border.height);
      [width, height] = [border.width * scale, border.height * scale];
    }
    const startOn = (axis: Axis, length: number): number =>
      border[axis] + (border[LENGTH[axis]] - length) * (isCentred ? 0.5 : Number(edges[axis] < 0));
    const box = {
      x: startOn('x', width),
      y: startOn('y', height),
      width: edges.x === 0 ? border.width : width,
      height: edges.y === 0 ? border.height : height,
    };
    if (isUpright || !can.move) return box;
    // It turns about its new middle, so that has to move for the opposite side to stay.
    return boxAround(turned(centerOf(box), degrees, centerOf(border)), box.width, box.height);
  };

  return {
    marks(pointer) {
      const box = boxAt(pointer);
      return {
        outlines: [box],
        degrees,
        guides: isUpright ? guidesFor(box, around) : [],
        label: sizeLabel(box),
      };
    },
    release(pointer) {
      if (!hasDragged(start, pointer)) return;
      const changes = [{ block: choice, box: boxAt(pointer) }];
      board.apply((arranging) => arranging.reshape(changes), { keepsSelection: true });
    },
  };
}
