import { lastKey, type Source } from '../../../document/pointer';
import type { QuickFix } from '../../../theme/diagnostic';
import { quote } from '../../../wording';
import type { Environment } from './environment';
import { replacement, type Faults } from './faults';
import { describe, isBroken, numberOf, textOf, type Value } from './value';

export type Unit = 'dp' | 'sp';

const C_NUMBER =
  /^\s*([+-]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?|((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))/i;

/** Reads as C's `strtod` does: the longest number at the start, hexadecimal included. */
export function leadingNumber(text: string): { number: number; rest: string } | undefined {
  const match = C_NUMBER.exec(text);
  if (!match) return undefined;
  const [all, sign, whole = '', fraction = '', power = '0', decimal] = match;
  const size =
    decimal === undefined
      ? parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length)
      : Number(decimal);
  return { number: sign === '-' ? -size : size, rest: text.slice(all.length) };
}

/** In 32-bit floats, with halves away from zero. Doubles would be a pixel off for 45dp at 0.7. */
export function toPixels(number: number, unit: Unit, { density, fontScale }: Environment): number {
  const { fround } = Math;
  const scale = unit === 'dp' ? fround(density) : fround(fround(density) * fround(fontScale));
  const exact = fround(fround(number) * scale);
  // The bitwise or wraps as the firmware's 32-bit integer does, and turns -0 into 0.
  return (Math.sign(exact) * Math.floor(Math.abs(exact) + 0.5)) | 0;
}

/** A constant that would suit another field is blamed where it is used; one that suits none, where it is defined. */
export function blamed(value: Value): Value {
  const suitsSome = value.isInteger === true || /^(-?[\d.]+[ds]p|#[\da-f]{6}|)$/i.test(String(value.scalar));
  return value.token && !suitsSome && typeof value.scalar !== 'boolean'
    ? { ...value, source: value.token, written: undefined }
    : value;
}

/** Only where every digit stays, and the unit is no other measure, as `%` and `em` are. */
function lengthFixes(source: Source, text: string, unit: Unit): QuickFix[] {
  const [, digits, written = ''] =
    /^\s*(-?\d*(?:\.\d+|,\d{1,2}|\d))\s*(px|dp|sp)?\s*(?:dp|sp)?\s*$/i.exec(text) ?? [];
  if (digits === undefined) return [];
  const scaled = replacement(source, digits.replace(',', '.') + unit);
  const isPixels = written.toLowerCase() === 'px' && /^-?\d{1,9}$/.test(digits);
  return isPixels ? [scaled, replacement(source, Number(digits))] : [scaled];
}

/** A length or a font size, in pixels. */
export function readLength(
  given: Value,
  unit: Unit,
  environment: Environment,
  faults: Faults,
): number | undefined {
  if (given.isInteger) return Number(given.scalar) | 0;
  if (isBroken(given)) return undefined;
  const text = textOf(given);
  const parsed = text?.endsWith(unit) ? leadingNumber(text.slice(0, -unit.length)) : undefined;
  if (parsed && Number.isFinite(Math.fround(parsed.number))) {
    if (parsed.rest.trim() !== '') {
      const { source } = blamed(given);
      const meant = `${parsed.number}${unit}`;
      faults.warn('style/length-junk', source, `${quote(text)} is read as ${meant}.`, {
        fixes: lengthFixes(source, text ?? '', unit),
      });
    }
    return toPixels(parsed.number, unit, environment);
  }

  const value = blamed(given);
  const canFix = value.written === undefined && !text?.endsWith(unit);
  const name = text === undefined ? 'length-type' : text.endsWith(unit) ? 'length-number' : 'length-unit';
  const advice = text?.startsWith('${')
    ? ' A reference inside a constant is not followed: write the value itself.'
    : '';
  faults.refuse(
    name,
    value.source,
    `${quote(lastKey(value.source.pointer))} must be like "8${unit}", or a whole number of pixels, not ${describe(value)}.${advice}`,
    { fixes: canFix ? lengthFixes(value.source, text ?? String(numberOf(value)), unit) : [] },
  );
  return undefined;
}
