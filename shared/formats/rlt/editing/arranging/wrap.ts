import { fragmentOf } from '../../../../document/json-fragment';
import type { JsonObject } from '../../../../document/json-value';
import { EditBuilder, type Mark } from '../../../../editing/edit-builder';
import type { Box } from '../../../../scene/box';
import type { Arranged } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { boxOf, type Axis, type Extent } from '../../layout/block';
import { flowOf } from './frames';
import {
  ALIGNMENT_KEY,
  AXES,
  gapOf,
  LENGTH,
  parentTypeOf,
  POSITION_KEY,
  settingOf,
  SIZE_KEY,
  typeOf,
} from './geometry';
import { CELL_KEYS, dropKeys, edgesText, findKey, listAt, moveKeys, POSITION_KEYS, setKey } from './keys';
import { arrivalOf, land, positionOf, release } from './landing';
import { markOf, selecting } from './selection';
import { CONTAINERS, enclose, keepWhenEmpty } from './slots';
import { refusal, union, type Stage, type Subject } from './stage';
import { inWrittenOrder, parentOf } from './structure';

export type WrapperKind = 'row' | 'column' | 'canvas';
const ALIGNMENTS = { x: ['Left', 'Center', 'Right'], y: ['Top', 'Center', 'Bottom'] };
const PLACE_KEYS = [...POSITION_KEYS, ...CELL_KEYS];

interface Wrapped {
  subject: Subject;
  mark: Mark;
}

export function wrap(stage: Stage, choices: readonly BlockChoice[], kind: WrapperKind): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const { first, siblings } = siblingsAmong(stage, choices);
  return selecting(edit, first, [wrapSiblings(edit, first, siblings, kind)]);
}

/** In the order written, and all of one copy of their parent. */
export function siblingsAmong(
  stage: Stage,
  choices: readonly BlockChoice[],
): { first: Subject; siblings: Subject[] } {
  const subjects = inWrittenOrder(stage.wholes(choices));
  const [first] = subjects;
  if (!first || subjects.some(({ entry }) => entry.parent !== first.entry.parent))
    throw refusal('Select blocks that lie side by side in one parent.');
  if (subjects.some(({ entry }) => entry.type === 'column'))
    throw refusal('Select the block in a column, not the column.');
  if (subjects.length === 1) return { first, siblings: subjects };
  if (subjects.some(({ entry }) => entry.item.index === undefined))
    throw refusal('A template can only be wrapped by itself.');
  const siblings = stage
    .childrenOf(parentOf(first))
    .filter(({ entry }) => subjects.some((each) => each.entry === entry));
  return { first, siblings };
}

export function wrapSiblings(
  edit: EditBuilder,
  first: Subject,
  siblings: readonly Subject[],
  kind: WrapperKind,
): Mark {
  const parent = parentOf(first);
  const isFree = typeOf(parent) === 'canvas';
  const along = kind === 'row' ? 'x' : 'y';
  const isLinedUp = kind !== 'canvas' && (isFree || typeOf(parent) === 'grid');
  const ordered = isLinedUp
    ? [...siblings].sort((a, b) => (a.box?.[along] ?? 0) - (b.box?.[along] ?? 0))
    : siblings;
  const spacing = kind === 'canvas' || siblings.length < 2 ? 0 : spacingOf(parent, ordered, along);
  const container: JsonObject =
    kind === 'canvas'
      ? { BlockType: 'canvas' }
      : {
          BlockType: 'stack',
          Orientation: kind === 'row' ? 'Horizontal' : 'Vertical',
          ...(spacing ? { Spacing: spacing } : {}),
        };

  let outer: Mark;
  let wrapped: Wrapped[];
  // In a canvas it takes the place of the topmost.
  const { index } = ((isFree ? siblings.at(-1) : undefined) ?? first).entry.item;
  if (index === undefined) {
    const enclosed = enclose(edit, first, container);
    [outer, wrapped] = [enclosed.outer, [{ subject: first, mark: enclosed.inner }]];
  } else {
    outer = edit.insert(edit.parentOf(markOf(edit, first)), index, fragmentOf(container));
    const items = listAt(edit, outer, 'Items');
    wrapped = ordered.map((subject) => ({
      subject,
      mark: edit.insert(items, Infinity, edit.cut(markOf(edit, subject))),
    }));
  }

  takePlace(edit, outer, wrapped, kind);
  if (kind === 'canvas') keepPlaces(edit, outer, wrapped);
  else for (const { mark } of wrapped) dropKeys(edit, mark, PLACE_KEYS);
  return outer;
}

function spacingOf(parent: Subject, ordered: readonly Subject[], along: Axis): number {
  const gap = gapOf(parent);
  if (gap) return gap.owner.block?.properties.number(gap.key.toLowerCase()) ?? 0;
  const boxes = ordered.flatMap(({ box }) => box ?? []);
  if (boxes.length < 2) return 0;
  const free = boxes.reduce((rest, box) => rest - box[LENGTH[along]], union(boxes)[LENGTH[along]]);
  return Math.max(0, Math.round(free / (boxes.length - 1)));
}

function boundsOf(wrapped: readonly Wrapped[], edge?: 'margin'): Box | undefined {
  const boxes = wrapped.flatMap(({ subject: { block } }) => (block ? boxOf(block, edge) : []));
  return boxes.length > 0 ? union(boxes) : undefined;
}

