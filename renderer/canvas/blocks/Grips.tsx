import type { PointerEvent, ReactElement } from 'react';
import type { Axis } from '../../../shared/editing/aligning';
import type { Frame } from '../../../shared/formats/contract/arranging';
import { centerOf, inset, within, type Point } from '../../../shared/scene/box';
import type { Grip } from '../tools/idle';
import { axisOf } from '../tools/landing';
import { gapAreas, paddingArea, paddingOf, SIDE_NAMES, SIDES } from '../tools/spacing';
import { turned } from '../tools/state';
import { placedFrame } from './frames';

interface GripsProps {
  frame: Frame;
  unit: number;
  onPress: (event: PointerEvent, grip: Grip) => void;
}

interface PlacedGrip {
  name: string;
  grip: Grip;
  at: Point;
  /** For a padding or a gap: the direction in which it drags. */
  axis?: Axis;
}

const COMPASS = {
  nw: { x: -1, y: -1 },
  n: { x: 0, y: -1 },
  ne: { x: 1, y: -1 },
  e: { x: 1, y: 0 },
  se: { x: 1, y: 1 },
  s: { x: 0, y: 1 },
  sw: { x: -1, y: 1 },
  w: { x: -1, y: 0 },
};
/** Clockwise from the right, 45 degrees apart. */
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
/** In CSS pixels: how large a block must be to have grips on its sides, and inside it. */
const ROOM = { sides: 24, inside: 56 };
/** In CSS pixels from the block's edge. */
const OFFSET = { rotate: 18, padding: 10, small: 4 };
const MOST_GAPS = 40;

function gripsOf(frame: Frame, unit: number): PlacedGrip[] {
  const { border, can, flow, gap } = frame;
  const [width, height] = [border.width * unit, border.height * unit];
  // Off a canvas a block's start is given by its place, so only its far edges drag.
  const drags = (edge: number, canSize: boolean): boolean =>
    edge === 0 || (canSize && (edge > 0 || can.move));
  // A small block has only its corners, and those stand outside it, so that its middle is left to move it by.
  const isSmall = Math.min(width, height) < ROOM.sides;
  const rim = inset(border, isSmall ? -OFFSET.small / unit : 0);
  const grips = Object.entries(COMPASS)
    .filter(([, { x, y }]) => drags(x, can.width) && drags(y, can.height))
    .filter(
      ([, { x, y }]) =>
        x * y !== 0 || !isSmall || !can.width || !can.height || (x !== 0 && width > ROOM.inside),
    )
    .map(([name, edges]): PlacedGrip => ({
      name,
      grip: { kind: 'resize', edges },
      at: within(rim, (edges.x + 1) / 2, (edges.y + 1) / 2),
    }));
  if (can.rotate && placedFrame(frame).parent?.flow === 'free') {
    const at = { x: centerOf(border).x, y: border.y - OFFSET.rotate / unit };
    grips.push({ name: 'rotate', grip: { kind: 'rotate' }, at });
  }
  if (flow && can.padding && Math.min(width, height) > ROOM.inside) {
    for (const part of SIDE_NAMES) {
      const area = paddingArea(frame, part, Math.max(paddingOf(frame, part), (2 * OFFSET.padding) / unit));
      grips.push({
        name: `padding-${part}`,
        grip: { kind: 'space', part },
        at: centerOf(area),
        axis: SIDES[part].axis,
      });
    }
  }
  if (can.gap && gap !== undefined && Math.max(width, height) > ROOM.inside) {
    for (const area of gapAreas(frame, gap).slice(0, MOST_GAPS))
      grips.push({
        name: 'gap',
        grip: { kind: 'space', part: 'gap' },
        at: centerOf(area),
        axis: axisOf(frame),
      });
  }
  return grips.map((each) => ({ ...each, at: turned(each.at, frame.degrees, centerOf(frame.content)) }));
}

function cursorOf(edges: Point, degrees: number): string | undefined {
  const { x, y } = turned(edges, degrees);
  return CURSORS.at(Math.round((Math.atan2(y, x) * 4) / Math.PI) % CURSORS.length);
}

/** What the pointer can drag of the selected block. The keyboard has the arrows and the properties. */
export function Grips({ frame, unit, onPress }: GripsProps): ReactElement {
  return (
    <>
      {gripsOf(frame, unit).map(({ name, grip, at, axis }, index) => (
        <span
          key={index}
          className={`grip ${grip.kind}`}
          data-grip={name}
          data-axis={axis}
          style={{
            left: at.x * unit,
            top: at.y * unit,
            cursor: grip.kind === 'resize' ? cursorOf(grip.edges, frame.degrees) : undefined,
          }}
          onPointerDown={(event) => {
            onPress(event, grip);
          }}
        />
      ))}
    </>
  );
}
