import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../document/json-value';
import { childPointer, type Pointer } from '../../../document/pointer';
import type { Schema } from '../../schema';
import { canonicalKey } from '../project/declaration';
import { BLOCK } from './block';
import { DEFINITIONS } from './files';

const membersByKey = new WeakMap<object, Map<string, { name: string; schema: Schema }>>();

export function dereferenced(schema: Schema): Schema {
  if (schema.$ref === undefined) return schema;
  return schema.$ref.endsWith('/block') ? DEFINITIONS.block : DEFINITIONS.trigger;
}

/** The member that a key means in any letter case, with the manual's spelling of it. */
export function memberOf({ properties }: Schema, key: string): { name: string; schema: Schema } | undefined {
  if (!properties) return undefined;
  const members =
    membersByKey.get(properties) ??
    new Map(Object.entries(properties).map(([name, schema]) => [name.toLowerCase(), { name, schema }]));
  membersByKey.set(properties, members);
  return members.get(key.toLowerCase());
}

/** The schema of a dotted key such as `TextOptions.FontSize`. */
export function schemaOfKey(path: string, within: Schema = BLOCK): Schema | undefined {
  return path
    .split('.')
    .reduce<Schema | undefined>((schema, key) => schema && childOf(dereferenced(schema), key.trim()), within);
}

function childOf(schema: Schema, key: string): Schema | undefined {
  const others = schema.additionalProperties === false ? undefined : schema.additionalProperties;
  return (memberOf(schema, key) ?? memberOf(schema, canonicalKey(key)))?.schema ?? others;
}

export function textIn(object: JsonObject | undefined, key: string): string | undefined {
  const value = Object.entries(object ?? {}).find(([name]) => name.toLowerCase() === key)?.[1];
  return typeof value === 'string' ? value : undefined;
}

/** A value in a file, and what the schema expects there. */
export interface Visit {
  value: JsonValue;
  pointer: Pointer;
  key: string;
  /** Absent under an unknown key. */
  schema: Schema | undefined;
  /** The object that has it as a member. */
  holder?: Visit;
}

/** Every value, parents first. A trigger's `Value` gets the schema of the key that it sets. */
export function* visit(
  value: JsonValue,
  expected: Schema | undefined,
  pointer = '',
  key = '',
  holder?: Visit,
): Generator<Visit> {
  const schema = expected && dereferenced(expected);
  const here = { value, pointer, key, schema, holder };
  yield here;
  if (isJsonArray(value)) {
    for (const [index, item] of value.entries())
      yield* visit(item, schema?.items, childPointer(pointer, index), key, holder);
  } else if (isJsonObject(value)) {
    // One object in place of a list of them is read as such a list.
    const own = schema?.type === 'array' && schema.items ? dereferenced(schema.items) : schema;
    for (const [name, member] of Object.entries(value)) {
      const target =
        name.toLowerCase() === 'value' && own?.properties?.Property ? textIn(value, 'property') : undefined;
      const child = (target === undefined ? undefined : schemaOfKey(target)) ?? (own && childOf(own, name));
      yield* visit(member, child, childPointer(pointer, name), name, { ...here, schema: own });
    }
  }
}
