// Where blocks lie: their order, their alignment, and small steps by the keyboard.
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ArrowDown,
  ArrowUp,
  BringToFront,
  Move,
  RotateCcw,
  RotateCw,
  Scaling,
  SendToBack,
  type IconNode,
} from 'lucide';
import { align, boundsOf, distribute, LENGTH, type Axis } from '../../../shared/editing/aligning';
import type { Arranging, Destination } from '../../../shared/formats/contract/arranging';
import { centerOf, contains, type Box } from '../../../shared/scene/box';
import type { Gesture } from '../../document/undo-history';
import type { Board } from '../blocks/board';
import { axisOf, cellAt } from '../tools/landing';
import { normalDegrees, ROTATION_STEP } from '../tools/rotating';
import type { BlockAction } from './action';

const LARGE_STEP = 10;
const ARROWS = [
  { name: 'Left', axis: 'x', sign: -1, size: 'narrower' },
  { name: 'Right', axis: 'x', sign: 1, size: 'wider' },
  { name: 'Up', axis: 'y', sign: -1, size: 'shorter' },
  { name: 'Down', axis: 'y', sign: 1, size: 'taller' },
] as const;

function canAll({ shown }: Board, what: 'move' | 'width' | 'height' | 'rotate', least = 1): boolean {
  return shown.length >= least && shown.every(({ frame }) => frame.can[what]);
}

function setBoxes(board: Board, change: (boxes: Box[]) => Box[], gesture?: Gesture): void {
  const { shown } = board;
  const boxes = change(shown.map(({ frame }) => frame.border));
  const changes = shown.map(({ choice }, index) => ({ block: choice, box: boxes[index] }));
  board.apply((arranging) => arranging.reshape(changes), { gesture, keepsSelection: true });
}

function restacking(
  label: string,
  icon: IconNode,
  shortcuts: string[],
  to: Parameters<Arranging['restack']>[1],
): BlockAction {
  const end = to === 'front' || to === 'forward' ? -1 : 0;
  return {
    label,
    icon,
    shortcuts,
    applies: ({ selected }) =>
      selected.some(({ path }) => path.length > 2 && path.at(-2)?.children.at(end) !== path.at(-1)),
    run: (board, gesture) => board.apply((arranging) => arranging.restack(board.choices, to), { gesture }),
  };
}

// The outline lists blocks in paint order, so down there is forward in the picture.
export const BACKWARD = restacking('Send backward', ArrowUp, ['Mod+[', 'Alt+ArrowUp'], 'backward');
export const FORWARD = restacking('Bring forward', ArrowDown, ['Mod+]', 'Alt+ArrowDown'], 'forward');

export const ORDER_ACTIONS: readonly BlockAction[] = [
  restacking('Bring to front', BringToFront, [']'], 'front'),
  FORWARD,
  BACKWARD,
  restacking('Send to back', SendToBack, ['['], 'back'),
];

/** One block lines up with its canvas, and several with each other. */
function aligning(label: string, icon: IconNode, key: string, axis: Axis, share: number): BlockAction {
  return {
    label: `Align ${label}`,
    icon,
    shortcuts: [`Alt+${key}`],
    applies: (board) => canAll(board, 'move'),
    run(board) {
      const room = board.only && board.shown[0]?.frame.parent?.content;
      setBoxes(board, (boxes) => align(boxes, room ?? boundsOf(boxes), axis, share));
    },
  };
}

function distributing(label: string, icon: IconNode, key: string, axis: Axis): BlockAction {
  return {
    label: `Distribute ${label}`,
    icon,
    shortcuts: [`Alt+Shift+${key}`],
    applies: (board) => canAll(board, 'move', 3),
    run(board) {
      setBoxes(board, (boxes) => distribute(boxes, axis));
    },
  };
}

