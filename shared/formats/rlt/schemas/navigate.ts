import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../document/json-value';
import { childPointer, pointerKeys, type Pointer } from '../../../document/pointer';
import type { Schema } from '../../contract/schema';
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

export function rootVisit(value: JsonValue, schema: Schema | undefined): Visit {
  return { value, pointer: '', key: '', schema: schema && dereferenced(schema) };
}

/** The value and all that it holds, parents first. */
export function* visit(here: Visit): Generator<Visit> {
  yield here;
  for (const child of childrenOf(here)) yield* visit(child);
}

export function visitAt(root: Visit, pointer: Pointer): Visit | undefined {
  if (root.pointer === pointer) return root;
  const [wanted] = pointerKeys(pointer.slice(root.pointer.length));
  const next = childrenOf(root, wanted).find((child) => `${pointer}/`.startsWith(`${child.pointer}/`));
  return next && visitAt(next, pointer);
}

/** A trigger's `Value` gets the schema of the key that it sets. */
/** @param only Of an object's members, the one that is wanted. There may be thousands. */
function childrenOf(here: Visit, only?: string): Visit[] {
  const { value, pointer, key, schema, holder } = here;
  const items = schema?.items && dereferenced(schema.items);
  if (isJsonArray(value))
    return value.map((item, index) => ({
      value: item,
      pointer: childPointer(pointer, index),
      key,
      schema: items,
      holder,
    }));
  if (!isJsonObject(value)) return [];
  // One object in place of a list of them is read as such a list.
  const own = schema?.type === 'array' && items ? items : schema;
  const parent = { ...here, schema: own };
  const names = only === undefined ? Object.keys(value) : [only].filter((name) => Object.hasOwn(value, name));
  return names.map((name) => {
    const target =
      name.toLowerCase() === 'value' && own?.properties?.Property ? textIn(value, 'property') : undefined;
    const child = (target === undefined ? undefined : schemaOfKey(target)) ?? (own && childOf(own, name));
    return {
      value: value[name] ?? null,
      pointer: childPointer(pointer, name),
      key: name,
      schema: child && dereferenced(child),
      holder: parent,
    };
  });
}
