// Most keys change one string or number. All around it then keeps its identity, and with it what was worked out from it.
import { nodeAt, parseJson, pointerAt, type JsonDocument } from './json-document';
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from './json-value';
import { pointerKeys, type Pointer } from './pointer';
import { editBetween, endOf, type TextRange } from './text';

/** A string, number or keyword. */
interface Scalar extends TextRange {
  pointer: Pointer;
}

/** The next key most likely lands there too, and then needs no positions either. */
const lastEdited = new WeakMap<JsonDocument, Scalar>();

/** Gives what `parseJson(text)` gives. After an edit within one value, the positions are worked out only when asked for. */
export function reparseJson(earlier: JsonDocument, text: string): JsonDocument {
  const edit = editBetween(earlier.text, text);
  const scalar = earlier.fault ? undefined : scalarAround(earlier, edit);
  if (!scalar) return parseJson(text);
  const edited = { ...scalar, length: scalar.length + edit.content.length - edit.length };
  const { root, value, fault } = parseJson(text.slice(edited.offset, endOf(edited)));
  // A comment beside the new value could run on into the text after it.
  if (fault || root?.length !== edited.length || root.children || value === undefined) return parseJson(text);
  const document = withLatePositions(text, replaced(earlier.value, pointerKeys(scalar.pointer), value));
  lastEdited.set(document, edited);
  return document;
}

function scalarAround(document: JsonDocument, edit: TextRange): Scalar | undefined {
  const holdsEdit = (range: TextRange): boolean => range.offset <= edit.offset && endOf(edit) <= endOf(range);
  const last = lastEdited.get(document);
  if (last && holdsEdit(last)) return last;
  const pointer = pointerAt(document, edit.offset);
  const node = nodeAt(document, pointer);
  return node && !node.children && holdsEdit(node)
    ? { pointer, offset: node.offset, length: node.length }
    : undefined;
}

function withLatePositions(text: string, value: JsonValue): JsonDocument {
  let parsed: JsonDocument | undefined;
  const whole = (): JsonDocument => (parsed ??= parseJson(text));
  return {
    text,
    value,
    fault: undefined,
    get root() {
      return whole().root;
    },
    get comments() {
      return whole().comments;
    },
    get trailingCommas() {
      return whole().trailingCommas;
    },
  };
}

function replaced(
  outer: JsonValue | undefined,
  [key, ...rest]: readonly string[],
  value: JsonValue,
): JsonValue {
  if (key === undefined) return value;
  if (isJsonArray(outer))
    return outer.map((item, index) => (index === Number(key) ? replaced(item, rest, value) : item));
  // Like a parsed object it has no prototype, so `__proto__` is just a key.
  const members = Object.assign(Object.create(null) as JsonObject, outer);
  return Object.assign(members, {
    [key]: replaced(isJsonObject(outer) ? outer[key] : undefined, rest, value),
  });
}
