import { keyNodeOf, nodeAt, type JsonNode } from '../../../document/json-document';
import { isJsonObject } from '../../../document/json-value';
import type { Pointer, Source } from '../../../document/pointer';
import { endOf, type TextRange } from '../../../document/text';
import { jsonOf, type TextFile } from '../../../theme/files';
import { isLoopName } from '../language/evaluator';
import { placeOf, type DefinitionKind, type Role } from '../project/place';
import { schemaOfRole } from '../schemas/files';
import { rootVisit, textIn, visit, visitAt, type Visit } from '../schemas/navigate';

/** A name in a file, where it is defined or used. */
export interface Mention extends Source {
  kind: DefinitionKind | 'variable';
  name: string;
  range: TextRange;
  isDefinition: boolean;
}

/** The whole head of an expression. In `<{name}>` it is an argument, and after `//` the brace is plain text. */
const VARIABLES = /(?<!<|\/\/)(\{\s*)([^{}[\]<>,."\s](?:[^{}[\]<>,."]*[^{}[\]<>,."\s])?)(?=\s*[,}])/g;

const known = new WeakMap<TextFile, Mention[]>();

function rootOf(file: TextFile): Visit {
  return rootVisit(jsonOf(file).value ?? null, schemaOfRole(placeOf(file.path)?.role));
}

export function valuesIn(file: TextFile): Iterable<Visit> {
  return visit(rootOf(file));
}

export function valueAt(file: TextFile, pointer: Pointer): Visit | undefined {
  return visitAt(rootOf(file), pointer);
}

export function mentionsIn(file: TextFile): Mention[] {
  const role = placeOf(file.path)?.role;
  const mentions =
    known.get(file) ??
    (role && role !== 'data' ? [...valuesIn(file)].flatMap((place) => mentionsAt(file, role, place)) : []);
  known.set(file, mentions);
  return mentions;
}

function mentionsAt(file: TextFile, role: Role, { value, pointer, key, schema, holder }: Visit): Mention[] {
  const node = nodeAt(jsonOf(file), pointer);
  if (!node) return [];
  const inside = ({ offset, length }: JsonNode): TextRange => ({ offset: offset + 1, length: length - 2 });
  const mention = (kind: Mention['kind'], range: TextRange, isDefinition: boolean): Mention => ({
    file: file.path,
    pointer,
    kind,
    range,
    isDefinition,
    name: file.text.slice(range.offset, endOf(range)),
  });
  const mentions: Mention[] = [];

  const keyNode = keyNodeOf(node);
  const parent = holder?.pointer.toLowerCase() ?? '';
  const defines =
    role === 'variables'
      ? parent === ''
      : parent.endsWith('/vars') && !parent.endsWith('/componentoptions/vars');
  if (keyNode && (defines || parent.endsWith('/definedproperties')))
    mentions.push(mention('variable', inside(keyNode), defines));
  if (typeof value !== 'string') return mentions;

  const name = key.toLowerCase();
  const kind = schema?.format;
  const isOption = role === 'properties' && name === 'name' && /^\/properties\/\d+$/.test(parent);
  if (isOption || (name === 'var' && schema)) mentions.push(mention('variable', inside(node), isOption));
  if ((kind === 'component' || kind === 'style' || kind === 'trigger') && !/[{<]/.test(value)) {
    const isTop = /^(\/\d+)?$|\/(components|styles)\/\d+$/.test(parent) && isJsonObject(holder?.value);
    mentions.push(mention(kind, inside(node), name === `${kind}name` && isTop));
  }
  if (name === 'triggername' && isJsonObject(holder?.value) && textIn(holder.value, 'trigger') === undefined)
    mentions.push(mention('trigger', inside(node), true));

  for (const { index, 1: opening = '', 2: head = '' } of file.text
    .slice(node.offset, endOf(node))
    .matchAll(VARIABLES)) {
    if (!isLoopName(head))
      mentions.push(
        mention('variable', { offset: node.offset + index + opening.length, length: head.length }, false),
      );
  }
  return mentions;
}
