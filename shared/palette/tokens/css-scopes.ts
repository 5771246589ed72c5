// Which of a stylesheet's modes a rule belongs to.
import { isTraversal, parse, SelectorType, type Selector } from 'css-what';
import type { Scopes } from '../../css/parse';
import { brightnessNamed, wordsOf } from './token';

/** The modes that must all be on, such as `dark` and `ocean`. With none, a rule always holds. */
export type Condition = readonly string[];

const SWITCH = /^(themes?|mode|scheme|appearance)$/;
const FILLER = /^(themes?|mode|scheme|appearance|colou?r|is|ui|app|body)$/;
const FOLLOWS_SYSTEM = /^(auto|system|default|true|)$/;

/** Each way in which the rule holds for the whole page. None for a component's rule, or one for print. */
export function conditionsOf(scopes: Scopes): Condition[] {
  const [atRules, selectors] = [true, false].map((isAtRule) =>
    scopes.filter((scope) => scope.startsWith('@') === isAtRule),
  ) as [string[], string[]];
  const around = allOf(atRules.map(conditionsOfAtRule));
  return allOf(selectors.map(conditionsOfSelector)).flatMap((own) =>
    // A page that is told to be light is light on a dark system too.
    around.map((outer) => settled(own.some(brightnessNamed) ? own : [...outer, ...own])),
  );
}

/** `!dark` stands for `:not(.dark)`, which means light only where nothing else says. */
function settled(condition: Condition): Condition {
  const stated = condition.filter((name) => !name.startsWith('!'));
  return [...new Set(stated.length === 0 && condition.includes('!dark') ? ['light'] : stated)];
}

/** Lists within lists multiply, so only the first few ways are kept. */
const MOST_WAYS = 64;

function allOf(parts: readonly Condition[][]): Condition[] {
  return parts.reduce(
    (ways, part) => ways.flatMap((way) => part.map((more) => [...way, ...more])).slice(0, MOST_WAYS),
    [[]],
  );
}

function conditionsOfAtRule(rule: string): Condition[] {
  const [, name = '', rest = ''] = /^@([\w-]+)\s*(.*)$/.exec(rule.toLowerCase()) ?? [];
  if (name === 'variant') return rest === 'dark' || rest === 'light' ? [[rest]] : [];
  if (name === 'supports') return rest.startsWith('not') ? [] : [[]];
  if (name !== 'media') return /^(layer|theme|plugin|scope)$/.test(name) ? [[]] : [];
  return rest.split(',').flatMap((query) => {
    const scheme = /\(\s*prefers-color-scheme\s*:\s*(dark|light|no-preference)\s*\)/;
    const others = query.replace(scheme, '').replace(/\b(only|screen|all|and|not)\b/g, '');
    const wanted = scheme.exec(query)?.[1];
    if (others.trim() !== '') return [];
    return [wanted ? [(wanted === 'dark') === /\bnot\b/.test(query) ? 'light' : 'dark'] : []];
  });
}

function conditionsOfSelector(text: string): Condition[] {
  try {
    return conditionsOfList(parse(text.replace(/\/\*[^]*?\*\//g, '').replaceAll('&', ':root')));
  } catch {
    // A browser drops a rule whose selector it cannot read.
    return [];
  }
}

function conditionsOfList(list: readonly Selector[][]): Condition[] {
  return list.flatMap((parts) => allOf(parts.map(conditionsOfPart)));
}

function conditionsOfPart(part: Selector): Condition[] {
  if (isTraversal(part) || part.type === SelectorType.Universal) return [[]];
  if (part.type === SelectorType.Tag) return /^(html|body)$/i.test(part.name) ? [[]] : [];
  if (part.type === SelectorType.PseudoElement) return [];
  if (part.type === SelectorType.Pseudo) {
    const inner = Array.isArray(part.data) ? conditionsOfList(part.data) : [[]];
    if (part.name === 'not') return [inner.flat().includes('dark') ? ['!dark'] : []];
    return /^(root|host|host-context|scope|is|where|has)$/.test(part.name) ? inner : [];
  }
  const value = part.value.toLowerCase();
  if (part.name === 'id') return /^(app|root|__next)$/.test(value) ? [[]] : [];
  if (part.name === 'class') return conditionsOfClass(wordsOf(part.value));
  const words = wordsOf(part.name);
  const isSwitch = words.some((word) => SWITCH.test(word));
  if (isSwitch && !FOLLOWS_SYSTEM.test(value)) return [[value]];
  // `[dark]` and `[data-dark-mode=true]` say it in their names.
  if (!FOLLOWS_SYSTEM.test(value)) return [];
  return isSwitch && !brightnessNamed(part.name)
    ? [[]]
    : conditionsOfClass(words.filter((word) => word !== 'data'));
}

/** `.dark`, `.sl-theme-dark` and `.theme-ocean` are modes, `.radix-themes` is the page, and `.btn-dark` is neither. */
function conditionsOfClass(words: readonly string[]): Condition[] {
  const own = words.filter((word) => !FILLER.test(word));
  const brightness = brightnessNamed(own.join(' '));
  const at = words.findIndex((word) => SWITCH.test(word));
  if (at < 0) return brightness && own.length === 1 ? [[brightness]] : [];
  const after = words.slice(at + 1).join('-');
  if (after) return [FOLLOWS_SYSTEM.test(after) ? [] : [after]];
  return [words[at] === 'themes' || own.length === 0 ? [] : [own.join('-')]];
}
