import { MousePointer2 } from 'lucide';
import { StudioError } from '../../../shared/errors';
import type { Destination, NewBlock } from '../../../shared/formats/contract/arranging';
import type { Size } from '../../../shared/scene/box';
import type { Contents } from '../../document/undo-history';
import type { Board } from '../blocks/board';
import { BLOCK_ICONS } from '../blocks/icons';
import type { BlockAction } from './action';

type Kind = Exclude<NewBlock['kind'], 'component'>;

export const TOOLS: readonly { kind: Kind; label: string; shortcut: string }[] = [
  { kind: 'text', label: 'Text', shortcut: 'T' },
  { kind: 'shape', label: 'Shape', shortcut: 'R' },
  { kind: 'image', label: 'Image', shortcut: 'I' },
  { kind: 'row', label: 'Row', shortcut: 'A' },
  { kind: 'column', label: 'Column', shortcut: 'C' },
  { kind: 'canvas', label: 'Canvas', shortcut: 'F' },
  { kind: 'list', label: 'List', shortcut: 'L' },
  { kind: 'table', label: 'Table', shortcut: 'B' },
];

/** Throws where the layout has no place for a block. */
export function atSelection({ arranging, selected }: Board): Destination {
  const to = arranging.destinationFor(selected[0]?.choice);
  if (!to) throw new StudioError('usage/block', 'Select a row, a column or a canvas to hold it first.');
  return to;
}

/** Without a destination, it goes to the selection. A new text is ready to be typed over. */
export function insertBlock(
  board: Board,
  block: NewBlock,
  to?: Destination,
  size?: Size,
  contents?: Contents,
): void {
  const { display, selection } = board.doc;
  display.set({ tool: undefined });
  const isDone = board.apply((arranging) => arranging.insert(block, to ?? atSelection(board), size), {
    contents,
  });
  if (isDone && block.kind === 'text') selection.set({ isRetyping: true });
}

function chooseTool(
  label: string,
  icon: BlockAction['icon'],
  shortcut: string,
  tool?: NewBlock,
): BlockAction {
  return {
    label: `${label} tool`,
    icon,
    shortcuts: [shortcut],
    applies: () => true,
    run({ doc }) {
      doc.display.set({ tool });
    },
  };
}

function insertion(label: string, block: NewBlock): BlockAction {
  return {
    label,
    icon: BLOCK_ICONS[block.kind],
    applies: () => true,
    run(board) {
      insertBlock(board, block);
    },
  };
}

export const TOOL_ACTIONS: readonly BlockAction[] = [
  chooseTool('Select', MousePointer2, 'V'),
  ...TOOLS.map(({ kind, label, shortcut }) => chooseTool(label, BLOCK_ICONS[kind], shortcut, { kind })),
];

export function insertActions({ arranging }: Board): BlockAction[] {
  return [
    ...TOOLS.map(({ kind }) => insertion(`Insert ${kind}`, { kind })),
    ...arranging
      .components()
      .map((name) => insertion(`Insert component ${name}`, { kind: 'component', name })),
  ];
}
