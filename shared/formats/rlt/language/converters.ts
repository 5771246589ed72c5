import { formatDate, readDate } from './dates';
import type { Call } from './template';
import { isEmpty, isTrue, LONGEST_TEXT, sameText, toNumber, toText, type Value } from './value';

export interface Converter {
  name: string;
  help: string;
  /** What `Parameter=` must hold. Absent when it may be left out. */
  needs?: 'text' | 'number';
  convert(value: Value, call: Call): Value;
}

type Rule = Omit<Converter, 'name'>;

function plain(help: string, convert: (value: Value) => Value): Rule {
  return { help, convert };
}

function withText(help: string, convert: (text: string, parameter: string) => Value): Rule {
  return { help, needs: 'text', convert: (value, { parameter = '' }) => convert(toText(value), parameter) };
}

/** What is no number compares as NaN, and computes to an empty value. */
function ofNumber(help: string, convert: (number: number, parameter: number) => Value): Rule {
  return {
    help,
    convert(value, { parameter }) {
      const result = convert(toNumber(value) ?? NaN, toNumber(parameter) ?? NaN);
      return typeof result === 'number' && !Number.isFinite(result) ? undefined : result;
    },
  };
}

function withNumber(help: string, convert: (number: number, parameter: number) => Value): Rule {
  return { ...ofNumber(help, convert), needs: 'number' };
}

function withLength(help: string, convert: (letters: string[], length: number) => string): Rule {
  return {
    help,
    needs: 'number',
    convert: (value, { parameter }) =>
      convert(Array.from(toText(value)), Math.max(0, toNumber(parameter) ?? Infinity)),
  };
}

/** Without a pattern, the parameter is the pattern; with one, it is the locale. */
function ofDate(help: string, pattern?: string): Rule {
  return {
    help,
    convert(value, { parameter, parameters }) {
      const date = typeof value === 'string' ? readDate(value) : undefined;
      const locale = parameters?.get('locale') ?? (pattern === undefined ? undefined : parameter);
      return date && formatDate(date, pattern ?? parameters?.get('format') ?? parameter ?? '', locale);
    },
  };
}

function substituted(form: string, part: string): string {
  const most = Math.ceil(LONGEST_TEXT / Math.max(1, part.length)) + 1;
  return form.split('SUB', most).join(part).slice(0, LONGEST_TEXT);
}

const UPPER = plain('In capitals.', (value) => toText(value).toUpperCase());
const LOWER = plain('In small letters.', (value) => toText(value).toLowerCase());

const RULES: Record<string, Rule> = {
  StringEquals: withText('Whether it is the parameter, in any letter case.', sameText),
  StringNotEquals: withText(
    'Whether it differs from the parameter.',
    (text, other) => !sameText(text, other),
  ),
  EnumEquals: withText('Whether it is the named member.', sameText),
  StringToUpperString: UPPER,
  StringToUpper: UPPER,
  StringToLowerString: LOWER,
  StringToLower: LOWER,
  StringAdd: withText('Appends the parameter.', (text, more) => text + more),
  StringFormat: withText('Puts the parameter in place of SUB in the value.', (text, part) =>
    substituted(text, part),
  ),
  StringFormatReverse: withText('Puts the value in place of SUB in the parameter.', (text, form) =>
    substituted(form, text),
  ),
  TruncateString: withLength('Shortens a longer text and adds three dots.', (letters, length) =>
    letters.length > length ? `${letters.slice(0, Math.max(0, length - 1)).join('')}...` : letters.join(''),
  ),
  MaxStringLength: withLength('Cuts to this many characters.', (letters, length) =>
    letters.slice(0, length).join(''),
  ),
  GetStringLength: plain('The number of characters.', (value) => toText(value).length),

  EmptyObjectToTrue: plain('True when there is no value.', isEmpty),
  EmptyObjectToFalse: plain('True when there is a value.', (value) => !isEmpty(value)),
  BoolReverse: plain('The opposite.', (value) => !isTrue(value)),

  NumberEquals: withNumber('Whether it equals the parameter.', (a, b) => a === b),
  NumberNotEquals: withNumber('Whether it differs from the parameter.', (a, b) => a !== b),
  NumberGreater: withNumber('Whether it is above the parameter.', (a, b) => a > b),
  NumberLess: withNumber('Whether it is below the parameter.', (a, b) => a < b),
  NumberIsEven: ofNumber('Whether it is even.', (number) => number % 2 === 0),
  NumberIsOdd: ofNumber('Whether it is odd.', (number) => Math.abs(number % 2) === 1),
  NumberIsZero: ofNumber('Whether it is 0.', (number) => number === 0),
  NumberIsNotZero: ofNumber('Whether it is a number other than 0.', (number) => Math.abs(number) > 0),
  NumberAdd: withNumber('Adds the parameter.', (a, b) => a + b),
  NumberSubtract: withNumber('Subtracts the parameter.', (a, b) => a - b),
  NumberMultiply: withNumber('Multiplies by the parameter.', (a, b) => a * b),
  NumberDivide: withNumber('Divides by the parameter. Whole numbers give a rounded result.', (a, b) =>
    Number.isInteger(a) && Number.isInteger(b) ? Math.round(a / b) : a / b,
  ),
  NumberAbs: ofNumber('Without its sign.', (number) => Math.abs(number)),
  NumberZeroToEmpty: plain('Empty in place of 0.', (value) => (toNumber(value) === 0 ? '' : value)),
  NumberToSignedString: plain(
    'With + before a positive number.',
    (value) => `${(toNumber(value) ?? 0) > 0 ? '+' : ''}${toText(value)}`,
  ),
  NumberGroupWithSeparator: withText('Groups thousands with the parameter.', (text, separator) =>
    text.replace(/\d{4,30}(?<!\.\d*)/, (digits) => digits.split(/(?=(?:\d{3})+$)/).join(separator)),
  ),
  PercentOf: withNumber('100 × value / parameter.', (a, b) => Math.round((100 * a) / b)),
  PercentTo: withNumber('100 × parameter / value.', (a, b) => Math.round((100 * b) / a)),
  TemperatureCelciusToFahrenheit: ofNumber('From °C to °F.', (degrees) => Math.round(degrees * 1.8 + 32)),

  DateToDayOfMonth: ofDate('The day of the month.', 'd'),
  DateToMonth: ofDate('The month’s number, as 01 to 12.', 'MM'),
  DateToYear: ofDate('The year.', 'yyyy'),
  DateToMonthInWords: ofDate('The month’s name. The parameter may be a locale, such as fr-FR.', 'MMMM'),
  DateToTime: ofDate('The time, as 19:30.', 'H:mm'),
  DateCustomFormat: ofDate(
    'A .NET date pattern: Parameter=dd MMM, or Parameters=format:dd MMM;locale:fr-FR.',
  ),
};

export const CONVERTERS: readonly Converter[] = Object.entries(RULES).map(([name, rule]) => ({
  name,
  ...rule,
}));

const BY_NAME = new Map(
  CONVERTERS.flatMap((converter) =>
    [converter.name, converter.name.toLowerCase()].map((name) => [name, converter]),
  ),
);

export function findConverter(name: string): Converter | undefined {
  return BY_NAME.get(name) ?? BY_NAME.get(name.toLowerCase());
}

/** Themes use these to ask whether an optional variable exists. */
export function isProbe({ converter }: Call): boolean {
  return /^emptyobject/i.test(converter ?? '');
}
