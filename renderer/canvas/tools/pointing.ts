import { boundsOf } from '../../../shared/editing/aligning';
import type { Frame } from '../../../shared/formats/contract/arranging';
import { contains } from '../../../shared/scene/box';
import { Board } from '../blocks/board';
import { placedFrame, sameBlock } from '../blocks/frames';
import { brushing } from './brushing';
import { hasDragged, type Pointer, type ToolState } from './state';
import { translating } from './translating';

/** The share of the picture from which a block counts as its background. */
const BACKGROUND_SHARE = 0.8;

/** The button is down and has not moved yet. It becomes a click, a marquee or a move. */
export function pointing(board: Board, start: Pointer): ToolState {
  const picture = boundsOf(board.roots.map(({ border }) => border));
  const isBackground = ({ parent, border }: Frame): boolean =>
    !parent || border.width * border.height > BACKGROUND_SHARE * picture.width * picture.height;
  const target = board.blockAt(start);
  const holdsSelection = board.shown.some(({ frame }) => frame.parent && contains(frame.border, start));
  const isOnBlock = target?.frame !== undefined && !isBackground(placedFrame(target.frame));
  // A selected background can be moved, but must not take the drags of the blocks over it.
  const dragsSelection =
    holdsSelection && !(isOnBlock && board.shown.some(({ frame }) => isBackground(frame)));

  return {
    next(pointer) {
      if (!hasDragged(start, pointer)) return undefined;
      if (start.mod || !(dragsSelection || isOnBlock)) return brushing(board, start);
      if (dragsSelection || !target) return translating(board, start);
      board.select(start.shift ? [...board.choices, target.choice] : [target.choice]);
      return translating(Board.of(board.doc) ?? board, start);
    },
    marks: () => ({}),
    release({ shift }) {
      const { choices } = board;
      if (!target) board.select(shift ? choices : []);
      else if (!shift) board.select([target.choice]);
      else if (choices.some((choice) => sameBlock(choice, target.choice)))
        board.select(choices.filter((choice) => !sameBlock(choice, target.choice)));
      else board.select([...choices, target.choice]);
    },
  };
}
