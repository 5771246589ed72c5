// Which container takes what is inserted or dropped at a point, and where in it.
import { ACROSS, endOf, LENGTH, type Axis } from '../../../shared/editing/aligning';
import { lineAlong, type Line, type Surroundings } from '../../../shared/editing/snapping';
import type { Destination, Frame } from '../../../shared/formats/contract/arranging';
import { centerOf, clamp, contains, type Box, type Point } from '../../../shared/scene/box';
import type { Board } from '../blocks/board';
import { ancestry } from '../blocks/frames';
import type { Marks, Pointer } from './state';

export interface Landing {
  parent: Frame;
  to: Destination;
  marks: Marks;
}

/** Within so many CSS pixels of a container's end, a block lands beside it and not in it. */
const EDGE = 8;
/** No child has this index, so the block lands after them all. */
const LAST = Number.MAX_SAFE_INTEGER;

export function axisOf({ flow }: Frame): Axis {
  return flow === 'column' ? 'y' : 'x';
}

export function surroundingsIn(parent: Frame, leftOut: readonly Frame[] = []): Surroundings {
  const siblings = parent.children.filter((child) => !leftOut.includes(child));
  return { siblings: siblings.map(({ border }) => border), container: parent.content };
}

/**
 * The innermost container under the pointer, in the top layer that has one. A component is entered only while the
 * selection lies in it, since what lands there shows wherever it is used.
 * @param dragged They enter only a container that is larger than they are, so that like cards change places.
 */
export function landingFor(
  { roots, outline, selected }: Pick<Board, 'roots' | 'outline' | 'selected'>,
  pointer: Pointer,
  dragged: readonly Frame[] = [],
): Landing | undefined {
  const open = new Set(
    [...outline, ...selected.flatMap(({ path }) => path)].map(({ source }) => source.file),
  );
  const holders = dragged.flatMap(({ parent }) => ancestry(parent));
  const isDragged = ({ choice }: Frame): boolean => dragged.some((each) => each.choice.id === choice.id);
  // A column that entered a wider one would lose its header and its place.
  const tables = dragged.flatMap(({ parent }) => (parent?.kind === 'table' ? parent : []));
  const isInOwnTable = ({ parent }: Frame): boolean => ancestry(parent).some((each) => tables.includes(each));
  const takes = (frame: Frame): boolean =>
    frame.flow !== undefined &&
    (holders.includes(frame) ||
      (open.has(frame.choice.source.file) &&
        !isAtEnd(frame, pointer) &&
        !isInOwnTable(frame) &&
        (frame.children.length === 0 || dragged.every(({ border }) => isLarger(frame.border, border)))));
  const innermost = (frames: readonly Frame[]): Frame | undefined => {
    for (const frame of [...frames].reverse()) {
      if (isDragged(frame) || !contains(frame.border, pointer)) continue;
      const found = innermost(frame.children) ?? (takes(frame) ? frame : undefined);
      if (found) return found;
    }
    return undefined;
  };
  // A block does not slip into a layer behind its own just because the pointer has left its root.
  const own = holders.at(-1);
  const parent = own
    ? (innermost([own]) ?? own)
    : (innermost(roots) ?? [...roots].reverse().find((root) => takes(root)));
  return parent && landingIn(parent, pointer);
}

function isLarger(a: Box, b: Box): boolean {
  return a.width * a.height > 1.2 * b.width * b.height;
}

function isAtEnd({ parent, border }: Frame, pointer: Pointer): boolean {
  if (parent?.flow !== 'row' && parent?.flow !== 'column') return false;
  const axis = axisOf(parent);
  const edge = Math.min(EDGE * pointer.pixel, border[LENGTH[axis]] / 4);
  return pointer[axis] < border[axis] + edge || pointer[axis] > endOf(border, axis) - edge;
}

export function landingIn(parent: Frame, { x, y }: Point): Landing {
  const { choice, flow, border } = parent;
  const point = { x, y };
  if (flow === 'free')
    return { parent, to: { parent: choice, index: LAST, point }, marks: { container: border } };
  const { index, line, beside } = slotAt(parent, point);
  if (flow === 'cells')
    return {
      parent,
      to: { parent: choice, index, point },
      marks: { container: border, areas: [cellAt(parent, point)] },
    };
  return {
    parent,
    to: { parent: choice, index, ...(parent.hasGroups && { beside }) },
    marks: { container: border, insertion: line },
  };
}

/** Past the last column or row, it is the room that is left. */
export function cellAt({ content, trackEnds }: Frame, point: Point): Box {
  const spanOn = (axis: Axis): [number, number] => {
    const ends = trackEnds?.[axis] ?? [];
    const from = ends.filter((end) => end <= point[axis]).at(-1) ?? content[axis];
    return [from, Math.max(0, (ends.find((end) => end > point[axis]) ?? endOf(content, axis)) - from)];
  };
  const [[x, width], [y, height]] = [spanOn('x'), spanOn('y')];
  return { x, y, width, height };
}

/** Before or after the nearest child. */
function slotAt(parent: Frame, point: Point): { index: number; line: Line; beside?: number } {
  const [axis, across] = [axisOf(parent), ACROSS[axisOf(parent)]];
  const distances = parent.children.map(({ border }) =>
    Math.hypot(
      point.x - clamp(point.x, border.x, endOf(border, 'x')),
      point.y - clamp(point.y, border.y, endOf(border, 'y')),
    ),
  );
  const { border: box, index = 0 } = parent.children[distances.indexOf(Math.min(...distances))] ?? {};
  const span = parent.content;
  const lineAt = (position: number): Line => lineAlong(across, span[across], endOf(span, across), position);
  if (!box) return { index, line: lineAt(span[axis]) };
  const halfGap = (parent.gap ?? 0) / 2;
  return point[axis] > centerOf(box)[axis]
    ? { index: index + 1, beside: index, line: lineAt(endOf(box, axis) + halfGap) }
    : { index, beside: index, line: lineAt(box[axis] - halfGap) };
}
