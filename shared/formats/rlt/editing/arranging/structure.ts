// Removing, repeating, moving and restacking blocks.
import { isWithin, sourceKey } from '../../../../document/pointer';
import { EditBuilder, type Mark } from '../../../../editing/edit-builder';
import type { Arranged, Arranging, Destination } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import type { Arguments } from '../../language/arguments';
import { withCallers } from '../../layout/resolver';
import { pathTo } from '../outline';
import { AXES, isPlain, parentTypeOf, POSITION_KEY, settingOf } from './geometry';
import { fillArguments, setKey } from './keys';
import { arrivalOf, land, OFFSET, positionOf, requireNoCycle } from './landing';
import { keeping, markOf, selecting } from './selection';
import { slotAt } from './slots';
import { callersOf, refusal, type Stage, type Subject } from './stage';

export function inWrittenOrder(subjects: readonly Subject[]): Subject[] {
  const rank = ({ entry }: Subject): string =>
    pathTo(entry)
      .map(({ item, type }) => (type === 'layer' ? item.label : String(item.index ?? 0).padStart(6, '0')))
      .join(' ');
  return [...subjects].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
}

export function parentOf({ parent }: Subject): Subject {
  if (!parent) throw refusal('Select a block, not a whole layer.');
  return parent;
}

function requireNoRoot(subjects: readonly Subject[], deed: string): void {
  if (subjects.some(({ entry }) => entry.parent?.type === 'layer'))
    throw refusal(`A layer needs its outermost block, so that cannot be ${deed}.`);
}

/** The arguments that its placeholders stand for, if it lies in a component. */
export function argumentsAround(subject: Subject): Arguments | undefined {
  let inner = subject;
  while (inner.parent && inner.parent.entry.type !== 'component') inner = inner.parent;
  if (!inner.parent) return undefined;
  const { block, entry } = inner;
  return (
    block &&
    withCallers(block).find(({ declaration }) => declaration === entry.declaration)?.properties.scope.args
  );
}

/** Names the component that it lies in, if any. */
export function componentOf({ entry }: Subject): string {
  const root = callersOf(entry).at(-1)?.item.children[0];
  return root ? sourceKey(root.source) : '';
}

export function remove(stage: Stage, choices: readonly BlockChoice[]): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const subjects = stage.wholes(choices);
  requireNoRoot(subjects, 'deleted');
  for (const subject of subjects) edit.cut(markOf(edit, subject));

  const isLeft = ({ entry }: Subject): boolean =>
    !pathTo(entry).some(({ item }) => subjects.some((gone) => isWithin(item.source, gone.entry.item.source)));
  const next = subjects.slice(0, 1).flatMap((first) => {
    const siblings = stage.childrenOf(parentOf(first));
    const at = siblings.findIndex(({ entry }) => entry === first.entry);
    return (
      [...siblings.slice(at + 1), ...siblings.slice(0, Math.max(0, at)).reverse(), parentOf(first)].find(
        isLeft,
      ) ?? []
    );
  });
  return keeping(edit, next);
}

export function duplicate(stage: Stage, choices: readonly BlockChoice[], to?: Destination): Arranged {
  const subjects = stage.wholes(choices);
  if (to) return transfer(stage, subjects, to, false);
  requireNoRoot(subjects, 'repeated');
  const edit = new EditBuilder(stage.inputs.files);
  // From the last one back, so that no copy shifts an index that is still to be used.
  const copies = inWrittenOrder(subjects)
    .reverse()
    .map((subject) => {
      const { index, detail } = subject.entry.item;
      const parent = parentOf(subject);
      if (detail === 'header') throw refusal('A table has one header. Wrap it in a row to add to it.');
      const isLone = index === undefined && ['itemstack', 'column'].includes(parent.entry.type);
      const slot = { parent, index: (index ?? 0) + 1, occupant: isLone ? subject : undefined };
      const marks = land(stage, edit, slot, [arrivalOf(edit, subject)]);
      if (parentTypeOf(subject) === 'canvas') for (const mark of marks) setAside(edit, mark, subject);
      return { subject, marks };
    });
  const selection = copies
    .reverse()
    .flatMap(({ subject, marks }) => selecting(edit, subject, marks).selection);
  return { edits: edit.edits(), selection };
}

