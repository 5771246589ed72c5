import { BoxSelect, CornerDownRight, CornerLeftUp, MousePointer2, Plus, TextCursor } from 'lucide';
import type { BlockChoice, OutlineItem } from '../../../shared/formats/contract/blocks';
import type { Board } from '../blocks/board';
import { ancestry } from '../blocks/frames';
import type { BlockAction } from './action';
import { insertBlock } from './inserting';

/** Of the item's copies, the one that is nearest to the selected block. */
function choiceOf(board: Board, item: OutlineItem | undefined): BlockChoice[] {
  if (!item) return [];
  const around = ancestry(board.selected[0]?.frame);
  const nearness = board
    .copiesOf(item)
    .map((frame) => ancestry(frame).filter((each) => around.includes(each)).length);
  return [{ id: item.id, source: item.source, copy: Math.max(0, nearness.indexOf(Math.max(...nearness))) }];
}

/** With nothing selected, the top layer. */
function pathOf({ selected, outline }: Board): readonly OutlineItem[] {
  return selected[0]?.path ?? outline.slice(-1);
}

export const EDIT_TEXT: BlockAction = {
  label: 'Edit the text',
  icon: TextCursor,
  shortcuts: ['Enter'],
  needsPicture: true,
  applies: ({ only, arranging }) => only?.frame !== undefined && arranging.textOf(only.choice) !== undefined,
  run({ doc }) {
    doc.selection.set({ isRetyping: true });
  },
};

export const SELECT_PARENT: BlockAction = {
  label: 'Select the parent',
  icon: CornerLeftUp,
  shortcuts: ['Escape', 'Shift+Enter'],
  needsPicture: true,
  applies: ({ selected }) => selected.length > 0,
  run(board) {
    const above = pathOf(board).slice(0, -1);
    board.select(above.length > 1 ? choiceOf(board, above.at(-1)) : []);
  },
};

/** These take Enter and Escape while a tool is in hand. */
export const TOOL_KEYS: readonly BlockAction[] = [
  {
    label: 'Insert at the selection',
    icon: Plus,
    shortcuts: ['Enter'],
    applies: ({ doc }) => doc.display.state.tool !== undefined,
    run(board) {
      const { tool } = board.doc.display.state;
      if (tool) insertBlock(board, tool);
    },
  },
  {
    label: 'Put the tool down',
    icon: MousePointer2,
    shortcuts: ['Escape'],
    applies: ({ doc }) => doc.display.state.tool !== undefined,
    run({ doc }) {
      doc.display.set({ tool: undefined });
    },
  },
];

export const SELECT_ACTIONS: readonly BlockAction[] = [
  EDIT_TEXT,
  {
    label: 'Select the first block inside',
    icon: CornerDownRight,
    shortcuts: ['Enter'],
    needsPicture: true,
    applies: (board) => Boolean(pathOf(board).at(-1)?.children.length),
    run(board) {
      board.select(choiceOf(board, pathOf(board).at(-1)?.children[0]));
    },
  },
  SELECT_PARENT,
  ...[1, -1].map((step): BlockAction => ({
    label: `Select the ${step > 0 ? 'next' : 'previous'} block`,
    icon: MousePointer2,
    shortcuts: [step > 0 ? 'N' : 'Shift+N'],
    applies: (board) => (pathOf(board).at(-2)?.children.length ?? 0) > 1,
    run(board) {
      const path = pathOf(board);
      const siblings = path.at(-2)?.children ?? [];
      const next = siblings.at((siblings.findIndex((item) => item === path.at(-1)) + step) % siblings.length);
      board.select(choiceOf(board, next));
    },
  })),
  {
    label: 'Select all beside it',
    icon: BoxSelect,
    shortcuts: ['Mod+A'],
    applies: () => true,
    run(board) {
      const path = pathOf(board);
      const parent = path.length > 2 ? path.at(-2) : path[0]?.children[0];
      board.select(parent?.children.flatMap((item) => choiceOf(board, item)) ?? []);
    },
  },
];
