import type { JsonChange } from '../../../shared/document/json-edit';
import { childPointer, parentPointer, type Source } from '../../../shared/document/pointer';
import type { Addition, Creation, Inspection, OutlineItem } from '../../../shared/formats/contract/blocks';
import type { Box } from '../../../shared/scene/box';
import { fillIn } from '../../platform/dialogs/fill-in';
import { showView } from '../preview/views';
import { editFile, editFiles, type Gesture } from '../../document/edit';
import { select } from '../../document/selection';

export function selectItem({ id, source }: OutlineItem): void {
  select({ origin: 'outline', source }, { id, source });
}

/** An id ends in its pointer, so a neighbour's id follows from it and stays within the same use of a component. */
function selectNeighbour({ id, source }: OutlineItem, index: number): void {
  const pointer = childPointer(parentPointer(source.pointer), index);
  const neighbour: Source = { file: source.file, pointer };
  select(
    { origin: 'outline', source: neighbour },
    { source: neighbour, id: id.slice(0, -source.pointer.length) + pointer },
  );
}

function change(item: OutlineItem, made: JsonChange): boolean {
  return item.index !== undefined && editFile(item.source.file, [made]);
}

export function duplicate(item: OutlineItem): void {
  if (change(item, { kind: 'duplicate', pointer: item.source.pointer }))
    selectNeighbour(item, (item.index ?? 0) + 1);
}

export function move(item: OutlineItem, to: number): void {
  if (change(item, { kind: 'move', pointer: item.source.pointer, to })) selectNeighbour(item, to);
}

export function remove(item: OutlineItem, parent: OutlineItem): void {
  if (!change(item, { kind: 'remove', pointer: item.source.pointer })) return;
  if (item.index === 0) selectItem(parent);
  else selectNeighbour(item, (item.index ?? 0) - 1);
}

export function add({ edit, source }: Addition): void {
  if (editFiles([edit])) select({ origin: 'outline', source });
}

export async function create(creation: Creation): Promise<void> {
  const made = await fillIn({
    title: creation.label,
    action: 'Add',
    fields: creation.fields,
    make: (answers) => creation.make(answers),
  });
  if (!made || !editFiles(made.edits)) return;
  showView(made.view);
  select({ origin: 'outline', source: made.source });
}

/** Adds to the numbers that the block had when `handles` was read. What has no handle stays. */
export function reshape(handles: Inspection['handles'], by: Partial<Box>, gesture?: Gesture): void {
  const edits = (['x', 'y', 'width', 'height'] as const).flatMap((key) => {
    const [handle, amount] = [handles[key], by[key]];
    if (!handle || amount === undefined) return [];
    const value = Math.round(handle.value + amount);
    // A size of 0 would mean "fit the content".
    const changes = [
      {
        kind: 'set',
        pointer: handle.source.pointer,
        value: key === 'x' || key === 'y' ? value : Math.max(1, value),
      },
    ] as const;
    return { file: handle.source.file, changes };
  });
  if (edits.length > 0) editFiles(edits, gesture);
}