function setAside(edit: EditBuilder, copy: Mark, original: Subject): void {
  for (const axis of AXES.filter((each) => isPlain(original, POSITION_KEY[each])))
    setKey(edit, copy, POSITION_KEY[axis], positionOf(original, axis) + OFFSET);
}

export function move(stage: Stage, choices: readonly BlockChoice[], to: Destination): Arranged {
  const subjects = stage.wholes(choices);
  requireNoRoot(subjects, 'moved');
  return transfer(stage, subjects, to, true);
}

function transfer(stage: Stage, subjects: readonly Subject[], to: Destination, isMoved: boolean): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const given = stage.require(to.parent);
  const isLoneAtHome = ({ entry }: Subject): boolean =>
    entry.parent === given.entry && entry.item.index === undefined;
  if (isMoved && subjects.every(isLoneAtHome)) return keeping(edit, subjects);
  const slot = slotAt(stage, given, to.index);
  const { parent, occupant } = slot;
  const holders = pathTo(occupant?.entry ?? parent.entry);
  if (
    isMoved &&
    subjects.some(({ entry }) => holders.some(({ item }) => isWithin(item.source, entry.item.source)))
  )
    throw refusal('A block cannot go inside itself.');

  const ordered = inWrittenOrder(subjects);
  const arrivals = ordered.map((subject) => arrivalOf(edit, subject, isMoved));
  // The same list may be reached through another use of its component.
  const isAhead = ({ entry }: Subject): boolean =>
    entry.parent?.declaration === parent.entry.declaration && (entry.item.index ?? Infinity) < slot.index;
  if (isMoved) for (const subject of ordered) edit.cut(markOf(edit, subject));
  const index = slot.index - (isMoved ? ordered.filter(isAhead).length : 0);
  const lead = arrivals.find(({ origin }) => origin === subjects[0]);
  const marks = land(stage, edit, { ...slot, index }, arrivals, to, lead);

  for (const [at, subject] of ordered.entries()) {
    const [mark, args] = [marks[at], argumentsAround(subject)];
    if (mark && args && componentOf(subject) !== componentOf(parent)) fillArguments(edit, mark, args);
  }
  requireNoCycle(edit, parent, marks);
  return selecting(edit, parent, marks);
}

/** Later blocks are painted over earlier ones, unless `PositionZ` says otherwise. */
export function restack(
  stage: Stage,
  choices: readonly BlockChoice[],
  to: Parameters<Arranging['restack']>[1],
): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const subjects = stage.wholes(choices);
  const marks = new Map(subjects.map((subject) => [subject.entry, markOf(edit, subject)]));
  const isUp = to === 'front' || to === 'forward';
  const depthOf = (subject: Subject): number =>
    subject.block?.properties.number('positionz') ?? (Number(settingOf(subject, 'PositionZ')?.value) || 0);

  for (const parent of new Map(
    subjects.map((subject) => [subject.entry.parent, parentOf(subject)]),
  ).values()) {
    const listed = stage.childrenOf(parent).filter(({ entry }) => entry.item.index !== undefined);
    const order = listed.sort((a, b) => depthOf(a) - depthOf(b));
    if (!isUp) order.reverse();
    // Each goes just past the block that it overtakes. Those that overtake the same one keep their order.
    for (const [at, subject] of [...order.entries()].reverse()) {
      const ahead = order.slice(at + 1).filter(({ entry }) => !marks.has(entry));
      const [mark, passed] = [
        marks.get(subject.entry),
        to === 'front' || to === 'back' ? ahead.at(-1) : ahead[0],
      ];
      if (!mark || !passed) continue;
      const fragment = edit.cut(mark);
      const other = markOf(edit, passed);
      const index = Number(edit.sourceOf(other).pointer.split('/').at(-1)) + Number(isUp);
      const moved = edit.insert(edit.parentOf(other), index, fragment);
      if (depthOf(subject) !== depthOf(passed)) setKey(edit, moved, 'PositionZ', depthOf(passed));
      marks.set(subject.entry, moved);
    }
  }
  const selection = subjects.flatMap(
    (subject) => selecting(edit, subject, [marks.get(subject.entry) ?? []].flat()).selection,
  );
  return { edits: edit.edits(), selection };
}
