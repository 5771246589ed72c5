// Gives blocks that arrive in a parent the keys that it places them by, and takes away those of the parent that they left.
import type { Fragment } from '../../../../document/json-fragment';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import type { Box, Point } from '../../../../scene/box';
import { quote } from '../../../../wording';
import type { Destination } from '../../../contract/arranging';
import { boxOf, span, type Axis } from '../../layout/block';
import { orientationOf } from '../../layout/panels';
import { declarationOf, literal } from '../../project/declaration';
import { findDefinition } from '../../project/lookup';
import { projectOf } from '../../project/project';
import { pathTo } from '../outline';
import { stringsOf } from './definitions';
import {
  ALIGNMENT_KEY,
  AXES,
  fixLength,
  isPlain,
  isSizedByParent,
  parentTypeOf,
  POSITION_KEY,
  settingOf,
  typeOf,
  uprightBox,
} from './geometry';
import { CELL_KEYS, dropKeys, findKey, MARGIN_KEYS, POSITION_KEYS, setKey } from './keys';
import { markOf } from './selection';
import { fill, type Slot } from './slots';
import { callersOf, levelsAt, refusal, type Stage, type Subject } from './stage';

export interface Arrival {
  fragment: Fragment;
  isColumn?: boolean;
  /** Where it stood, in its layer's units. */
  box?: Box;
  /** The block that it is, or is a copy of, in this layout. */
  origin?: Subject;
  /** It leaves its old place. */
  isMoved?: boolean;
}

/** How far from a canvas's corner, or from its original, a block lands that has no point to go to. */
export const OFFSET = 24;

const GROUPS = { x: ['Left', 'Center', 'Right'], y: ['Top', 'Center', 'Bottom'] };

/** @param point In the scene: where the corner of `lead` goes. */
export function land(
  stage: Stage,
  edit: EditBuilder,
  slot: Slot,
  arrivals: readonly Arrival[],
  { point, beside }: Pick<Destination, 'point' | 'beside'> = {},
  lead = arrivals[0],
): Mark[] {
  const { parent } = slot;
  const marks = fill(edit, slot, arrivals);
  const type = slot.occupant && parent.entry.type === 'layer' ? 'canvas' : typeOf(parent);
  const target = point && { x: point.x / parent.zoom, y: point.y / parent.zoom };
  const cells = type === 'grid' ? takenCells(stage, slot, arrivals) : undefined;

  for (const [index, arrival] of arrivals.entries()) {
    const mark = marks[index];
    if (!mark || (arrival.isColumn && type === 'table')) continue;
    const isAtHome = arrival.origin?.parent?.entry === parent.entry;
    if (!isAtHome)
      dropKeys(edit, mark, [...(type === 'canvas' ? POSITION_KEYS.slice(2) : POSITION_KEYS), ...CELL_KEYS]);
    if (type === 'canvas') placeFreely(edit, mark, parent, arrival, target, lead?.box);
    else if (cells && (target || !isAtHome || !arrival.isMoved))
      placeInCell(edit, mark, parent, arrival, target, cells);
    else if (type === 'dock' && beside !== undefined) joinGroup(edit, mark, parent, arrival, beside);
  }
  return marks;
}

/** A dock places a block by its alignment first, so it takes that of the block that it was put beside. */
function joinGroup(edit: EditBuilder, mark: Mark, dock: Subject, { origin }: Arrival, beside: number): void {
  const neighbour = dock.children.find(({ entry }) => entry.item.index === beside)?.block;
  if (!dock.block || !neighbour) return;
  const axis = orientationOf(dock.block.properties);
  const [key, align] = [ALIGNMENT_KEY[axis], neighbour[axis].align ?? 0];
  if (align === (origin?.block?.[axis].align ?? 0) || (origin && !isPlain(origin, key))) return;
  setKey(edit, mark, key, GROUPS[axis][2 * align] ?? '');
}

function placeFreely(
  edit: EditBuilder,
  mark: Mark,
  canvas: Subject,
  arrival: Arrival,
  target?: Point,
  lead?: Box,
): void {
  const { box, origin } = arrival;
  const isAtHome = origin?.parent?.entry === canvas.entry;
  if (isAtHome && !target) return;
  const corner = canvas.block ? boxOf(canvas.block, 'content') : { x: 0, y: 0 };
  for (const axis of AXES) {
    const key = POSITION_KEY[axis];
    if (isAtHome && !isPlain(origin, key)) continue;
    // A rotated block's position is that of its bounding box.
    const turn = origin?.box && box ? origin.box[axis] - box[axis] : 0;
    const fromLead = box && lead ? box[axis] - lead[axis] : 0;
    const kept = origin?.box && isOver(origin.box, canvas) ? origin.box[axis] - corner[axis] : undefined;
    if (target) setKey(edit, mark, key, Math.round(target[axis] + fromLead + turn - corner[axis]));
    else if (kept !== undefined) setKey(edit, mark, key, kept);
    else if (!isInside(edit, mark, canvas, axis))
      setKey(edit, mark, key, Math.max(0, Math.round(OFFSET + fromLead)));
  }
  if (origin && !isAtHome) release(edit, mark, origin);
}

