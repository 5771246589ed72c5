// Which declaration wins on each element, with no browser: so the window and the command line agree.
import Specificity from '@bramus/specificity';
import { selectAll } from 'css-select';
import { AttributeAction, parse, SelectorType, type AttributeSelector, type Selector } from 'css-what';
import type { AnyNode, Document, Element } from 'domhandler';
import { LIMITS } from '../limits';
import type { Pause } from '../scene/paint-in-steps';
import { declarationsOf, type Declaration } from './parse';
import { matchesMedia, splitOutside } from './values';

/** By property. */
export type Declared = Map<string, { value: string; rank: number }>;

/** A value with its variables put in, and the names of those. */
export interface Substituted {
  text: string;
  variables: readonly string[];
}

const BROWSER = `
  head, script, style, template, noscript, option, [hidden], dialog:not([open]), details:not([open]) > :not(summary) { display: none }
  a[href] { color: #00e } mark { color: #000; background: #ff0 } button { color: #000; background: #efefef; font-size: 13.33px }
  h1, h2, h3, h4, b, strong, th { font-weight: 700 } h1 { font-size: 2em } h2 { font-size: 1.5em } h3 { font-size: 1.17em } small { font-size: 83% }`;

/** Each outweighs all below it. */
const RANKS = { important: 1e12, inline: 1e11, author: 1e10, unlayered: 1e9 };
const LONGEST_VALUE = 10_000;
const DECLARATIONS_IN_STEP = 100;

interface CascadeOptions {
  width: number;
  /** The declarations of a `<style>`. */
  read: (style: Element) => readonly Declaration[];
  /** The properties that a declaration sets, of those that are wanted. */
  expand: (declaration: Declaration) => readonly string[];
  pause?: Pause;
}

export async function cascade(
  document: Document,
  { width, read, expand, pause }: CascadeOptions,
): Promise<Map<Element, Declared>> {
  const styles = new Map<Element, Declared>();
  const offer = (element: Element, declaration: Declaration, base: number): void => {
    const declared = styles.get(element) ?? (new Map() as Declared);
    const rank = base + (declaration.isImportant ? RANKS.important : 0);
    for (const property of expand(declaration))
      if (rank >= (declared.get(property)?.rank ?? 0))
        declared.set(property, { value: declaration.value, rank });
    styles.set(element, declared);
  };
  const find = (selector: string | Selector[][]): Element[] =>
    selectAll<AnyNode, Element>(selector, document);
  const sheets: (readonly Declaration[])[] = [declarationsOf(BROWSER)];
  for (const style of find('style').filter(({ attribs }) => matchesMedia(attribs.media ?? '', width))) {
    await pause?.();
    sheets.push(read(style));
  }

  const classes = new Set(
    find('[class]').flatMap(({ attribs }) => attribs.class?.toLowerCase().split(/\s+/)),
  );
  const matched = new Map<string, [Element, number][]>();
  const matchesOf = (list: string): [Element, number][] =>
    splitOutside(list, ',').flatMap((text) => {
      try {
        const [selector = []] = parse(text);
        // Most of a stylesheet is for other pages, and a search walks the whole of this one.
        if (selector.some((part) => isClass(part) && !classes.has(part.value.toLowerCase()))) return [];
        const specificity = specificityOf(text);
        return find([selector]).map((element): [Element, number] => [element, specificity]);
      } catch {
        // A generated part, or a state that nothing here is in.
        return [];
      }
    });
  for (const [index, declarations] of sheets.entries()) {
    for (const [position, declaration] of declarations.entries()) {
      if (position % DECLARATIONS_IN_STEP === 0) await pause?.();
      const selector = expand(declaration).length > 0 ? selectorOf(declaration.scopes, width) : undefined;
      if (!selector) continue;
      const isLayered = declaration.scopes.some((scope) => scope.startsWith('@layer'));
      const base = (index > 0 ? RANKS.author : 0) + (isLayered ? 0 : RANKS.unlayered);
      const elements = matched.get(selector) ?? matchesOf(selector);
      matched.set(selector, elements);
      for (const [element, specificity] of elements) offer(element, declaration, base + specificity);
    }
  }
  await pause?.();
  for (const element of find('[style]'))
    for (const declaration of declarationsOf(element.attribs.style ?? ''))
      offer(element, declaration, RANKS.inline);
  return styles;
}

/** Undefined inside a rule that does not apply. */
function selectorOf(scopes: readonly string[], width: number): string | undefined {
  let selector = '';
  for (const scope of scopes) {
    if (scope.startsWith('@')) {
      if (
        !(scope.startsWith('@media')
          ? matchesMedia(scope.slice(6).trim(), width)
          : /^@(layer|supports(?! not))/.test(scope))
      )
        return undefined;
    } else if (selector.length > LONGEST_VALUE) return undefined;
    else {
      const parent = `:is(${selector})`;
      selector = selector
        ? splitOutside(scope, ',')
            .map((part) => (part.includes('&') ? part.split('&').join(parent) : `${parent} ${part}`))
            .join()
        : scope;
    }
  }
  return selector;
}

function isClass(part: Selector): part is AttributeSelector {
  return (
    part.type === SelectorType.Attribute && part.name === 'class' && part.action === AttributeAction.Element
  );
}

function specificityOf(selector: string): number {
  const [ids = 0, classes = 0, types = 0] = Specificity.calculate(selector)[0]?.toArray() ?? [];
  return ids * 1e6 + classes * 1e3 + types;
}

/** Undefined where a variable has neither a value nor a fallback. */
export function substitute(
  value: string,
  lookUp: (name: string) => Substituted | undefined,
  depth = 0,
): Substituted | undefined {
  const start = value.indexOf('var(');
  if (start < 0) return { text: value, variables: [] };
  const call = value.slice(start, closingOf(value, start + 'var'.length) + 1);
  const [, name = '', fallback] = /^var\(\s*([^\s,)]+)\s*(?:,(.*))?\)$/s.exec(call) ?? [];
  if (depth > LIMITS.nesting || !name) return undefined;
  const own = lookUp(name);
  const found = own ?? (fallback === undefined ? undefined : substitute(fallback.trim(), lookUp, depth + 1));
  const rest = found && substitute(value.slice(start + call.length), lookUp, depth + 1);
  if (!found || !rest || found.text.length > LONGEST_VALUE) return undefined;
  return {
    text: value.slice(0, start) + found.text + rest.text,
    variables: [...new Set([...(own ? [name] : []), ...found.variables, ...rest.variables])],
  };
}

function closingOf(text: string, open: number): number {
  let at = open;
  for (let depth = 1; depth > 0 && ++at < text.length;)
    depth += Number(text[at] === '(') - Number(text[at] === ')');
  return at;
}
