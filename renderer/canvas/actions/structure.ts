// Wrapping blocks, and making them reusable.
import { Component, Paintbrush, Ungroup, Unlink, Variable } from 'lucide';
import type { Arranged } from '../../../shared/formats/contract/arranging';
import type { BlockChoice } from '../../../shared/formats/contract/blocks';
import { fillIn, type Form } from '../../platform/dialogs/fill-in';
import type { Board } from '../blocks/board';
import { BLOCK_ICONS } from '../blocks/icons';
import { hasBlocks, type BlockAction } from './action';

const WRAPPERS = [
  ['row', 'A'],
  ['column', 'C'],
  ['canvas', 'F'],
] as const;

export const WRAP_ACTIONS: readonly BlockAction[] = [
  ...WRAPPERS.map(([kind, key]): BlockAction => ({
    label: `Wrap in a ${kind}`,
    icon: BLOCK_ICONS[kind],
    shortcuts: [`Shift+${key}`],
    applies: hasBlocks,
    run: (board) => board.apply((arranging) => arranging.wrap(board.choices, kind)),
  })),
  {
    label: 'Unwrap',
    icon: Ungroup,
    shortcuts: ['Shift+U'],
    applies({ only }) {
      const item = only?.path.at(-1);
      return (
        item !== undefined &&
        item.children.length > 0 &&
        ['row', 'column', 'canvas', 'grid'].includes(item.kind)
      );
    },
    run: (board) => board.apply((arranging) => arranging.unwrap(firstOf(board))),
  },
];

/** For an action that applies only while a block is selected. */
function firstOf({ choices: [first] }: Board): BlockChoice {
  if (!first) throw new Error('No block is selected.');
  return first;
}

/** What `make` refuses is shown in the dialog, which stays open. */
async function ask(board: Board, form: Form<Arranged>): Promise<void> {
  const made = await fillIn(form);
  if (made) board.apply(() => made);
}

/** The selected component block, or the one whose whole content is selected. */
function callerOf({ only }: Board): BlockChoice | undefined {
  const item = only?.path
    .slice(-2)
    .reverse()
    .find(({ kind }) => kind === 'component');
  return item && { id: item.id, source: item.source, copy: only?.choice.copy };
}

export const MAKE_COMPONENT: BlockAction = {
  label: 'Make a component…',
  icon: Component,
  shortcuts: ['Mod+Alt+K'],
  applies: hasBlocks,
  run: (board) =>
    ask(board, {
      title: 'Make a component',
      action: 'Make',
      fields: [{ label: 'Name', initial: '', placeholder: 'Card' }],
      note: 'Any layout can use it, and a change to it shows in them all.',
      make: ([name = '']) => board.arranging.makeComponent(board.choices, name.trim()),
    }),
};

export const REUSE_ACTIONS: readonly BlockAction[] = [
  MAKE_COMPONENT,
  {
    label: 'Make a style…',
    icon: Paintbrush,
    applies: ({ only }) => only !== undefined,
    run: (board) =>
      ask(board, {
        title: 'Make a style',
        action: 'Make',
        fields: [{ label: 'Name', initial: '', placeholder: 'Heading' }],
        note: 'The block’s look moves into the style, which other blocks can then use.',
        make: ([name = '']) => board.arranging.makeStyle(firstOf(board), name.trim()),
      }),
  },
  {
    label: 'Expose a value as an argument…',
    icon: Variable,
    applies: ({ only, arranging }) => only !== undefined && arranging.exposable(only.choice).length > 0,
    run(board) {
      const values = board.arranging.exposable(firstOf(board));
      const options = values.map(({ label }) => label);
      return ask(board, {
        title: 'Expose a value',
        action: 'Expose',
        fields: [
          { label: 'Value', initial: options[0] ?? '', options },
          { label: 'Argument’s name', initial: '', placeholder: 'title' },
        ],
        note: 'Each use of the component can then give its own.',
        make: ([chosen = '', name = '']) =>
          board.arranging.expose(firstOf(board), values[options.indexOf(chosen)]?.key ?? '', name.trim()),
      });
    },
  },
  {
    label: 'Detach from the component',
    icon: Unlink,
    shortcuts: ['Mod+Alt+B'],
    applies: (board) => callerOf(board) !== undefined,
    run: (board) => board.apply((arranging) => arranging.detach(callerOf(board) ?? firstOf(board))),
  },
];
