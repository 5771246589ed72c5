// The few kinds of CSS value that legibility depends on.
import list from 'postcss/lib/list';
import { LIMITS } from '../limits';

export const SPACES = ' \t\n\r\f';

/** Splits at each of these characters that no parenthesis or string holds. */
export function splitOutside(text: string, separators: string): string[] {
  return list.split(text, Array.from(separators), false);
}

export function argumentsOf(text: string, name: RegExp): string[] | undefined {
  const open = text.indexOf('(');
  return open > 0 && name.test(text.slice(0, open))
    ? splitOutside(text.slice(open + 1, text.lastIndexOf(')')), ',')
    : undefined;
}

export function withoutComments(text: string): string {
  return text.includes('/*') ? text.replace(/("[^"]*"|'[^']*')|\/\*[^]*?(?:\*\/|$)/g, '$1') : text;
}

export const DEFAULT_FONT_SIZE = 16;

/** What relative lengths refer to, in pixels. */
export interface Yardsticks {
  em: number;
  rem: number;
  width: number;
}

/** Of arithmetic, it knows sums and differences. */
export function pixelsIn(text: string, sizes: Yardsticks, depth = 0): number | undefined {
  if (depth >= LIMITS.nesting) return undefined;
  const inner = (part: string): number | undefined => pixelsIn(part, sizes, depth + 1);
  const terms = splitOutside(text, SPACES);
  if (terms.length > 1) return sumOf(terms, inner);
  const parts = argumentsOf(text, /^(calc|clamp|min|max)$/i);
  if (parts) {
    const sorted = parts.flatMap((part) => inner(part) ?? []).sort((a, b) => a - b);
    return /^max/i.test(text) ? sorted.at(-1) : sorted[sorted.length === 3 && /^clamp/i.test(text) ? 1 : 0];
  }
  const [, number, unit = ''] = /^(-?\d*\.?\d+)([a-z%]+)$/.exec(text) ?? [];
  const size = new Map([
    ['px', 1],
    ['pt', 4 / 3],
    ['rem', sizes.rem],
    ['em', sizes.em],
    ['%', sizes.em / 100],
    ['vw', sizes.width / 100],
  ]).get(unit);
  return size === undefined ? undefined : Number(number) * size;
}

function sumOf(terms: readonly string[], pixelsOf: (term: string) => number | undefined): number | undefined {
  let sum = 0;
  for (let index = 0; index < terms.length; index += 2) {
    const [sign = '+', pixels] = [terms[index - 1], pixelsOf(terms[index] ?? '')];
    if (pixels === undefined || !/^[+-]$/.test(sign)) return undefined;
    sum += sign === '+' ? pixels : -pixels;
  }
  return sum;
}
