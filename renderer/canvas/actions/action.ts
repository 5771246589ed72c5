import type { IconNode } from 'lucide';
import type { Board } from '../blocks/board';
import type { Gesture } from '../../document/undo-history';

/** Something that can be done to blocks, declared once for the menu, the keys and the command search. */
export interface BlockAction {
  label: string;
  icon: IconNode;
  /** The first is the one shown. `Mod` is Command on macOS and Control elsewhere. */
  shortcuts?: readonly string[];
  /** Its keys mean something else in the outline. */
  needsPicture?: true;
  /** It runs on this event and not on its keys, since only the event comes from the Edit menu too. */
  clipboardEvent?: 'cut' | 'copy' | 'paste';
  applies(board: Board): boolean;
  /** @param gesture The same for as long as its key is held. */
  run(board: Board, gesture?: Gesture): unknown;
}

export function hasBlocks(board: Board): boolean {
  return board.choices.length > 0;
}
