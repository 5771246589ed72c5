// Numbers, dates, colours and ticks as people and spreadsheets write them.
import { parseCssColor } from '../color/css';
import { formatHex } from '../color/hex';
import type { Reading } from '../formats/contract/tables';

/** What people and programs put in a cell that has no value. */
export function isNothing(text: string): boolean {
  return /^([-–—?]*|#?n\/?a|null|none|nan|tb[acd]|\\N)$/i.test(text);
}

/** Without the marks that keep a spreadsheet from reading it as a formula or a number. */
export function unguarded(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'/, '')
    .replaceAll('−', '-');
}

export function readNumber(typed: string): Reading {
  if (/^(0|[1-9]\d{0,8})$/.test(typed)) return typed;
  const text = unguarded(typed)
    .replace(/\s*(pts?|points?)\.?$/i, '')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');
  if (isNothing(text)) return '';
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text))
    return { fault: `could be ${text.replace(',', '')} or ${text.replace(',', '.')}. Write one of those` };
  const plain = /^[-+]?\d{1,3}(,\d{3})+\.\d+$/.test(text)
    ? text.replaceAll(',', '')
    : text.replace(/\.(?=\d{3}[.,].*$)/g, '').replace(',', '.');
  const isNumber = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Math.abs(Number(plain)) < 1e9;
  return isNumber ? String(Number(plain)) : { fault: 'is not a number' };
}

export function readWhole(text: string): Reading {
  const number = readNumber(text);
  return typeof number === 'string' && /^\d*$/.test(number) ? number : { fault: 'is not a whole number' };
}

export function readTick(text: string): Reading {
  if (/^(y|yes|true|x|1|✓|ja|oui|s[ií])$/i.test(text)) return 'yes';
  return isNothing(text) || /^(n|no|false|0|nein|non)$/i.test(text) ? '' : { fault: 'is not yes or no' };
}

/** Eight digits have their alpha first. */
export function readColor(text: string): Reading {
  if (isNothing(text)) return '';
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1]?.toUpperCase();
  if (digits) return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  const named = parseCssColor(text);
  return named ? formatHex(named, 'none') : { fault: 'is not a colour, such as #E5383B' };
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK = /[T\s,]\s*(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)?\s*([ap]m)?\s*(?:Z|UTC|[-+]\d\d:?\d\d)?$/i;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
/** The day from which spreadsheets count. */
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** As `2031-03-02`, or `2031-03-02 19:30`. The time stays that of the wall clock, whatever its zone. */
export function readDate(typed: string, others: readonly string[] = []): Reading {
  const text = unguarded(typed);
  if (isNothing(text)) return '';
  const [, hours, minutes = '', half] = CLOCK.exec(text) ?? [];
  const parts = dayOf(text.replace(CLOCK, '').replace(/[\s,]+$/, ''), others);
  if (parts === 'ambiguous')
    return { fault: 'could have the day or the month first. Write it as year-month-day' };
  const [year = NaN, month = NaN, day = NaN] = parts;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours ?? 0);
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day, hour, Number(minutes)));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day)
    return { fault: 'is not a date, such as 2031-03-02' };
  const written = date.toISOString().slice(0, 16).replace('T', ' ');
  return written.replace(/ 00:00$/, '');
}

function dayOf(text: string, others: readonly string[]): number[] | 'ambiguous' {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number);
  if (/^[3-6]\d{4}$/.test(text)) {
    const date = new Date(DAY_ZERO + Number(text) * 86_400_000);
    return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  }
  const [whole, first, mark, second, year] = YEAR_LAST.exec(text) ?? [];
  if (whole === text) {
    const hasDayAt = (group: number): boolean =>
      [text, ...others].some((other) => Number(YEAR_LAST.exec(other)?.[group]) > 12);
    const isDayFirst = mark === '.' || Number(first) === Number(second) || hasDayAt(1);
    if (!isDayFirst && !hasDayAt(3)) return 'ambiguous';
    return (isDayFirst ? [year, second, first] : [year, first, second]).map(Number);
  }
  const words = text.toLowerCase().match(/[a-z]+/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => word.startsWith(name)));
  const [day, namedYear, more] = text.match(/\d+/g) ?? [];
  return month < 0 || more !== undefined ? [] : [Number(namedYear), month + 1, Number(day)];
}
