// Tokens in nested groups: DTCG's, and the older `value` and `type` of Tokens Studio and Style Dictionary.
import {
  isJsonArray,
  isJsonObject,
  stringAt,
  valueAt,
  type JsonObject,
  type JsonValue,
} from '../../document/json-value';
import { pointerKeys } from '../../document/pointer';
import { LIMITS } from '../../limits';
import { cssOfValue, type Definition } from './definitions';
import { missing, type Resolved } from './references';
import { requireFewEnough } from './token';

export function isToken(node: JsonValue | undefined): boolean {
  if (!isJsonObject(node)) return false;
  // A group may hold a token that is called `value`.
  return '$value' in node || ('value' in node && !isToken(node.value));
}

export function holdsTokens(node: JsonValue | undefined): boolean {
  return isToken(node) || (typeof node === 'object' && Object.values(node ?? {}).some(holdsTokens));
}

/** @param root What `$ref` and `$extends` point into. */
export function definitionsIn(tree: JsonValue | undefined, root = tree): Definition[] {
  const found: Definition[] = [];
  // A file with no tokens at all may be a plain map of names to colours.
  const isPlain = !holdsTokens(tree);
  let visits = 0;

  /** @param bases The groups that it has been extended through, which it must not meet again. */
  const visit = (
    node: JsonValue,
    path: string[],
    inherited: string | undefined,
    bases: JsonObject[],
  ): void => {
    requireFewEnough(++visits);
    const name = path.join('.');
    const add = (value: Resolved, type?: string, mode?: Definition['mode']): void => {
      found.push({ name, keys: [name], value, type, mode });
    };
    if (isPlain && typeof node === 'string' && /^(#|\{|[a-z-]+\()|%$/i.test(node)) add({ text: node });
    if (!isJsonObject(node)) return;
    const type = stringAt(node, '/$type') ?? stringAt(node, '/type') ?? inherited;
    if (isToken(node)) {
      for (const [mode, value] of valuesOf(node))
        add(modified(written(value, root), node), type, mode ? { group: '$modes', name: mode } : undefined);
      return;
    }
    const reference =
      stringAt(node, '/$extends') ?? stringAt(node, '/$extends/$ref') ?? stringAt(node, '/$ref');
    if (reference !== undefined) {
      const base = valueAt(root, pointerOf(reference));
      if (!('$extends' in node) && (!isJsonObject(base) || isToken(base) || reference.endsWith('/$value'))) {
        add(written({ $ref: reference }, root), type);
        return;
      }
      if (isJsonObject(base) && !bases.includes(base) && bases.length < LIMITS.nesting) {
        const own = Object.entries(node).filter(([key]) => key !== '$extends' && key !== '$ref');
        const baseType = typeAt(root, pointerOf(reference));
        visit(merged(base, Object.fromEntries(own)), path, baseType ?? inherited, [...bases, base]);
        return;
      }
      add(isJsonObject(base) ? { fault: `It extends ${reference} in a cycle.` } : missing(reference));
    }
    for (const [key, child] of Object.entries(node))
      if (!key.startsWith('$') || key === '$root') visit(child, [...path, key], type, bases);
  };
  visit(tree ?? null, [], undefined, []);
  return found;
}

/** Of `{a.b}` or `#/a/b`. One into another file gives a pointer that leads nowhere. */
function pointerOf(reference: string): string {
  if (reference.startsWith('#/')) return reference.slice(1).replaceAll('%20', ' ');
  const keys = reference.replace(/^\{|\}$/g, '').split('.');
  return keys.map((key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

function typeAt(root: JsonValue | undefined, pointer: string): string | undefined {
  const own = stringAt(root, `${pointer}/$type`);
  return own ?? (pointer ? typeAt(root, pointer.slice(0, pointer.lastIndexOf('/'))) : undefined);
}

/** Groups merge, and a token replaces another whole. */
function merged(base: JsonObject, own: JsonObject): JsonObject {
  const entries = Object.entries(own).map(([key, child]): [string, JsonValue] => {
    const other = base[key];
    const areGroups = isJsonObject(child) && isJsonObject(other) && !isToken(child) && !isToken(other);
    return [key, areGroups ? merged(other, child) : child];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** By the name of its mode, which is empty for the token's general value. */
function valuesOf(token: JsonObject): [string, JsonValue][] {
  const value = token.$value ?? token.value ?? null;
  if (isJsonObject(value) && Object.keys(value).some((key) => /^(dark|light)$/i.test(key)))
    return Object.entries(value);
  const modes = valueAt(token, '/$extensions/mode') ?? valueAt(token, '/$extensions/modes');
  return [['', value], ...(isJsonObject(modes) ? Object.entries(modes) : [])];
}

function written(value: JsonValue, root: JsonValue | undefined): Resolved {
  const reference = stringAt(value, '/$ref');
  if (reference?.startsWith('#/') && !/\/\$value\/./.test(reference))
    return { text: `{${pointerKeys(pointerOf(reference)).join('.')}}` };
  // Tokens Studio's first aliases were written `$colors.red`.
  if (typeof value === 'string')
    return { text: value.trim().replace(/(?<![\w.])\$([\w-]+(?:\.[\w-]+)*)/g, '{$1}') };

  let fault: Resolved | undefined;
  let steps = 0;
  const inlined = (part: JsonValue): JsonValue => {
    const target = stringAt(part, '/$ref');
    if (target === undefined) {
      if (isJsonArray(part)) return part.map(inlined);
      if (!isJsonObject(part)) return part;
      return Object.fromEntries(Object.entries(part).map(([key, child]) => [key, inlined(child)]));
    }
    const found = valueAt(root, pointerOf(target));
    if (found !== undefined && ++steps < LIMITS.nesting)
      return inlined(isToken(found) ? (valueAt(found, '/$value') ?? null) : found);
    fault ??= found === undefined ? missing(target) : { fault: `Its references form a cycle at ${target}.` };
    return null;
  };
  const text = cssOfValue(inlined(value));
  return fault ?? { text };
}

/** Applies Tokens Studio's modifier, by the formulas of its own transforms. */
function modified(value: Resolved, token: JsonObject): Resolved {
  const modifier = valueAt(token, '/$extensions/studio.tokens/modify');
  if (!isJsonObject(modifier) || 'fault' in value) return value;
  const [{ text }, type, amount] = [value, stringAt(modifier, '/type'), cssOfValue(modifier.value)];
  const space = stringAt(modifier, '/space')?.replace(/^p3$/, 'display-p3') ?? 'srgb';
  const mixedWith = (other: string): Resolved => ({
    text: `color-mix(in ${space}, ${text}, ${other} calc(${amount} * 100%))`,
  });
  if (type === 'alpha') return { text: `rgb(from ${text} r g b / ${amount})` };
  if (type === 'mix') return mixedWith(cssOfValue(modifier.color));
  if (type !== 'lighten' && type !== 'darken') return { fault: `Its modifier "${type ?? ''}" is not known.` };
  const lightness = `calc(l + (${type === 'lighten' ? 100 : 0} - l) * ${amount})`;
  if (space === 'hsl') return { text: `hsl(from ${text} h s ${lightness})` };
  if (space === 'lch') return { text: `lch(from ${text} ${lightness} calc(c - c * ${amount}) h)` };
  return mixedWith(type === 'lighten' ? 'white' : 'black');
}
