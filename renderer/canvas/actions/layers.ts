// A layer is a file and no block, so it has actions of its own under the blocks' keys.
import { CopyPlus, TextCursorInput, Trash2 } from 'lucide';
import { changePart, type PartAction } from '../../document/view-parts';
import type { Board } from '../blocks/board';
import type { BlockAction } from './action';

/** The selected layer, when it is all that is selected. */
function layerOf({ selected, doc }: Board): string | undefined {
  const [only, second] = selected;
  return doc.design.views && only?.path.length === 1 && !second ? only.path[0]?.layerId : undefined;
}

function onLayer(action: PartAction): Pick<BlockAction, 'applies' | 'run'> {
  return {
    applies: (board) => layerOf(board) !== undefined,
    run: (board) => changePart(board.doc, { view: board.view, layerId: layerOf(board) }, action),
  };
}

const DUPLICATE_LAYER: BlockAction = {
  label: 'Duplicate layer',
  icon: CopyPlus,
  shortcuts: ['Mod+D'],
  ...onLayer('duplicate'),
};
export const RENAME_LAYER: BlockAction = {
  label: 'Rename layer…',
  icon: TextCursorInput,
  shortcuts: ['F2'],
  ...onLayer('rename'),
};
const DELETE_LAYER: BlockAction = {
  label: 'Delete layer',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  ...onLayer('delete'),
};

export const LAYER_ACTIONS: readonly BlockAction[] = [DUPLICATE_LAYER, RENAME_LAYER, DELETE_LAYER];
