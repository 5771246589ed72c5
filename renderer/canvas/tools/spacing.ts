import { endOf, LENGTH } from '../../../shared/editing/aligning';
import type { Frame, Reshaping, Side } from '../../../shared/formats/contract/arranging';
import type { Box } from '../../../shared/scene/box';
import type { Board, Shown } from '../blocks/board';
import { axisOf } from './landing';
import { hasDragged, type Pointer, type ToolState } from './state';

/** `inward` is the direction along the axis in which the padding grows. */
export const SIDES = {
  left: { axis: 'x', inward: 1, opposite: 'right' },
  top: { axis: 'y', inward: 1, opposite: 'bottom' },
  right: { axis: 'x', inward: -1, opposite: 'left' },
  bottom: { axis: 'y', inward: -1, opposite: 'top' },
} as const;
export const SIDE_NAMES = Object.keys(SIDES) as Side[];

export function paddingOf({ border, content }: Frame, side: Side): number {
  const { axis, inward } = SIDES[side];
  return inward > 0 ? content[axis] - border[axis] : endOf(border, axis) - endOf(content, axis);
}

/** The strip along one side of the block. */
export function paddingArea({ border }: Frame, side: Side, amount: number): Box {
  const { axis, inward } = SIDES[side];
  return {
    ...border,
    [axis]: inward > 0 ? border[axis] : endOf(border, axis) - amount,
    [LENGTH[axis]]: amount,
  };
}

/** The strips between the children, where they would be with a gap of this size. */
export function gapAreas(frame: Frame, amount: number): Box[] {
  const axis = axisOf(frame);
  const growth = amount - (frame.gap ?? 0);
  return frame.children.slice(0, -1).map(({ border }, index) => ({
    ...frame.content,
    [axis]: endOf(border, axis) + index * growth,
    [LENGTH[axis]]: amount,
  }));
}

/** Drags the gap between a block's children, or its padding: with Alt on both sides, and with Shift on all four. */
export function spacing(
  board: Board,
  { choice, frame }: Shown,
  part: Side | 'gap',
  start: Pointer,
): ToolState {
  const { axis, inward } = part === 'gap' ? { axis: axisOf(frame), inward: 1 } : SIDES[part];
  const before = part === 'gap' ? (frame.gap ?? 0) : paddingOf(frame, part);
  const amountAt = (pointer: Pointer): number =>
    Math.max(0, Math.round(before + inward * (pointer[axis] - start[axis])));
  const sidesAt = (side: Side, { shift, alt }: Pointer): Side[] =>
    shift ? SIDE_NAMES : alt ? [side, SIDES[side].opposite] : [side];

  return {
    marks(pointer) {
      const amount = amountAt(pointer);
      return {
        areas:
          part === 'gap'
            ? gapAreas(frame, amount)
            : sidesAt(part, pointer).map((side) => paddingArea(frame, side, amount)),
        label: { at: pointer, text: `${part === 'gap' ? 'Gap' : 'Padding'} ${amount}` },
      };
    },
    release(pointer) {
      if (!hasDragged(start, pointer)) return;
      const amount = amountAt(pointer);
      const change: Reshaping =
        part === 'gap'
          ? { block: choice, gap: amount }
          : {
              block: choice,
              padding: Object.fromEntries(sidesAt(part, pointer).map((side) => [side, amount])),
            };
      board.apply((arranging) => arranging.reshape([change]), { keepsSelection: true });
    },
  };
}
