import { ClipboardPaste, Copy, CopyPlus, Scissors, Trash2 } from 'lucide';
import type { Clipping, Destination } from '../../../shared/formats/contract/arranging';
import type { BlockChoice } from '../../../shared/formats/contract/blocks';
import { keepAssets } from '../../document/assets';
import type { ThemeDocument } from '../../document/theme-document';
import { inBackground } from '../../platform/notices/notices';
import { Board } from '../blocks/board';
import { placedFrame, sameBlock } from '../blocks/frames';
import { hasBlocks, type BlockAction } from './action';
import { atSelection } from './inserting';

/** The window's, so that it reaches every open theme. Its assets lie in the asset store, and outlast their theme's tab. */
let clipboard: Promise<Clipping> | undefined;
/** The block last copied or pasted in each theme. A paste goes beside that one, and not into it. */
const originals = new WeakMap<ThemeDocument, BlockChoice | undefined>();

function pasteDestination(board: Board): Destination {
  const [first] = board.selected;
  const original = originals.get(board.doc);
  const isOriginal = first && original && sameBlock(first.choice, original);
  const frame = isOriginal && first.frame ? placedFrame(first.frame) : undefined;
  return frame?.parent ? { parent: frame.parent.choice, index: frame.index + 1 } : atSelection(board);
}

function copy({ doc, arranging, choices }: Board): void {
  originals.set(doc, choices[0]);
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
  const pasted = board.arranging.paste(clipping, pasteDestination(board));
  const contents = new Map(pasted.copies?.map(({ from, to }) => [to, { ...from, path: to }]));
  if (board.apply(() => pasted, { contents })) originals.set(doc, pasted.selection[0]);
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
      originals.delete(board.doc);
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
