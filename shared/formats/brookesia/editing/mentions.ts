// Where a file names or defines a colour or a constant. A colour's path starts with `colors`, as it does among the constants.
import { keyOf, type JsonNode } from '../../../document/json-document';
import { childPointer, type Source } from '../../../document/pointer';
import type { TextRange } from '../../../document/text';
import { jsonOf, type TextFile } from '../../../theme/files';

/** One step of a dotted name: `text` or `muted` in `${color.text.muted}`. */
export interface Mention extends Source {
  /** Up to and including this step. */
  path: string;
  range: TextRange;
  isDefinition: boolean;
}

const REFERENCE = /\$\{(color|constant)\.([^}"\\$]+)\}/g;
const known = new WeakMap<TextFile, Mention[]>();

export function mentionsIn(file: TextFile): Mention[] {
  const cached = known.get(file);
  if (cached) return cached;
  const mentions: Mention[] = [];
  const add = (
    above: readonly string[],
    name: string,
    start: number,
    pointer: string,
    isDefinition: boolean,
  ): void => {
    let offset = start;
    name.split('.').forEach((step, index, steps) => {
      const path = [...above, ...steps.slice(0, index + 1)].join('.');
      mentions.push({ file: file.path, pointer, path, range: { offset, length: step.length }, isDefinition });
      offset += step.length + 1;
    });
  };
  /** @param keys Those below an asset's `data`, once inside it. */
  const visit = (node: JsonNode, pointer: string, keys: readonly string[] | undefined): void => {
    if (node.type === 'string') {
      for (const { 1: namespace = '', 2: name = '', index } of file.text
        .slice(node.offset, node.offset + node.length)
        .matchAll(REFERENCE))
        add(
          namespace === 'color' ? ['colors'] : [],
          name,
          node.offset + index + namespace.length + 3,
          pointer,
          false,
        );
    }
    node.children?.forEach((child, index) => {
      const keyNode = child.type === 'property' ? child.children?.[0] : undefined;
      const value = keyNode ? child.children?.[1] : child;
      const key = keyNode ? keyOf(child) : String(index);
      const below = childPointer(pointer, key);
      // An escaped key is longer in the text than its name, so its steps could not be placed.
      if (keys && keyNode?.length === key.length + 2 && [...keys, key][0] !== 'styles')
        add(keys, key, keyNode.offset + 1, below, true);
      if (value)
        visit(value, below, keys ? keyNode && [...keys, key] : key.toLowerCase() === 'data' ? [] : undefined);
    });
  };
  const { root } = jsonOf(file);
  if (root) visit(root, '', undefined);
  known.set(file, mentions);
  return mentions;
}
