import type { AlphaOrder } from '../../../shared/color/hex';
import { formatColor } from '../../../shared/color/notation';
import { readColor } from '../../../shared/color/typed';
import type { JsonValue } from '../../../shared/document/json-value';
import type { PropertyControl } from '../../../shared/formats/contract/controls';
import { westernDigits, type Reading } from '../../../shared/typed-number';

/** A number, perhaps with a unit. */
const MEASURE = /^-?(\d+(\.\d+)?|\.\d+)([a-z]{2,}|%|\*)?$/i;

/**
 * What to write for a property's text; undefined takes its key out. A text that is plainly meant as a colour or
 * a number must be a whole one. Any other stays as it is typed, since it may be an expression.
 */
export function readProperty(
  text: string,
  { type, value, canUnset, notation }: Pick<PropertyControl, 'type' | 'value' | 'canUnset' | 'notation'>,
  order: AlphaOrder,
): Reading<JsonValue | undefined> {
  if (text === '') return { value: canUnset ? undefined : text };
  if (type === 'boolean' && /^(true|false)$/.test(text)) return { value: text === 'true' };
  if (type === 'color' && /^(#[^{$]*|\d[\da-f, ]*|[\da-f]+)$/i.test(text)) {
    const reading = readColor(text, order);
    if ('fault' in reading) return reading;
    return { value: /^#(\w{6}|\w{8})$/.test(text) ? text : formatColor(reading.value, order, notation) };
  }
  if (type !== 'number') return { value: text };
  const digits = westernDigits(text);
  if (/^-?\d{1,15}(\.\d+)?$/.test(digits)) return { value: Number(digits) };
  // A constant of any kind has this type, so the old value tells whether a number is wanted.
  const isUnfinished = /^[-\d.]+[a-z]?$/i.test(digits) && !MEASURE.test(digits);
  return isUnfinished && (value === '' || MEASURE.test(value))
    ? { fault: 'This is not a finished number, or its unit is cut short.' }
    : { value: text };
}
