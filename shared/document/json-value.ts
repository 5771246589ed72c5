import { pointerKeys, type Pointer } from './pointer';

export type JsonValue = string | number | boolean | null | readonly JsonValue[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: JsonValue;
}

export function isJsonArray(value: unknown): value is readonly JsonValue[] {
  return Array.isArray(value);
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(root: JsonValue | undefined, pointer: Pointer): JsonValue | undefined {
  let value = root;
  for (const key of pointerKeys(pointer)) {
    if (isJsonArray(value)) value = value[Number(key)];
    else value = isJsonObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value;
}

export function stringAt(root: JsonValue | undefined, pointer: Pointer): string | undefined {
  const value = valueAt(root, pointer);
  return typeof value === 'string' ? value : undefined;
}

export function numberAt(root: JsonValue | undefined, pointer: Pointer): number | undefined {
  const value = valueAt(root, pointer);
  return typeof value === 'number' ? value : undefined;
}

/** The strings of a list; anything else in it, or in its place, is passed over. */
export function stringsAt(root: JsonValue | undefined, pointer: Pointer): string[] {
  const value = valueAt(root, pointer);
  return isJsonArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

/** The string members of an object, in the file's order. */
export function stringEntriesAt(root: JsonValue | undefined, pointer: Pointer): [string, string][] {
  const value = valueAt(root, pointer);
  if (!isJsonObject(value)) return [];
  return Object.entries(value).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
}

/** Equality of content: the order of an object's keys does not count. */
export function sameJson(a: JsonValue | undefined, b: JsonValue | undefined): boolean {
  if (isJsonArray(a) && isJsonArray(b)) {
    return a.length === b.length && a.every((item, index) => sameJson(item, b[index]));
  }
  if (isJsonObject(a) && isJsonObject(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && sameJson(a[key], b[key]))
    );
  }
  return a === b;
}
