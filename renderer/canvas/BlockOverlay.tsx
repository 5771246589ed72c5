import { useRef, useState, type CSSProperties, type PointerEvent, type ReactElement } from 'react';
import type { Inspection } from '../../shared/formats/contract/blocks';
import type { Box, Point } from '../../shared/scene/box';
import { boxOutline } from '../../shared/scene/outline';
import { combine, groupRotation, IDENTITY } from '../../shared/scene/transform';
import { useDocument, useInspection } from '../document/context';
import { OncePerFrame } from '../platform/ui/frames';
import { reshape } from './tools/reshape';
import './overlay.css';

/** Which edges a grip drags: -1 is the left or top one, 1 the right or bottom one. */
interface Grip extends Point {
  name: string;
}

interface Drag {
  from: Point;
  grip: Grip | undefined;
  /** As they were at the start. The picture may change its size, and with it its scale, under the pointer. */
  handles: Inspection['handles'];
  pixelsPerUnit: number;
  gesture: symbol;
  hasMoved: boolean;
}

const GRIPS: readonly Grip[] = [
  { name: 'nw', x: -1, y: -1 },
  { name: 'n', x: 0, y: -1 },
  { name: 'ne', x: 1, y: -1 },
  { name: 'e', x: 1, y: 0 },
  { name: 'se', x: 1, y: 1 },
  { name: 's', x: 0, y: 1 },
  { name: 'sw', x: -1, y: 1 },
  { name: 'w', x: -1, y: 0 },
];
const DRAG_THRESHOLD = 3;
const ROOM_FOR_GRIPS = 60;

/**
 * Marks the selected block with its margin and padding, and lets it be dragged.
 * @param unit CSS pixels to one of the scene's units.
 */
export function BlockOverlay({ unit }: { unit: number }): ReactElement | null {
  const doc = useDocument();
  const inspection = useInspection();
  const [edits] = useState(() => new OncePerFrame());
  const drag = useRef<Drag>(undefined);
  if (!inspection) return null;
  const { frame, rotatedContent, otherCopies, handles, scale } = inspection;

  const outline = ({ x, y, width, height }: Box): string =>
    `M${x * unit} ${y * unit}h${width * unit}v${height * unit}h${-width * unit}z`;
  const placed = ({ x, y, width, height }: Box): CSSProperties => ({
    left: x * unit,
    top: y * unit,
    width: width * unit,
    height: height * unit,
  });
  const canDrag = (side: number, position: 'x' | 'y', size: 'width' | 'height'): boolean =>
    side === 0 || (handles[size] !== undefined && (side > 0 || handles[position] !== undefined));
  const isMovable = handles.x !== undefined || handles.y !== undefined;

  // Grips would hide a small block, and off a canvas it is sized by its content anyway.
  const hasGrips =
    isMovable || Math.min(frame?.border.width ?? 0, frame?.border.height ?? 0) * unit > ROOM_FOR_GRIPS;

  const begin = (event: PointerEvent<HTMLElement>): void => {
    const name = event.target instanceof HTMLElement ? event.target.dataset.grip : undefined;
    const grip = GRIPS.find((each) => each.name === name);
    if (event.button !== 0 || (!grip && !isMovable)) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = { x: event.clientX, y: event.clientY };
    drag.current = {
      from,
      grip,
      handles,
      pixelsPerUnit: unit * scale,
      gesture: Symbol('drag'),
      hasMoved: false,
    };
  };
  const follow = (event: PointerEvent<HTMLElement>): void => {
    const { current } = drag;
    if (!current || event.buttons === 0) return;
    const [dx, dy] = [event.clientX - current.from.x, event.clientY - current.from.y];
    current.hasMoved ||= Math.hypot(dx, dy) > DRAG_THRESHOLD;
    if (!current.hasMoved) return;
    const change = changeFor(current.grip, dx / current.pixelsPerUnit, dy / current.pixelsPerUnit);
    doc.display.set({ isDragging: true });
    edits.schedule(() => {
      reshape(doc, current.handles, change, current.gesture);
    });
  };
  const end = (): void => {
    edits.flush();
    doc.display.set({ isDragging: false });
  };

  return (
    <>
      <svg className="block-marks" aria-hidden="true">
        <path className="copies" d={otherCopies.map(outline).join('')} />
        {frame && <path className="margin" d={outline(frame.margin) + outline(frame.border)} />}
        {frame && <path className="padding" d={outline(frame.border) + outline(frame.content)} />}
        {rotatedContent && (
          <path
            className="rotated"
            d={boxOutline(
              rotatedContent.box,
              combine({ ...IDENTITY, scale: unit }, groupRotation(rotatedContent)),
            )}
          />
        )}
      </svg>
      {frame && (
        <div
          className="block-frame"
          style={placed(frame.border)}
          data-drags={isMovable || undefined}
          onPointerDown={begin}
          onPointerMove={follow}
          onLostPointerCapture={end}
          onClick={(event) => {
            // The click that ends a drag selects nothing.
            if (drag.current?.hasMoved === true || drag.current?.grip) event.stopPropagation();
            drag.current = undefined;
          }}
        >
          {GRIPS.filter(({ x, y }) => hasGrips && canDrag(x, 'x', 'width') && canDrag(y, 'y', 'height')).map(
            ({ name, x, y }) => (
              <span
                key={name}
                data-grip={name}
                data-drags
                style={{ left: `${50 + 50 * x}%`, top: `${50 + 50 * y}%`, cursor: `${name}-resize` }}
              />
            ),
          )}
        </div>
      )}
    </>
  );
}

function changeFor(grip: Grip | undefined, dx: number, dy: number): Partial<Box> {
  if (!grip) return { x: dx, y: dy };
  return {
    ...(grip.x !== 0 && { width: grip.x * dx }),
    ...(grip.y !== 0 && { height: grip.y * dy }),
    ...(grip.x < 0 && { x: dx }),
    ...(grip.y < 0 && { y: dy }),
  };
}
