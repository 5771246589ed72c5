import { getNodeValue, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { LIMITS } from '../limits';
import { describeSyntaxError, type SyntaxFault } from './json-syntax';
import { jsonTokens, type JsonToken } from './json-tokens';
import type { JsonValue } from './json-value';
import { childPointer, parentPointer, pointerKeys, type Pointer } from './pointer';
import { findSlip, type Slip } from './slips/slips';
import { endOf, type TextRange } from './text';

export type JsonNode = Node;

/** JSON with positions. Comments and trailing commas are read, and noted for targets that refuse them. */
export interface JsonDocument {
  text: string;
  /** With a fault, as much as could be read. */
  root: JsonNode | undefined;
  value: JsonValue | undefined;
  /** The first syntax error only: later ones are mostly its echo. */
  fault: SyntaxFault | undefined;
  /** What was probably mistyped, where there is a fault. It is searched for when it is first asked for. */
  slip: Slip | undefined;
  comments: readonly TextRange[];
  trailingCommas: readonly TextRange[];
}

export function parseJson(text: string): JsonDocument {
  const errors: ParseError[] = [];
  const root = parseWithinLimit(text, errors);
  // A second pass over the text, which few readers need.
  let surveyed: ReturnType<typeof survey> | undefined;
  const extras = (): ReturnType<typeof survey> => (surveyed ??= survey(text));
  const tooDeep = {
    message: `This JSON is nested deeper than the limit of ${LIMITS.jsonDepth} levels.`,
    range: (root === TOO_DEEP ? extras().tooDeep : undefined) ?? { offset: 0, length: 0 },
  };
  const tree = root === TOO_DEEP ? undefined : root;
  let value: JsonValue | undefined;
  let searched: { slip: Slip | undefined } | undefined;
  return {
    text,
    root: tree,
    // Some formats read only the tree.
    get value() {
      return (value ??= tree && (getNodeValue(tree) as JsonValue));
    },
    fault: root === TOO_DEEP ? tooDeep : errors[0] && describeSyntaxError(text, errors[0]),
    get slip() {
      return (searched ??= { slip: root !== TOO_DEEP && errors[0] ? findSlip(text) : undefined }).slip;
    },
    get comments() {
      return extras().comments;
    },
    get trailingCommas() {
      return extras().trailingCommas;
    },
  };
}

const TOO_DEEP = Symbol('too deep');

function parseWithinLimit(text: string, errors: ParseError[]): JsonNode | undefined | typeof TOO_DEEP {
  const isTooDeep = ({ type, children }: JsonNode, depth: number): boolean =>
    children !== undefined &&
    ((depth >= LIMITS.jsonDepth && type !== 'property') ||
      children.some((child) => isTooDeep(child, depth + Number(type !== 'property'))));
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    return root && isTooDeep(root, 0) ? TOO_DEEP : root;
  } catch {
    // The parser recurses, so far past the limit it runs out of stack.
    return TOO_DEEP;
  }
}

function survey(text: string): { comments: TextRange[]; trailingCommas: TextRange[]; tooDeep?: TextRange } {
  const comments: TextRange[] = [];
  const trailingCommas: TextRange[] = [];
  const openers: string[] = [];
  let previous: JsonToken | undefined;
  for (const token of jsonTokens(text)) {
    const bracket = text.charAt(token.offset);
    if (token.kind === 'comment') {
      comments.push(token);
      continue;
    }
    if (token.kind === 'open' && openers.push(bracket) > LIMITS.jsonDepth) {
      return { comments, trailingCommas, tooDeep: token };
    }
    if (token.kind === 'close') {
      // The parser skips a closer of the wrong kind and stays as deep as it was.
      if (openers.at(-1) === (bracket === '}' ? '{' : '[')) openers.pop();
      if (previous?.kind === 'comma') trailingCommas.push(previous);
    }
    previous = token;
  }
  return { comments, trailingCommas };
}

/** It holds nothing but comments and white space. */
export function isBlank({ text, root }: JsonDocument): boolean {
  return !root && Array.from(jsonTokens(text)).every(({ kind }) => kind === 'comment');
}

export function keyOf(property: JsonNode): string {
  return String(property.children?.[0]?.value);
}

const membersByKey = new WeakMap<JsonNode, Map<string, JsonNode | undefined>>();

function childNode(parent: JsonNode, key: string): JsonNode | undefined {
  if (parent.type === 'array') return parent.children?.[Number(key)];
  let members = membersByKey.get(parent);
  if (!members) {
    // Of two equal keys the last wins, as in JSON.parse.
    members = new Map(parent.children?.map((property) => [keyOf(property), property.children?.[1]]));
    membersByKey.set(parent, members);
  }
  return members.get(key);
}

export function nodeAt(document: JsonDocument, pointer: Pointer): JsonNode | undefined {
  return pointerKeys(pointer).reduce((node, key) => node && childNode(node, key), document.root);
}

export function keyNodeOf(value: JsonNode): JsonNode | undefined {
  return value.parent?.type === 'property' ? value.parent.children?.[0] : undefined;
}

/**
 * What to mark for a pointer: the key or the value. A block is marked at its key rather than whole,
 * and something absent at the nearest block that exists.
 */
export function rangeAt(
  document: JsonDocument,
  pointer: Pointer,
  part: 'key' | 'value' = 'value',
): TextRange {
  const node = nodeAt(document, pointer);
  if (!node) return pointer ? rangeAt(document, parentPointer(pointer), 'key') : { offset: 0, length: 0 };
  const isBlock = node.children !== undefined;
  const marked = part === 'key' || isBlock ? keyNodeOf(node) : undefined;
  return marked
    ? { offset: marked.offset, length: marked.length }
    : { offset: node.offset, length: isBlock ? 1 : node.length };
}

/** The innermost member whose key or value holds the offset. */
export function pointerAt(document: JsonDocument, offset: number): Pointer {
  let pointer = '';
  let node = document.root;
  while (node?.children) {
    const index = node.children.findIndex((child) => child.offset <= offset && offset <= endOf(child));
    const child = node.children[index];
    if (!child) break;
    pointer = childPointer(pointer, child.type === 'property' ? keyOf(child) : index);
    node = child.type === 'property' ? child.children?.[1] : child;
  }
  return pointer;
}

/** Each key that a later, equal key in the same object overrides. */
export function* overriddenKeys(
  node: JsonNode | undefined,
  pointer: Pointer = '',
): Generator<{ pointer: Pointer; key: JsonNode }> {
  if (!node?.children) return;
  for (const [index, child] of node.children.entries()) {
    if (child.type !== 'property') {
      if (child.children) yield* overriddenKeys(child, childPointer(pointer, index));
      continue;
    }
    const [key, value] = child.children ?? [];
    const member = childPointer(pointer, keyOf(child));
    if (key && childNode(node, keyOf(child)) !== value) yield { pointer: member, key };
    else yield* overriddenKeys(value, member);
  }
}
