// The few kinds of CSS value that legibility depends on.
import { mixRgb, type Rgba } from '../color/rgba';
import { parseWebColor } from '../color/web';
import { LIMITS } from '../limits';

/** Splits at the separators that no parenthesis holds. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    parts.push(...(depth === 0 && separator.test(character) ? [''] : [(parts.pop() ?? '') + character]));
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export function argumentsOf(text: string, name: RegExp): string[] | undefined {
  const open = text.indexOf('(');
  return open > 0 && name.test(text.slice(0, open))
    ? splitOutside(text.slice(open + 1, text.lastIndexOf(')')), /,/)
    : undefined;
}

/** `color-mix` is taken in sRGB, whatever space it names. */
export function colorIn(text: string, current: Rgba | undefined, depth = 0): Rgba | undefined {
  if (/^currentcolor$/i.test(text)) return current;
  const mixed = depth < LIMITS.nesting ? argumentsOf(text, /^color-mix$/i) : undefined;
  if (!mixed) return parseWebColor(text);
  const [first, second] = mixed.slice(-2).map((part) => {
    const words = splitOutside(part, /\s/);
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

export function pixelsIn(text: string, em: number, viewport: number, depth = 0): number | undefined {
  const parts = depth < LIMITS.nesting ? argumentsOf(text, /^(clamp|min|max)$/i) : undefined;
  if (parts) {
    const sorted = parts
      .flatMap((part) => pixelsIn(part, em, viewport, depth + 1) ?? [])
      .sort((a, b) => a - b);
    return /^max/i.test(text) ? sorted.at(-1) : sorted[sorted.length === 3 && /^clamp/i.test(text) ? 1 : 0];
  }
  const [, number, unit = ''] = /^(\d*\.?\d+)([a-z%]+)$/.exec(text) ?? [];
  const size = new Map([
    ['px', 1],
    ['pt', 4 / 3],
    ['rem', 16],
    ['em', em],
    ['%', em / 100],
    ['vw', viewport / 100],
  ]).get(unit);
  return size === undefined ? undefined : Number(number) * size;
}

/** On a light screen of this width, with a pointer and no special wishes. A feature that is not known does not match. */
export function matchesMedia(queries: string, width: number): boolean {
  const holds = (condition: string): boolean => {
    const [, bound = '', length = ''] =
      /^\((min-width|max-width|width[<>])[:=]?(.+)\)$/.exec(condition) ?? [];
    const limit = pixelsIn(length, 16, width);
    if (limit !== undefined) return /min|>/.test(bound) ? width >= limit : width <= limit;
    return /^(all|screen|only)$|:(light|no-preference|hover|fine)\)$/.test(condition);
  };
  return splitOutside(queries.toLowerCase() || 'all', /,/).some((query) => {
    const words = splitOutside(query, /\s/)
      .filter((word) => word !== 'and')
      .map((word) => word.replace(/\s/g, ''));
    return words[0] === 'not' ? !words.slice(1).every(holds) : words.every(holds);
  });
}