/** It has a position already, at which the canvas would not cut it off. */
function isInside(edit: EditBuilder, mark: Mark, { block }: Subject, axis: Axis): boolean {
  const position = findKey(edit, mark, POSITION_KEY[axis]);
  return position !== undefined && !(Number(edit.valueOf(position)) >= (block?.[axis].fixed ?? Infinity));
}

function isOver(box: Box, { box: area }: Subject): boolean {
  return (
    area !== undefined &&
    box.x >= area.x &&
    box.y >= area.y &&
    box.x < area.x + area.width &&
    box.y < area.y + area.height
  );
}

/** For a block that enters a canvas: it keeps the size that its parent gave it, and loses the margins that now move nothing. */
export function release(edit: EditBuilder, mark: Mark, origin: Subject, axes: readonly Axis[] = AXES): void {
  const { block } = origin;
  // A picture in a cell is drawn at its own size, whatever the cell's.
  const keepsOwnSize = block?.type === 'image' && parentTypeOf(origin) === 'column';
  for (const axis of axes) {
    if (block && !keepsOwnSize && isSizedByParent(origin, axis))
      fixLength(edit, origin, axis, block[axis].size - span(block[axis].padding), mark);
  }
  dropKeys(edit, mark, MARGIN_KEYS);
}

function cellOf(subject: Subject): Point {
  const index = (key: string): number =>
    subject.block?.properties.number(key) ?? (Number(literal(subject.entry.declaration, key)) || 0);
  return { x: index('gridcol'), y: index('gridrow') };
}

/** The block in each cell. One that has just landed is there with none. */
type Cells = Map<string, Subject | undefined>;
const cellKey = ({ x, y }: Point): string => `${x} ${y}`;

function takenCells(stage: Stage, { parent, vacated }: Slot, arrivals: readonly Arrival[]): Cells {
  const staying = stage
    .childrenOf(parent)
    .filter(
      ({ entry }) =>
        entry !== vacated && !arrivals.some(({ origin, isMoved }) => isMoved && origin?.entry === entry),
    );
  return new Map(staying.map((child) => [cellKey(cellOf(child)), child]));
}

/** A cell holds one block. Two blocks of one grid change places, and any other takes the next free row. */
function placeInCell(
  edit: EditBuilder,
  mark: Mark,
  grid: Subject,
  arrival: Arrival,
  target: Point | undefined,
  cells: Cells,
): void {
  const { origin, isMoved } = arrival;
  const home = origin?.parent?.entry === grid.entry ? cellOf(origin) : undefined;
  const trackAt = (axis: Axis): number => {
    const ends = grid.block?.content.trackEnds?.[axis] ?? [];
    // The tracks of an empty grid may have no size yet, and then none can be pointed at.
    const hasTracks = grid.block && (ends.at(-1) ?? 0) > boxOf(grid.block, 'content')[axis];
    return target && hasTracks ? ends.filter((end) => end <= target[axis]).length : (home?.[axis] ?? 0);
  };
  const put = (block: Mark, cell: Point): void => {
    setKey(edit, block, 'GridRow', cell.y);
    setKey(edit, block, 'GridCol', cell.x);
    cells.set(cellKey(cell), undefined);
  };
  const cell = { x: trackAt('x'), y: trackAt('y') };
  const occupant = cells.get(cellKey(cell));
  if (occupant && home && isMoved && !cells.has(cellKey(home))) put(markOf(edit, occupant), home);
  else while (cells.has(cellKey(cell))) cell.y++;
  put(mark, cell);
}

export function arrivalOf(edit: EditBuilder, origin: Subject, isMoved = false): Arrival {
  const fragment = edit.read(markOf(edit, origin));
  return { fragment, origin, isMoved, box: uprightBox(origin), isColumn: origin.entry.type === 'column' };
}

export function positionOf(subject: Subject, axis: Axis): number {
  const key = POSITION_KEY[axis];
  return subject.block?.properties.number(key.toLowerCase()) ?? (Number(settingOf(subject, key)?.value) || 0);
}

/** Refuses blocks that would make a component around `parent` include itself. */
export function requireNoCycle(edit: EditBuilder, parent: Subject, marks: readonly Mark[]): void {
  if (callersOf(parent.entry).length === 0) return;
  const around = pathTo(parent.entry).filter((entry) => entry.parent?.type === 'component');
  const levels = [...levelsAt(parent.entry), projectOf(edit.files).theme];
  const pending = marks.map((mark) =>
    declarationOf({ value: edit.valueOf(mark) ?? null, source: edit.sourceOf(mark) }),
  );
  // The set grows as it is read.
  const reached = new Set(pending);
  for (const declaration of reached) {
    for (const { key, text } of declaration ? stringsOf(declaration) : []) {
      const called = /^component(name)?$/i.test(key) ? findDefinition(levels, 'component', text) : undefined;
      if (around.some((entry) => entry.declaration === called?.declaration))
        throw refusal(`The component ${quote(text)} cannot go inside itself.`);
      reached.add(called?.declaration);
    }
  }
}
