import { guidesFor, snapEdge } from '../../../shared/editing/snapping';
import type { NewBlock } from '../../../shared/formats/contract/arranging';
import type { Box, Point } from '../../../shared/scene/box';
import { insertBlock } from '../actions/inserting';
import type { Board } from '../blocks/board';
import { landingFor, surroundingsIn } from './landing';
import { boxBetween, hasDragged, sizeLabel, snapReach, type Pointer, type ToolState } from './state';

/** Adds a block to the container under the press. A drag gives it its size, and Shift makes that square. */
export function inserting(board: Board, block: NewBlock, start: Pointer): ToolState {
  const landing = landingFor(board, start);
  const around = landing?.parent.flow === 'free' ? surroundingsIn(landing.parent) : undefined;
  const snapped = (pointer: Pointer): Point => {
    if (!around) return pointer;
    const reach = snapReach(pointer);
    return { x: snapEdge(pointer.x, 'x', around, reach), y: snapEdge(pointer.y, 'y', around, reach) };
  };
  const from = snapped(start);
  const boxAt = (pointer: Pointer): Box | undefined => {
    if (!hasDragged(start, pointer)) return undefined;
    const to = snapped(pointer);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const side = Math.max(Math.abs(dx), Math.abs(dy));
    const square = { x: from.x + (dx < 0 ? -side : side), y: from.y + (dy < 0 ? -side : side) };
    const box = boxBetween(from, pointer.shift ? square : to);
    return { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
  };

  return {
    marks(pointer) {
      const box = boxAt(pointer);
      return {
        ...landing?.marks,
        ...(box && { outlines: [box], label: sizeLabel(box), guides: around && guidesFor(box, around) }),
      };
    },
    release(pointer) {
      const box = boxAt(pointer);
      const { x, y } = box ?? from;
      const to = landing && (around ? { ...landing.to, point: { x, y } } : landing.to);
      insertBlock(board, block, to, box && { width: box.width, height: box.height });
    },
  };
}
