import { ClipboardPaste, Copy, CopyPlus, Scissors, Trash2 } from 'lucide';
import type { Clipping } from '../../../shared/formats/contract/arranging';
import { keepAssets } from '../../document/assets';
import { inBackground } from '../../platform/notices/notices';
import { Board } from '../blocks/board';
import { hasBlocks, type BlockAction } from './action';
import { atSelection } from './inserting';

/** The window's, so that it reaches every open theme. Its assets lie in the asset store, and outlast their theme's tab. */
let clipboard: Promise<Clipping> | undefined;

function copy({ doc, arranging, choices }: Board): void {
  const clipping = arranging.copy(choices);
  const paths = clipping.assets.map(({ path }) => path);
  clipboard = keepAssets(doc, paths).then(() => ({
    ...clipping,
    assets: clipping.assets.map((file) => doc.files.get(file.path) ?? file),
  }));
  inBackground(clipboard);
  // It takes the place of any picture there, which a paste would prefer. Where that is denied, pasting still works.
  navigator.clipboard.writeText(JSON.stringify(clipping.content, null, 2)).catch(() => undefined);
}

async function paste({ doc }: Board): Promise<void> {
  const clipping = await clipboard;
  doc.analysis.repaint();
  const board = Board.of(doc);
  if (!clipping || !board) return;
  const pasted = board.arranging.paste(clipping, atSelection(board));
  const contents = new Map(pasted.copies?.map(({ from, to }) => [to, { ...from, path: to }]));
  board.apply(() => pasted, { contents });
}

function remove(board: Board): void {
  board.apply((arranging) => arranging.remove(board.choices));
}

export const DUPLICATE: BlockAction = {
  label: 'Duplicate',
  icon: CopyPlus,
  shortcuts: ['Mod+D'],
  applies: hasBlocks,
  run: (board) => board.apply((arranging) => arranging.duplicate(board.choices)),
};

export const DELETE: BlockAction = {
  label: 'Delete',
  icon: Trash2,
  shortcuts: ['Delete', 'Backspace'],
  applies: hasBlocks,
  run: remove,
};

export const CLIPBOARD_ACTIONS: readonly BlockAction[] = [
  {
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    clipboardEvent: 'cut',
    applies: hasBlocks,
    run(board) {
      copy(board);
      remove(board);
    },
  },
  { label: 'Copy', icon: Copy, shortcuts: ['Mod+C'], clipboardEvent: 'copy', applies: hasBlocks, run: copy },
  {
    label: 'Paste',
    icon: ClipboardPaste,
    shortcuts: ['Mod+V'],
    clipboardEvent: 'paste',
    applies: () => clipboard !== undefined,
    run: paste,
  },
  DUPLICATE,
  DELETE,
];
