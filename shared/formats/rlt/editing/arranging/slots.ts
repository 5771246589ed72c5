// Finds or makes the list that blocks land in.
import { fragmentOf, withoutComments, type Fragment } from '../../../../document/json-fragment';
import { isJsonObject, type JsonObject } from '../../../../document/json-value';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import type { Destination } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { textIn } from '../../schemas/navigate';
import type { Entry } from '../outline';
import { flowOf } from './frames';
import { AXES, settingOf, typeOf } from './geometry';
import { findKey, listAt, setKey, writeKey } from './keys';
import { markOf } from './selection';
import { outermost, refusal, type Stage, type Subject } from './stage';

export const CONTAINERS = ['stack', 'dock', 'grid', 'canvas'];
/** What holds one block, and under which key. */
const LONE_KEYS: Partial<Record<string, string>> = {
  layer: 'BlockRoot',
  itemstack: 'ItemStackOptions.ItemTemplate',
  column: 'Template',
};

/** A destination, led through components and templates to what will hold the blocks. */
export interface Slot {
  parent: Subject;
  index: number;
  /** The lone block that is there already, and has to be wrapped to make room. */
  occupant?: Subject;
  /** A block that the same operation takes away. */
  vacated?: Entry;
}

export function choiceOf({ entry: { item }, copy }: Subject): BlockChoice {
  return { source: item.source, id: item.id, copy };
}

export function destinationFor(stage: Stage, choice: BlockChoice | undefined): Destination | undefined {
  const top = stage.outline.entry(
    stage.roots.at(-1)?.parent?.entry.item.id ?? stage.outline.items.at(-1)?.id ?? '',
  );
  const subject = (choice && stage.find(choice)) ?? (top && stage.subjectOf(top));
  if (!subject) return undefined;
  const holds = flowOf(subject) !== undefined || subject.entry.type === 'layer';
  const { parent, entry } = outermost(subject);
  if (holds || !parent) {
    const slot = slotAt(stage, subject, Infinity);
    return { parent: choiceOf(slot.parent), index: Math.max(1, slot.parent.entry.item.children.length) };
  }
  return { parent: choiceOf(parent), index: (entry.item.index ?? 0) + 1 };
}

export function slotAt(stage: Stage, parent: Subject, index: number): Slot {
  const type = typeOf(parent);
  if (CONTAINERS.includes(type) || type === 'table') return { parent, index };
  const children = stage.childrenOf(parent);
  const lone =
    type === 'column' ? children.find(({ entry }) => entry.item.detail === 'each row') : children[0];
  if (type === 'component' && lone && flowOf(lone) !== undefined) return slotAt(stage, lone, index);
  if (LONE_KEYS[type] === undefined)
    throw refusal(`A${type === 'image' ? 'n' : ''} ${type} block cannot hold other blocks.`);
  if (lone && CONTAINERS.includes(typeOf(lone))) return { parent: lone, index: index > 0 ? Infinity : 0 };
  return { parent, index, occupant: lone };
}

/** Puts a new container in a block's place. The comments around a lone block stay with its key. */
export function enclose(
  edit: EditBuilder,
  subject: Subject,
  container: JsonObject,
): { outer: Mark; inner: Mark } {
  const mark = markOf(edit, subject);
  const fragment = withoutComments(edit.read(mark));
  const outer = edit.replace(mark, fragmentOf({ ...container, Items: [] }));
  return { outer, inner: edit.insert(listAt(edit, outer, 'Items'), 0, fragment) };
}

/** A cell keeps its background when it has nothing to show. Any other block then collapses, unless it has some size. */
export function keepWhenEmpty(edit: EditBuilder, mark: Mark, cell: Subject): void {
  const hasSize = AXES.some((axis) => cell.block?.[axis].fixed !== undefined || cell.block?.[axis].least);
  if (!hasSize && settingOf(cell, 'Background')) setKey(edit, mark, 'MinWidth', 1);
}

/** Writes blocks, or a table's columns, into the slot. */
export function fill(
  edit: EditBuilder,
  slot: Slot,
  pieces: readonly { fragment: Fragment; isColumn?: boolean }[],
): Mark[] {
  const { parent } = slot;
  const type = typeOf(parent);
  const holder = markOf(edit, parent);
  const loneKey = LONE_KEYS[type];
  const [only] = pieces;
  if (loneKey !== undefined && !slot.occupant && only && pieces.length === 1)
    return [asBlock(edit, writeKey(edit, holder, loneKey, only.fragment), only.isColumn)];

  const list =
    loneKey === undefined
      ? listAt(edit, holder, type === 'table' ? 'TableOptions.Columns' : 'Items')
      : listForLone(edit, slot, loneKey);
  const start = Math.max(0, slot.index);
  return pieces.map(({ fragment, isColumn }, index) => {
    if (type !== 'table') return asBlock(edit, edit.insert(list, start + index, fragment), isColumn);
    if (!settingOf(parent, 'TableOptions.HeaderTemplate') && !isColumn)
      setKey(edit, holder, 'TableOptions.HeaderTemplate', { BlockType: 'text' });
    if (isColumn) return edit.insert(list, start + index, fragment);
    const column = edit.insert(list, start + index, fragmentOf({ Header: 'Header' }));
    const template = writeKey(edit, column, 'Template', fragment);
    const value = edit.valueOf(template);
    setKey(edit, column, 'Header', (isJsonObject(value) ? textIn(value, 'name') : undefined) ?? 'Header');
    return template;
  });
}

/** Outside a table, a column is its template. */
function asBlock(edit: EditBuilder, mark: Mark, isColumn = false): Mark {
  if (!isColumn) return mark;
  const template = findKey(edit, mark, 'Template');
  if (!template) throw refusal('This column holds no block, so it can stand only in a table.');
  return edit.replace(mark, edit.read(template));
}

function listForLone(edit: EditBuilder, { parent, occupant }: Slot, key: string): Mark {
  const isLayer = parent.entry.type === 'layer';
  const across: JsonObject =
    parent.entry.type === 'itemstack' && flowOf(parent) === 'row' ? { Orientation: 'Vertical' } : {};
  const container = isLayer ? { BlockType: 'canvas' } : { BlockType: 'stack', ...across, Spacing: 12 };
  if (!occupant)
    return listAt(edit, writeKey(edit, markOf(edit, parent), key, fragmentOf(container)), 'Items');
  const { outer, inner } = enclose(edit, occupant, container);
  // A cell was stretched over its slot, which centred a text and spread a background.
  const hasBackground = settingOf(occupant, 'Background') !== undefined;
  if (parent.entry.type === 'column' && (hasBackground || occupant.block?.type === 'text')) {
    setKey(edit, inner, 'StretchHeight', true);
    if (hasBackground) setKey(edit, inner, 'StretchWidth', true);
    keepWhenEmpty(edit, inner, occupant);
  }
  return listAt(edit, outer, 'Items');
}