/** The wrapper stands where its blocks did. */
function takePlace(edit: EditBuilder, outer: Mark, wrapped: readonly Wrapped[], kind: WrapperKind): void {
  const [lead] = wrapped;
  if (!lead) return;
  const { subject, mark } = lead;
  moveKeys(edit, mark, outer, wrapped.length === 1 ? PLACE_KEYS : ['PositionZ', ...CELL_KEYS]);
  // An empty canvas would still take its margin and its gap.
  const decidesAlone =
    subject.entry.type !== 'component' && !['Triggers', 'Style'].some((key) => settingOf(subject, key));
  if (kind === 'canvas' && wrapped.length === 1 && decidesAlone) moveKeys(edit, mark, outer, ['RenderIf']);
  if (parentTypeOf(subject) === 'canvas') {
    for (const axis of AXES) {
      const position = Math.min(...wrapped.map((each) => positionOf(each.subject, axis)));
      if (!findKey(edit, outer, POSITION_KEY[axis])) setKey(edit, outer, POSITION_KEY[axis], position);
    }
    return;
  }
  const extents = (axis: Axis): Extent[] => wrapped.flatMap(({ subject: { block } }) => block?.[axis] ?? []);
  for (const axis of AXES) {
    const align = extents(axis)[0]?.align ?? 0;
    if (align > 0 && extents(axis).every((each) => each.align === align))
      setKey(edit, outer, ALIGNMENT_KEY[axis], ALIGNMENTS[axis][align * 2] ?? '');
    const stretches =
      kind === 'canvas' ? fillsAlone(wrapped, axis) : extents(axis).some(({ share }) => share === 1);
    if (stretches && parentTypeOf(subject) !== 'column')
      setKey(edit, outer, `Stretch${SIZE_KEY[axis]}`, true);
  }
}

/** One block that fills its room goes on doing so, inside a wrapper that does. */
function fillsAlone([lead, second]: readonly Wrapped[], axis: Axis): boolean {
  const block = lead?.subject.block;
  if (!lead || !block || second) return false;
  const parent = parentTypeOf(lead.subject);
  const isCell = parent === 'column' && block.type !== 'image' && !block.properties.scope.header;
  return parent !== 'canvas' && (isCell || block[axis].share === 1) && block[axis].size <= block[axis].most;
}

/** In a new canvas, each block is drawn where it was. */
function keepPlaces(edit: EditBuilder, outer: Mark, wrapped: readonly Wrapped[]): void {
  const [inner, room] = [boundsOf(wrapped), boundsOf(wrapped, 'margin')];
  for (const { subject, mark } of wrapped) {
    const isFree = parentTypeOf(subject) === 'canvas';
    dropKeys(edit, mark, CELL_KEYS);
    if (parentTypeOf(subject) === 'column') keepWhenEmpty(edit, mark, subject);
    for (const axis of AXES) {
      const least = Math.min(...wrapped.map((each) => positionOf(each.subject, axis)));
      const drawn = subject.box && inner ? subject.box[axis] - inner[axis] : 0;
      setKey(edit, mark, POSITION_KEY[axis], isFree ? positionOf(subject, axis) - least : drawn);
      if (fillsAlone(wrapped, axis) && settingOf(subject, SIZE_KEY[axis])?.value !== '*')
        setKey(edit, mark, `Stretch${SIZE_KEY[axis]}`, true);
    }
    release(
      edit,
      mark,
      subject,
      AXES.filter((axis) => !fillsAlone(wrapped, axis)),
    );
  }
  if (!inner || !room) return;
  const [left, top] = [inner.x - room.x, inner.y - room.y];
  const margins = [left, top, room.width - inner.width - left, room.height - inner.height - top];
  if (margins.some((side) => side !== 0)) setKey(edit, outer, 'Margin', edgesText(margins));
}

export function unwrap(stage: Stage, choice: BlockChoice): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const subject = stage.require(choice);
  const { entry } = subject;
  const children = stage.childrenOf(subject);
  if (entry.type === 'component' || entry.parent?.type === 'component')
    throw refusal('A component cannot be unwrapped. Detach it first.');
  if (!CONTAINERS.includes(typeOf(subject)) || children.length === 0)
    throw refusal('Only a row, a column, a grid or a canvas that holds blocks can be unwrapped.');
  const needed = ['Vars', 'Styles', 'Components', 'ItemStackOptions'].find((key) =>
    findKey(edit, markOf(edit, subject), key),
  );
  if (needed) throw refusal(`Its blocks would lose its ${needed}, so it cannot be unwrapped.`);

  const parent = parentOf(subject);
  const arrivals = children.map((child) => arrivalOf(edit, child, true));
  const [first] = arrivals;
  if (entry.item.index === undefined) {
    if (!first || arrivals.length > 1)
      throw refusal('There is room for only one block here, and this holds several.');
    const mark = edit.replace(markOf(edit, subject), first.fragment);
    dropKeys(edit, mark, PLACE_KEYS);
    return selecting(edit, subject, [mark]);
  }
  const { heading, remark } = edit.cut(markOf(edit, subject));
  if (first) {
    const comments = [heading, remark.trim(), first.fragment.heading].filter(Boolean).join('\n');
    first.fragment = { ...first.fragment, heading: comments };
  }
  const lead = arrivals.find(({ box }) => box);
  const point = lead?.box && { x: lead.box.x * subject.zoom, y: lead.box.y * subject.zoom };
  const marks = land(
    stage,
    edit,
    { parent, index: entry.item.index, vacated: entry },
    arrivals,
    { point },
    lead,
  );
  // A block that is switched off has no box to go by.
  for (const [index, child] of children.entries()) {
    const mark = marks[index];
    if (!mark || child.box || flowOf(parent) !== 'free') continue;
    for (const axis of AXES)
      setKey(edit, mark, POSITION_KEY[axis], positionOf(subject, axis) + positionOf(child, axis));
  }
  return selecting(edit, subject, marks);
}
