// The few kinds of CSS value that legibility depends on.
import list from 'postcss/lib/list';
import { mixRgb, type Rgba } from '../color/rgba';
import { parseWebColor } from '../color/web';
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

/** `color-mix` is taken in sRGB, whatever space it names. */
export function colorIn(text: string, current: Rgba | undefined, depth = 0): Rgba | undefined {
  if (/^currentcolor$/i.test(text)) return current;
  const mixed = depth < LIMITS.nesting ? argumentsOf(text, /^color-mix$/i) : undefined;
  if (!mixed) return parseWebColor(text);
  const [first, second] = mixed.slice(-2).map((part) => {
    const words = splitOutside(part, SPACES);
    const percent = words.find((word) => word.endsWith('%'));
    return {
      color: colorIn(words.find((word) => word !== percent) ?? '', current, depth + 1),
      share: percent === undefined ? undefined : parseFloat(percent) / 100,
    };
  });
  return (
    first?.color &&
    second?.color &&
    mixRgb(first.color, second.color, second.share ?? 1 - (first.share ?? 0.5))
  );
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

/** On a light screen of this width, with a pointer and no special wishes. A feature that is not known does not match. */
export function matchesMedia(queries: string, width: number): boolean {
  const holds = (condition: string): boolean => {
    const [, bound = '', length = ''] =
      /^\((min-width|max-width|width[<>])[:=]?(.+)\)$/.exec(condition) ?? [];
    const limit = pixelsIn(length, { em: DEFAULT_FONT_SIZE, rem: DEFAULT_FONT_SIZE, width });
    if (limit !== undefined) return /min|>/.test(bound) ? width >= limit : width <= limit;
    return /^(all|screen|only)$|:(light|no-preference|hover|fine)\)$/.test(condition);
  };
  return splitOutside(queries.toLowerCase() || 'all', ',').some((query) => {
    const words = splitOutside(query, SPACES)
      .filter((word) => word !== 'and')
      .map((word) => word.replace(/\s/g, ''));
    return words[0] === 'not' ? !words.slice(1).every(holds) : words.every(holds);
  });
}
