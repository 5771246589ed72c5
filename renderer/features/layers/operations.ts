import type { JsonChange } from '../../../shared/document/json-edit';
import { childPointer, parentPointer, type Source } from '../../../shared/document/pointer';
import type { Addition, OutlineItem } from '../../../shared/formats/contract/blocks';
import { editFile, editFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';

export function selectItem(doc: ThemeDocument, { id, source }: OutlineItem): void {
  doc.selection.select({ origin: 'outline', source }, { id, source });
}

/** An id ends in its pointer, so a neighbour's id follows from it and stays within the same use of a component. */
function selectNeighbour(doc: ThemeDocument, { id, source }: OutlineItem, index: number): void {
  const pointer = childPointer(parentPointer(source.pointer), index);
  const neighbour: Source = { file: source.file, pointer };
  doc.selection.select(
    { origin: 'outline', source: neighbour },
    { source: neighbour, id: id.slice(0, -source.pointer.length) + pointer },
  );
}

function change(doc: ThemeDocument, item: OutlineItem, made: JsonChange): boolean {
  return item.index !== undefined && editFile(doc, item.source.file, [made]);
}

export function duplicate(doc: ThemeDocument, item: OutlineItem): void {
  if (change(doc, item, { kind: 'duplicate', pointer: item.source.pointer }))
    selectNeighbour(doc, item, (item.index ?? 0) + 1);
}

export function move(doc: ThemeDocument, item: OutlineItem, to: number): void {
  if (change(doc, item, { kind: 'move', pointer: item.source.pointer, to })) selectNeighbour(doc, item, to);
}

export function remove(doc: ThemeDocument, item: OutlineItem, parent: OutlineItem): void {
  if (!change(doc, item, { kind: 'remove', pointer: item.source.pointer })) return;
  if (item.index === 0) selectItem(doc, parent);
  else selectNeighbour(doc, item, (item.index ?? 0) - 1);
}

export function add(doc: ThemeDocument, { edit, source }: Addition): void {
  if (editFiles(doc, [edit])) doc.selection.select({ origin: 'outline', source });
}