export const ALIGN_ACTIONS: readonly BlockAction[] = [
  aligning('left', AlignStartVertical, 'A', 'x', 0),
  aligning('centres', AlignCenterVertical, 'H', 'x', 0.5),
  aligning('right', AlignEndVertical, 'D', 'x', 1),
  aligning('top', AlignStartHorizontal, 'W', 'y', 0),
  aligning('middles', AlignCenterHorizontal, 'V', 'y', 0.5),
  aligning('bottom', AlignEndHorizontal, 'S', 'y', 1),
  distributing('across', AlignHorizontalSpaceBetween, 'H', 'x'),
  distributing('down', AlignVerticalSpaceBetween, 'V', 'y'),
];

export const ROTATE_ACTIONS: readonly BlockAction[] = [1, -1].map((sign) => ({
  label: `Rotate ${sign > 0 ? 'right' : 'left'} by ${ROTATION_STEP}°`,
  icon: sign > 0 ? RotateCw : RotateCcw,
  shortcuts: [sign > 0 ? '.' : ','],
  applies: (board) => canAll(board, 'rotate'),
  run(board, gesture) {
    const changes = board.shown.map(({ choice, frame }) => ({
      block: choice,
      degrees: normalDegrees(frame.degrees + sign * ROTATION_STEP),
    }));
    board.apply((arranging) => arranging.reshape(changes), { gesture, keepsSelection: true });
  },
}));

/** The cell next to that of the selected block. */
function nextCell({ shown: [first, second] }: Board, axis: Axis, sign: number): Destination | undefined {
  const grid = first?.frame.parent;
  if (!first || second || grid?.flow !== 'cells') return undefined;
  const cell = cellAt(grid, first.frame.border);
  const middle = centerOf(cell);
  const point = { ...middle, [axis]: middle[axis] + (sign * (cell[LENGTH[axis]] + 1)) / 2 };
  return contains(grid.content, point) ? { parent: grid.choice, index: first.frame.index, point } : undefined;
}

/** An arrow moves a block in a canvas or a grid, and reorders one in a row or a column. With Mod it resizes. */
export const ARROW_ACTIONS: readonly BlockAction[] = ARROWS.flatMap(({ name, axis, sign, size }) => {
  const reordering = sign > 0 ? FORWARD : BACKWARD;
  const steps = [1, LARGE_STEP].flatMap((step): BlockAction[] => {
    const keys = `${step > 1 ? 'Shift+' : ''}Arrow${name}`;
    const adding =
      (key: keyof Box, least: number): BlockAction['run'] =>
      (board, gesture) => {
        const add = (box: Box): Box => ({ ...box, [key]: Math.max(least, box[key] + sign * step) });
        setBoxes(board, (boxes) => boxes.map(add), gesture);
      };
    return [
      {
        label: `Move ${name.toLowerCase()} by ${step}`,
        icon: Move,
        shortcuts: [keys],
        needsPicture: true,
        applies: (board) => canAll(board, 'move'),
        run: adding(axis, -Infinity),
      },
      {
        label: `Make ${size} by ${step}`,
        icon: Scaling,
        shortcuts: [`Mod+${keys}`],
        needsPicture: true,
        applies: (board) => canAll(board, LENGTH[axis]),
        run: adding(LENGTH[axis], 1),
      },
    ];
  });
  const liesAlong = ({ shown: [first] }: Board): boolean => {
    const parent = first?.frame.parent;
    return (
      parent !== undefined && parent.flow !== 'free' && parent.flow !== 'cells' && axisOf(parent) === axis
    );
  };
  return [
    ...steps,
    {
      label: `Move ${name.toLowerCase()} by a cell`,
      icon: Move,
      shortcuts: [`Arrow${name}`],
      needsPicture: true,
      applies: (board) => nextCell(board, axis, sign) !== undefined,
      run(board, gesture) {
        const to = nextCell(board, axis, sign);
        if (to) board.apply((arranging) => arranging.move(board.choices, to), { gesture });
      },
    },
    {
      ...reordering,
      shortcuts: [`Arrow${name}`],
      needsPicture: true,
      applies: (board) => liesAlong(board) && reordering.applies(board),
    },
  ];
});
