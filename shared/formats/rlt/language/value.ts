import { formatDate, readDate } from './dates';

/** League data, and what an expression gives. Objects may refer to each other in circles. */
export type Value = string | number | boolean | null | undefined | readonly Value[] | Fields;
export interface Fields {
  readonly [name: string]: Value;
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isFields(value: Value): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const spellings = new WeakMap<Fields, Map<string, string>>();

/** The object's own spelling of a field's name. */
export function fieldName(fields: Fields, name: string): string | undefined {
  if (Object.hasOwn(fields, name)) return name;
  const names =
    spellings.get(fields) ??
    new Map(
      Object.keys(fields)
        .reverse()
        .map((key) => [key.toLowerCase(), key]),
    );
  spellings.set(fields, names);
  return names.get(name.toLowerCase());
}

export function toText(value: Value): string {
  if (typeof value === 'string') {
    const date = value.length >= 19 && value[10] === 'T' ? readDate(value) : undefined;
    return date ? formatDate(date, 'MM/dd/yyyy HH:mm:ss') : value;
  }
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(12)));
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  const inner = isFields(value) ? (value.Value ?? value.Name) : undefined;
  return typeof inner === 'object' || inner === undefined ? '' : toText(inner);
}

export function toNumber(value: Value): number | undefined {
  if (isFields(value)) return typeof value.FloatValue === 'number' ? value.FloatValue : undefined;
  if (typeof value === 'boolean') return Number(value);
  const number =
    typeof value === 'string' && /^\s*[-+]?(\d+(\.\d*)?|\.\d+)\s*$/.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** True, or a number above 0. */
export function isTrue(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  return (typeof value === 'string' && value.trim().toLowerCase() === 'true') || (toNumber(value) ?? 0) > 0;
}

export function isEmpty(value: Value): boolean {
  return value === undefined || value === null || value === '' || (isList(value) && value.length === 0);
}

export function sameText(a: Value, b: Value): boolean {
  const first = toText(a).trim();
  const second = toText(b).trim();
  return first.length === second.length && first.toLowerCase() === second.toLowerCase();
}

/** Variables, arguments and converters that quote each other can multiply a text at every level. Past this it is cut. */
export const LONGEST_TEXT = 100_000;
