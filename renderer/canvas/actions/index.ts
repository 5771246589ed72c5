// Every action on blocks, and the ways to run one.
import type { ThemeDocument } from '../../document/theme-document';
import type { Gesture } from '../../document/undo-history';
import { inBackground } from '../../platform/notices/notices';
import { keysLabel } from '../../platform/shortcuts';
import type { Choice } from '../../platform/ui/Choices';
import { Board } from '../blocks/board';
import { focusPicture } from '../blocks/focus';
import type { BlockAction } from './action';
import { CHOOSE_FONT, CHOOSE_PICTURE } from './assets';
import { CLIPBOARD_ACTIONS } from './clipboard';
import { insertActions, TOOL_ACTIONS } from './inserting';
import { LAYER_ACTIONS } from './layers';
import { ALIGN_ACTIONS, ARROW_ACTIONS, ORDER_ACTIONS, ROTATE_ACTIONS } from './placing';
import { SELECT_ACTIONS, TOOL_KEYS } from './selecting';
import { REUSE_ACTIONS, WRAP_ACTIONS } from './structure';

const SEARCHABLE = [
  ...SELECT_ACTIONS,
  ...CLIPBOARD_ACTIONS,
  ...LAYER_ACTIONS,
  ...ORDER_ACTIONS,
  ...ALIGN_ACTIONS,
  ...ROTATE_ACTIONS,
  ...WRAP_ACTIONS,
  ...REUSE_ACTIONS,
  CHOOSE_PICTURE,
  CHOOSE_FONT,
];

/** Of those that share a key, the first that applies takes it. */
export const ACTIONS: readonly BlockAction[] = [
  ...TOOL_KEYS,
  ...TOOL_ACTIONS,
  ...SEARCHABLE,
  ...ARROW_ACTIONS,
];

/** Runs it on the blocks as they are now, if it applies. Its failure is shown as a notice. */
export function runAction(doc: ThemeDocument, action: BlockAction, gesture?: Gesture): void {
  inBackground(
    new Promise((resolve) => {
      doc.analysis.repaint();
      const board = Board.of(doc);
      resolve(board && action.applies(board) && action.run(board, gesture));
    }),
  );
}

export function shortcutOf({ shortcuts }: BlockAction): string | undefined {
  return keysLabel(shortcuts?.[0]);
}

/** For the command search: the actions that apply to the picture on show. */
export function blockChoices(doc: ThemeDocument): Choice[] {
  const board = doc.display.state.isGalleryOpen ? undefined : Board.of(doc);
  if (!board) return [];
  return [...insertActions(board), ...SEARCHABLE]
    .filter((action) => action.applies(board))
    .map((action) => ({
      id: `block ${action.label}`,
      label: `Block: ${action.label}`,
      shortcut: shortcutOf(action),
      choose: () => {
        focusPicture();
        runAction(doc, action);
      },
    }));
}
