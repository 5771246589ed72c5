// The conditions of @media and @supports. Undefined is the answer where only a browser can tell.
import { computedColor } from '../color/computed';
import { LIMITS } from '../limits';
import type { Size } from '../scene/box';
import { DEFAULT_FONT_SIZE, pixelsIn, SPACES, splitOutside } from './values';

export type Verdict = boolean | undefined;

export interface Medium extends Size {
  scheme: 'light' | 'dark';
}

/** A screen with a mouse, whose user has no special wishes. */
const FEATURES = new Map(
  Object.entries({
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    scripting: 'enabled',
    'forced-colors': 'none',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
    'prefers-reduced-transparency': 'no-preference',
  }),
);

/** What every current browser has. */
const SUPPORTED =
  /^(--[\w-]+ ?:|display ?: ?(grid|flex|contents|block)$|position ?: ?sticky$|backdrop-filter ?: ?(none|blur\(\w+\))$|(-webkit-)?background-clip ?: ?text$)/;

export function allOf(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

function anyOf(verdicts: readonly Verdict[]): Verdict {
  return not(allOf(verdicts.map(not)));
}

function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

/** Works through `not`, `and`, `or` and brackets. @param test Gets what is left, without its brackets. */
function evaluate(condition: string, test: (term: string) => Verdict, depth = 0): Verdict {
  if (depth > LIMITS.nesting) return undefined;
  const inner = (text: string): Verdict => evaluate(text, test, depth + 1);
  const [first = '', ...rest] = splitOutside(condition.replace(/\)(?=and|or)/g, ') '), SPACES);
  if (first === 'not') return not(inner(rest.join(' ')));
  const [joint] = rest;
  if (joint === 'and' || joint === 'or') {
    const terms = [[first]];
    for (const word of rest) {
      if (word === joint) terms.push([]);
      else terms.at(-1)?.push(word);
    }
    return (joint === 'or' ? anyOf : allOf)(terms.map((words) => inner(words.join(' '))));
  }
  return rest.length === 0 && /^\(.*\)$/s.test(first) ? inner(first.slice(1, -1)) : test(condition.trim());
}

export function matchesMedia(queries: string, medium: Medium): Verdict {
  return anyOf(
    splitOutside(queries.trim().toLowerCase() || 'all', ',').map((query) =>
      evaluate(query.replace(/^only\s/, ''), (term) => hasFeature(term, medium)),
    ),
  );
}

function hasFeature(term: string, { width, height, scheme }: Medium): Verdict {
  if (/^(all|screen|print|speech)$/.test(term)) return term === 'all' || term === 'screen';
  const [name = '', wanted] = term.split(':').map((part) => part.trim());
  if (name === 'prefers-color-scheme') return wanted === undefined || wanted === scheme;
  if (name === 'orientation') return wanted === (width > height ? 'landscape' : 'portrait');
  const known = FEATURES.get(name);
  if (known) return wanted === undefined ? !/^(none|no-preference)$/.test(known) : wanted === known;

  const range = term.replace(/^min-(\w+)\s*:/, '$1>=').replace(/^max-(\w+)\s*:/, '$1<=');
  const parts = range.split(/([<>]=?|[=:])/).map((part) => part.trim());
  const sizes = { em: DEFAULT_FONT_SIZE, rem: DEFAULT_FONT_SIZE, width };
  const pixels = (part = ''): number | undefined =>
    part === 'width' ? width : part === 'height' ? height : part === '0' ? 0 : pixelsIn(part, sizes);
  const compare = (at: number): Verdict => {
    const [left, sign = '', right] = [pixels(parts[at - 1]), parts[at], pixels(parts[at + 1])];
    if (left === undefined || right === undefined) return undefined;
    return left === right ? /[=:]/.test(sign) : sign.startsWith(left < right ? '<' : '>');
  };
  return allOf(parts.length > 3 ? [compare(1), compare(3)] : [compare(1)]);
}

export function isSupported(condition: string): Verdict {
  return evaluate(condition.toLowerCase(), (term) => {
    const [, color] = /^(?:color|background|background-color) ?:(.*)$/s.exec(term) ?? [];
    return SUPPORTED.test(term) || (color && computedColor(color.trim())) ? true : undefined;
  });
}
