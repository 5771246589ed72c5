// Controls for the plain fields of a web theme's manifests.
import { stringAt, valueAt, isJsonArray, type JsonValue } from '../document/json-value';
import { childPointer, type Pointer } from '../document/pointer';
import type { Control } from '../formats/contract/controls';
import type { Schema } from '../formats/contract/schema';

/** A text field, or for a list of texts one field each, by the schema's titles and descriptions. */
export function formOf(
  file: string,
  root: JsonValue | undefined,
  schema: Schema | undefined,
  keys: readonly string[],
  above: Pointer = '',
): Control[] {
  return keys.map((key) => {
    const { title = key, description = '', items } = schema?.properties?.[key] ?? {};
    const pointer = childPointer(above, key);
    const value = valueAt(root, pointer);
    const base = {
      label: title,
      help: description,
      source: { file, pointer },
      canUnset: value !== undefined && !schema?.required?.includes(key),
    };
    if (!items)
      return {
        kind: 'text',
        ...base,
        isMultiline: key === 'description',
        value: typeof value === 'number' ? String(value) : (stringAt(root, pointer) ?? ''),
      };
    return {
      kind: 'list',
      ...base,
      value: (isJsonArray(value) ? value : [value]).filter((item) => typeof item === 'string'),
    };
  });
}
