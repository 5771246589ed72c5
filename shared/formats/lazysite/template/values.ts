// Values as Perl and Template Toolkit treat them.
import { isJsonArray, isJsonObject, type JsonObject, type JsonValue } from '../../../document/json-value';
import { escapeHtml } from '../../../page/page';

export type Value = JsonValue | undefined;

export function toText(value: Value): string {
  if (typeof value === 'object') return value === null ? '' : `${isJsonArray(value) ? 'ARRAY' : 'HASH'}(0x0)`;
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return typeof value === 'boolean' ? String(Number(value)) : (value ?? '');
}

export function toNumber(value: Value): number {
  return parseFloat(toText(value)) || 0;
}

/** `"0"` is false, and an empty list is true. */
export function isTrue(value: Value): boolean {
  return !['', '0'].includes(toText(value));
}

/** What a loop runs over. */
export function itemsOf(value: Value): readonly JsonValue[] {
  if (isJsonArray(value)) return value;
  if (isJsonObject(value))
    return Object.keys(value)
      .sort()
      .map((key) => ({ key, value: value[key] ?? null }));
  return value && isTrue(value) ? [value] : [];
}

type Methods<Self> = ReadonlyMap<string, (self: Self, args: readonly Value[]) => Value>;
const methods = <Self>(table: Record<string, (self: Self, args: readonly Value[]) => Value>): Methods<Self> =>
  new Map(Object.entries(table));

const MAP_METHODS = methods<JsonObject>({
  size: (map) => Object.keys(map).length,
  keys: (map) => Object.keys(map),
  values: (map) => Object.values(map),
  items: (map) => Object.entries(map).flatMap(([key, value]) => [key, value]),
  pairs: itemsOf,
  defined: (map, [key]) =>
    key === undefined || (Object.hasOwn(map, toText(key)) && map[toText(key)] !== null) ? 1 : '',
  exists: (map, [key]) => (Object.hasOwn(map, toText(key)) ? 1 : ''),
});

const LIST_METHODS = methods<readonly JsonValue[]>({
  size: (list) => list.length,
  max: (list) => list.length - 1,
  first: (list, [count]) => (count === undefined ? list[0] : list.slice(0, toNumber(count))),
  last: (list, [count]) => (count === undefined ? list.at(-1) : list.slice(-toNumber(count))),
  reverse: (list) => [...list].reverse(),
  join: (list, [glue = ' ']) => list.map(toText).join(toText(glue)),
  defined: () => 1,
});

const TEXT_METHODS = methods<string>({
  length: (text) => Array.from(text).length,
  upper: (text) => text.toUpperCase(),
  lower: (text) => text.toLowerCase(),
  trim: (text) => text.trim(),
  html: escapeHtml,
  substr(text, [start, length]) {
    const rest = Array.from(text).slice(toNumber(start));
    return (length === undefined ? rest : rest.slice(0, toNumber(length))).join('');
  },
});

/** Template Toolkit has these too. Printing nothing for one would pass for a missing value. */
const UNSUPPORTED = {
  map: 'each list sort nsort import delete item hash empty',
  list: 'grep sort nsort unique slice splice merge push pop shift unshift import hash list item empty',
  text: 'replace remove match search split chunk repeat ucfirst lcfirst collapse dquote squote',
};

export class UnknownMethod extends Error {}

/** A real key beats a method of the same name. A text has the methods of a list of one. */
export function member(owner: Value, key: string, args: readonly Value[]): Value {
  if (owner === undefined || owner === null || /^[_.]/.test(key)) return undefined;
  const lacking = (kind: keyof typeof UNSUPPORTED) => (): undefined => {
    if (UNSUPPORTED[kind].split(' ').includes(key)) throw new UnknownMethod(key);
  };
  const call = <Self>(table: Methods<Self>, self: Self, otherwise: () => Value): Value => {
    const method = table.get(key);
    return method ? method(self, args) : otherwise();
  };
  if (isJsonObject(owner))
    return (Object.hasOwn(owner, key) ? owner[key] : undefined) ?? call(MAP_METHODS, owner, lacking('map'));
  if (isJsonArray(owner))
    return /^-?\d+$/.test(key) ? owner.at(Number(key)) : call(LIST_METHODS, owner, lacking('list'));
  return call(TEXT_METHODS, toText(owner), () => call(LIST_METHODS, [owner], lacking('text')));
}

export const FILTERS: ReadonlyMap<string, (text: string) => string> = new Map(
  Object.entries({
    html: escapeHtml,
    upper: (text: string) => text.toUpperCase(),
    lower: (text: string) => text.toLowerCase(),
    trim: (text: string) => text.trim(),
    uri: (text: string) => encodeURIComponent(text).replaceAll("'", '%27'),
    // Only the studio's own samples pass through it, and they are plain paragraphs.
    markdown: (text: string) =>
      text
        .split(/\n{2,}/)
        .filter(Boolean)
        .map((paragraph) => `<p>${paragraph}</p>\n`)
        .join('\n'),
  }),
);
