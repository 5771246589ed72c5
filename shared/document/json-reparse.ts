// Most keys change one string or number. All around it then keeps its identity, and with it what was worked out from it.
import { nodeAt, parseJson, pointerAt, type JsonDocument } from './json-document';
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from './json-value';
import { pointerKeys } from './pointer';
import { editBetween, endOf } from './text';

/** Gives what `parseJson(text)` gives. After an edit within one value, the positions are worked out only when asked for. */
export function reparseJson(earlier: JsonDocument, text: string): JsonDocument {
  const value = editedValue(earlier, text);
  if (value === undefined) return parseJson(text);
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

function editedValue(earlier: JsonDocument, text: string): JsonValue | undefined {
  if (earlier.fault) return undefined;
  const edit = editBetween(earlier.text, text);
  const pointer = pointerAt(earlier, edit.offset);
  const node = nodeAt(earlier, pointer);
  if (!node || node.children || edit.offset < node.offset || endOf(edit) > endOf(node)) return undefined;
  const token = text.slice(node.offset, endOf(node) + edit.content.length - edit.length);
  const { root, value, fault } = parseJson(token);
  // A comment beside the new value could run on into the text after it.
  if (fault || root?.length !== token.length || root.children || value === undefined) return undefined;
  return replaced(earlier.value, pointerKeys(pointer), value);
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
