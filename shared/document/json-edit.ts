// Edits JSON text in place. jsonc-parser's own `modify` is not used: it reformats the neighbouring lines
// and drops the comments beside a removed member.
import { keyNodeOf, nodeAt, parseJson, type JsonDocument, type JsonNode } from './json-document';
import {
  afterRemarks,
  commaAfter,
  erase,
  indentAt,
  indentUnit,
  insert,
  isOneLine,
  lineEnd,
} from './json-layout';
import { isJsonArray, isJsonObject, type JsonValue } from './json-value';
import { lastKey, parentPointer, type Pointer } from './pointer';
import { applyEdits, endOf, type TextEdit, type TextRange } from './text';

export type JsonChange =
  /** Creates the objects above it as needed. An index past a list's end appends. */
  | { kind: 'set'; pointer: Pointer; value: JsonValue }
  /** With `prune`, an object that this leaves empty goes too. */
  | { kind: 'remove'; pointer: Pointer; prune?: boolean }
  | { kind: 'rename'; pointer: Pointer; key: string }
  /** Repeats an item of a list after itself, comments and all. */
  | { kind: 'duplicate'; pointer: Pointer }
  /** Puts an item at another index of its list. */
  | { kind: 'move'; pointer: Pointer; to: number }
  | { kind: 'remove-comments' }
  | { kind: 'remove-trailing-commas' }
  /** Makes the repair of this title, if the text's first slip still has one. */
  | { kind: 'mend'; title: string };

/** The text after the changes, all else untouched. Text that does not parse is declined, unless it is being mended. */
export function changeJson(text: string, changes: readonly JsonChange[]): string | undefined {
  let result = text;
  for (let index = 0, change = changes[0]; change; change = changes[index]) {
    const document = parseJson(result);
    if (document.fault && change.kind !== 'mend') return undefined;
    const swaps = leadingSwaps(document, changes.slice(index));
    index += Math.max(1, swaps.length);
    result = applyEdits(result, swaps.length > 0 ? swaps : editsFor(document, change));
    // With one of two equal keys gone, the other would come to light.
    while (change.kind === 'remove' && isDuplicateLeft(parseJson(result), change.pointer)) {
      result = applyEdits(result, editsFor(parseJson(result), change));
    }
  }
  return result;
}

/** The first changes, as far as each puts a plain value in place of another. Those cannot disturb one another, so a whole palette takes one parse. */
function leadingSwaps(document: JsonDocument, changes: readonly JsonChange[]): TextEdit[] {
  const swaps = new Map<JsonNode, TextEdit[]>();
  for (const change of changes) {
    const node =
      change.kind === 'set' && typeof change.value !== 'object' && nodeAt(document, change.pointer);
    if (!node || node.type === 'object' || node.type === 'array' || swaps.has(node)) break;
    swaps.set(node, editsFor(document, change));
  }
  return [...swaps.values()].flat();
}

/** The document as JSON.parse accepts it, in its own layout. */
export function strictText(document: JsonDocument): string {
  return applyEdits(document.text, [
    ...editsFor(document, { kind: 'remove-comments' }),
    ...editsFor(document, { kind: 'remove-trailing-commas' }),
  ]);
}

function isDuplicateLeft(document: JsonDocument, pointer: Pointer): boolean {
  return nodeAt(document, pointer)?.parent?.type === 'property';
}

export function editsFor(document: JsonDocument, change: JsonChange): TextEdit[] {
  switch (change.kind) {
    case 'set':
      return setEdits(document, change.pointer, change.value);
    case 'remove':
      return removeEdits(document, change.pointer, change.prune ?? false);
    case 'rename': {
      const node = nodeAt(document, change.pointer);
      const key = node && keyNodeOf(node);
      return key ? [{ offset: key.offset, length: key.length, content: JSON.stringify(change.key) }] : [];
    }
    case 'duplicate':
      return duplicateEdits(document, change.pointer);
    case 'move':
      return moveEdits(document, change.pointer, change.to);
    case 'remove-comments':
      return document.comments.map((comment) => erase(withSurroundingSpace(document.text, comment)));
    case 'remove-trailing-commas':
      return document.trailingCommas.map(erase);
    case 'mend':
      return (document.slip?.repairs ?? [])
        .filter(({ title }) => title === change.title)
        .map(({ edit }) => edit);
  }
}

function setEdits(document: JsonDocument, pointer: Pointer, value: JsonValue): TextEdit[] {
  const { text } = document;
  const node = nodeAt(document, pointer);
  if (node) {
    const keepsOneLine = node.children?.length ? isOneLine(text, node) : isPlainList(value);
    const content = print(text, value, keepsOneLine ? undefined : indentAt(text, node.offset));
    return [{ offset: node.offset, length: node.length, content }];
  }
  const key = lastKey(pointer);
  const parent = nodeAt(document, parentPointer(pointer));
  if (parent?.type === 'object') return appendEdits(text, parent, `${JSON.stringify(key)}: `, value);
  if (parent?.type === 'array' && /^\d+$/.test(key)) return appendEdits(text, parent, '', value);
  return setEdits(document, parentPointer(pointer), { [key]: value });
}

