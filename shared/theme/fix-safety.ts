// What no quick fix may do to the designer's own content.
import { nodeAt, type JsonDocument } from '../document/json-document';
import type { JsonChange } from '../document/json-edit';
import { childPointer, parentPointer } from '../document/pointer';

/** Whether the change would overwrite or hide something besides the one plain value that it names. */
export function losesContent(document: JsonDocument, change: JsonChange): boolean {
  if (change.kind === 'rename')
    return nodeAt(document, childPointer(parentPointer(change.pointer), change.key)) !== undefined;
  if (change.kind !== 'set') return false;
  let { pointer } = change;
  while (pointer !== '' && !nodeAt(document, pointer)) pointer = parentPointer(pointer);
  const node = nodeAt(document, pointer);
  if (pointer === change.pointer) return Boolean(node?.children?.length);
  // Setting a member makes its holder an object, whatever that was.
  if (!node || node.type === 'object' || node.type === 'null') return false;
  return node.type !== 'array' || !/^\/\d+$/.test(change.pointer.slice(pointer.length));
}

/** Whether a tidied name still has every letter and digit. Accents may go. */
export function keepsLetters(before: string, after: string): boolean {
  const lettersIn = (text: string): number => text.normalize('NFKD').match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  return after !== '' && lettersIn(after) >= lettersIn(before);
}
