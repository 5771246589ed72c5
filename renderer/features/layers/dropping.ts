// Dragging rows of the outline to another place or parent.
import type { ItemDropTarget, Key } from 'react-aria-components';
import type { Destination } from '../../../shared/formats/contract/arranging';
import type { BlockChoice, OutlineItem } from '../../../shared/formats/contract/blocks';
import { Board } from '../../canvas/blocks/board';
import type { ThemeDocument } from '../../document/theme-document';

const CONTAINERS: readonly OutlineItem['kind'][] = ['row', 'column', 'list', 'table', 'grid', 'canvas'];

export function choiceOf({ id, source }: OutlineItem): BlockChoice {
  return { id, source };
}

/** From a layer down to the item. */
export function pathWithId(items: readonly OutlineItem[], id: Key | undefined): OutlineItem[] {
  for (const item of items) {
    if (item.id === id) return [item];
    const below = pathWithId(item.children, id);
    if (below.length > 0) return [item, ...below];
  }
  return [];
}

/** Undefined where no block can land. A drop on a layer goes into its root. */
export function dropDestination(
  items: readonly OutlineItem[],
  { key, dropPosition }: ItemDropTarget,
): Destination | undefined {
  const [item, above] = pathWithId(items, key).reverse();
  const parent = dropPosition !== 'on' ? above : item?.kind === 'layer' ? item.children[0] : item;
  if (!item || !parent || !CONTAINERS.includes(parent.kind)) return undefined;
  const { children } = parent;
  const index =
    dropPosition === 'on' ? children.length : children.indexOf(item) + Number(dropPosition === 'after');
  return { parent: choiceOf(parent), index };
}

export function moveItems(
  doc: ThemeDocument,
  items: readonly OutlineItem[],
  keys: Iterable<Key>,
  target: ItemDropTarget,
): void {
  const to = dropDestination(items, target);
  const blocks = [...keys].flatMap((key) => pathWithId(items, key).slice(-1)).map(choiceOf);
  if (to) Board.of(doc)?.apply((arranging) => arranging.move(blocks, to));
}
