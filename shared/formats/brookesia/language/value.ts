// JSON in which every value remembers where it was written, through merges and references.
import { keyOf, type JsonNode } from '../../../document/json-document';
import { isJsonArray, isJsonObject, type JsonValue } from '../../../document/json-value';
import { childPointer, type Source } from '../../../document/pointer';
import { jsonOf, type TextFile } from '../../../theme/files';
import { quote } from '../../../wording';

export type Scalar = string | number | boolean | null;

/** With none of `scalar`, `members` and `items`, it stands for a reference that failed and has been reported. */
export interface Value {
  source: Source;
  scalar?: Scalar;
  members?: ReadonlyMap<string, Value>;
  items?: readonly Value[];
  /** The firmware tells `8` from `8.0`, which JSON.parse does not. */
  isInteger?: boolean;
  /** The reference or expression that stands in the text. */
  written?: string;
  /** The constant that gave the value. */
  token?: Source;
}

const NO_NODES: readonly JsonNode[] = [];
const trees = new WeakMap<TextFile, Value | undefined>();

/** As much as can be read of the file. */
export function valueOfFile(file: TextFile): Value | undefined {
  if (trees.has(file)) return trees.get(file);
  const read = (node: JsonNode, pointer: string): Value => {
    const source = { file: file.path, pointer };
    const { type, children = NO_NODES, offset, length } = node;
    if (type === 'array')
      return { source, items: children.map((child, index) => read(child, childPointer(pointer, index))) };
    if (type === 'object') {
      const members = new Map<string, Value>();
      for (const property of children) {
        const key = keyOf(property);
        if (property.children?.[1]) members.set(key, read(property.children[1], childPointer(pointer, key)));
      }
      return { source, members };
    }
    const isInteger = type === 'number' && /^-?\d{1,18}$/.test(file.text.slice(offset, offset + length));
    return { source, scalar: node.value as Scalar, isInteger };
  };
  const { root } = jsonOf(file);
  const tree = root && read(root, '');
  trees.set(file, tree);
  return tree;
}

/** The place of what the studio makes up itself. */
export const NOWHERE: Source = { file: '', pointer: '' };

export function valueOfJson(json: JsonValue): Value {
  if (isJsonArray(json)) return { source: NOWHERE, items: json.map(valueOfJson) };
  if (!isJsonObject(json)) return { source: NOWHERE, scalar: json, isInteger: Number.isInteger(json) };
  return {
    source: NOWHERE,
    members: new Map(Object.entries(json).map(([key, child]) => [key, valueOfJson(child)])),
  };
}

export const EMPTY: Value = valueOfJson({});

export function toJson({ scalar = null, members, items }: Value): JsonValue {
  if (members) return Object.fromEntries(Array.from(members, ([key, child]) => [key, toJson(child)]));
  return items?.map(toJson) ?? scalar;
}

export function isBroken({ scalar, members, items }: Value): boolean {
  return scalar === undefined && !members && !items;
}

export function textOf(value: Value | undefined): string | undefined {
  return typeof value?.scalar === 'string' ? value.scalar : undefined;
}

export function numberOf(value: Value | undefined): number | undefined {
  return typeof value?.scalar === 'number' ? value.scalar : undefined;
}

/** For messages. */
export function describe({ scalar, members, items, isInteger }: Value): string {
  if (members || items) return members ? 'an object' : 'a list';
  return typeof scalar === 'number' && Number.isInteger(scalar) && !isInteger ? `${scalar}.0` : quote(scalar);
}

/** Objects merge key by key, and keep the place of the first. Anything else overwrites. */
export function merge(under: Value | undefined, over: Value): Value {
  if (!under?.members || !over.members) return over;
  const members = new Map(under.members);
  for (const [key, value] of over.members) members.set(key, merge(members.get(key), value));
  return { source: under.source === NOWHERE ? over.source : under.source, members };
}

export function withMember(object: Value, key: string, value: Value): Value {
  return { ...object, members: new Map(object.members).set(key, value) };
}

/** A path walks objects only, so a key that holds a dot is out of its reach. */
export function valueAtPath(root: Value, path: string): Value | undefined {
  return path.split('.').reduce<Value | undefined>((value, key) => value?.members?.get(key), root);
}

/** Everything below that is not an object, by dotted name. */
export function leavesByPath(root: Value): [string, Value][] {
  const leaves: [string, Value][] = [];
  const collect = ({ members }: Value, prefix: string): void => {
    for (const [key, value] of members ?? []) {
      if (value.members) collect(value, `${prefix}${key}.`);
      else leaves.push([prefix + key, value]);
    }
  };
  collect(root, '');
  return leaves;
}

/** `bg_color` and `BgColor` both mean `bgColor`. */
export function camelCase(key: string): string {
  if (/^[a-z][a-zA-Z\d]*$/.test(key)) return key;
  return key
    .replace(/^[A-Z]/, (letter) => letter.toLowerCase())
    .replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

const fields = new WeakMap<Value, Map<string, Value>>();

/** An object's members by their camel-case names. Of several spellings snake case wins, then camel case. */
export function fieldsOf(object: Value | undefined): ReadonlyMap<string, Value> {
  const known = object && fields.get(object);
  if (known) return known;
  const rank = (key: string): number => (!/[A-Z]/.test(key) ? 2 : Number(camelCase(key) === key));
  const [found, keys] = [new Map<string, Value>(), new Map<string, string>()];
  for (const [key, value] of object?.members ?? []) {
    const name = camelCase(key);
    const rival = keys.get(name);
    if (rival !== undefined && rank(rival) >= rank(key)) continue;
    found.set(name, value);
    keys.set(name, key);
  }
  if (object) fields.set(object, found);
  return found;
}

export function fieldOf(object: Value | undefined, name: string): Value | undefined {
  return object?.members && fieldsOf(object).get(name);
}