function appendEdits(text: string, parent: JsonNode, prefix: string, value: JsonValue): TextEdit[] {
  const last = parent.children?.at(-1);
  const onNewLine = (indent: string): string =>
    lineEnd(text) + indent + prefix + print(text, value, isPlainList(value) ? undefined : indent);
  if (!last) {
    const outer = indentAt(text, parent.offset);
    const closing = isOneLine(text, parent) ? lineEnd(text) + outer : '';
    return [insert(parent.offset + 1, onNewLine(outer + indentUnit(text)) + closing)];
  }
  if (isOneLine(text, parent)) return [insert(endOf(last), `, ${prefix}${print(text, value, undefined)}`)];

  // A remark at the end of the last member's line stays with that member.
  const comma = commaAfter(text, last);
  const member = onNewLine(indentAt(text, last.offset));
  const position = afterRemarks(text, endOf(comma ?? last));
  return comma ? [insert(position, `${member},`)] : [insert(endOf(last), ','), insert(position, member)];
}

function removeEdits(document: JsonDocument, pointer: Pointer, prune: boolean): TextEdit[] {
  const { text } = document;
  const node = nodeAt(document, pointer);
  const member = node?.parent?.type === 'property' ? node.parent : node;
  const parent = member?.parent;
  if (!member || !parent?.children) return [];
  if (prune && parent.children.length === 1 && parent.parent?.type === 'property') {
    return removeEdits(document, parentPointer(pointer), false);
  }
  const own = commaAfter(text, member);
  if (own?.offset === endOf(member)) {
    return [erase(withSurroundingSpace(text, { offset: member.offset, length: member.length + 1 }))];
  }
  const previous = parent.children[parent.children.indexOf(member) - 1];
  const comma = own ?? (previous && commaAfter(text, previous));
  return [erase(withSurroundingSpace(text, member)), ...(comma ? [erase(comma)] : [])];
}

function duplicateEdits(document: JsonDocument, pointer: Pointer): TextEdit[] {
  const { text } = document;
  const node = nodeAt(document, pointer);
  if (node?.parent?.type !== 'array') return [];
  const gap = isOneLine(text, node.parent) ? ' ' : lineEnd(text) + indentAt(text, node.offset);
  return [insert(endOf(node), `,${gap}${text.slice(node.offset, endOf(node))}`)];
}

/** The items change places, and the commas stay. */
function moveEdits(document: JsonDocument, pointer: Pointer, to: number): TextEdit[] {
  const { text } = document;
  const node = nodeAt(document, pointer);
  const items = node?.parent?.type === 'array' ? (node.parent.children ?? []) : [];
  if (!node || !items[to]) return [];
  const places = items.map((item) => withHeading(document, item));
  const contents = places.map((place) => text.slice(place.offset, endOf(place)));
  contents.splice(to, 0, ...contents.splice(items.indexOf(node), 1));
  return places.map((place, index) => ({ ...place, content: contents[index] ?? '' }));
}

/** An item with the comments on the lines just above it, which describe it. */
function withHeading({ text, comments }: JsonDocument, item: JsonNode): TextRange {
  let { offset } = item;
  for (const comment of comments.filter((each) => each.offset < item.offset).reverse()) {
    const startsLine = /^[ \t]*$/.test(
      text.slice(text.lastIndexOf('\n', comment.offset) + 1, comment.offset),
    );
    if (!startsLine || text.slice(endOf(comment), offset).trim() !== '') break;
    ({ offset } = comment);
  }
  return { offset, length: endOf(item) - offset };
}

/** Widens a range over the blanks before it, and over its whole line when nothing else stands there. */
function withSurroundingSpace(text: string, range: TextRange): TextRange {
  let start = range.offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  const startsLine = start === 0 || text[start - 1] === '\n';
  const restOfLine = /[ \t]*\r?\n/y;
  restOfLine.lastIndex = endOf(range);
  if (startsLine) {
    return restOfLine.test(text) ? { offset: start, length: restOfLine.lastIndex - start } : range;
  }
  if (text[start - 1] === '[' && text[endOf(range) - 1] === ',' && text[endOf(range)] === ' ') {
    return { offset: range.offset, length: range.length + 1 };
  }
  return { offset: start, length: endOf(range) - start };
}

/** Prints a value over several lines at `indent`, or on one line without it. */
function print(text: string, value: JsonValue, indent: string | undefined): string {
  if (indent !== undefined) {
    return JSON.stringify(value, null, indentUnit(text)).replaceAll('\n', lineEnd(text) + indent);
  }
  return JSON.stringify(value, null, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
}

function isPlainList(value: JsonValue): boolean {
  return isJsonArray(value) && !value.some(isJsonObject);
}
