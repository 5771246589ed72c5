// A stylesheet's variables in each of its modes.
import {
  isCommentNode,
  isFunctionNode,
  isTokenNode,
  parseListOfComponentValues,
  type ComponentValue,
} from '@csstools/css-parser-algorithms';
import { isTokenComma, tokenize } from '@csstools/css-tokenizer';
import { statementsOf, type Declaration, type Scopes } from '../../css/parse';
import { SPACES, splitOutside } from '../../css/values';
import { LIMITS } from '../../limits';
import type { Brightness } from '../roles';
import { isNamedAsOtherKind, tokenOf } from './color-value';
import { conditionsOf, type Condition } from './css-scopes';
import { missing, resolver, type Resolved } from './references';
import { brightnessNamed, requireFewEnough, requireFewModes, type Sheet } from './token';

interface Rule {
  scopes: Scopes;
  declarations: Declaration[];
  conditions: Condition[];
}

/** `hsl(var(--x))` says what the three numbers of `--x` are. */
const USE = /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*(--[^\s,)]+)\s*\)\s*(?:[/)]|,[^,()]*\))/gi;

export function cssSheets(css: string): Sheet[] {
  // People write Sass's line comments, each of which would swallow the next variable.
  const rules = rulesOf(css.replace(/(?<=^|[;{}])[ \t]*\/\/.*$/gm, ''));
  const uses = new Map(Array.from(css.matchAll(USE), ([, space = '', name = '']) => [name, space]));
  const declarations = rules.flatMap((rule) => rule.declarations);
  const hasBoth = declarations.some(({ value }) => /light-dark\(/i.test(value));
  const stated = [[], ...rules.flatMap(({ conditions }) => conditions)];
  const halves = stated.flatMap((mode) =>
    hasBoth && !mode.some(brightnessNamed) ? ['light', 'dark'].map((half) => [...mode, half]) : [],
  );
  const modes = new Map([...stated, ...halves].map((mode) => [[...mode].sort().join(' '), mode]));
  requireFewModes(modes.size);

  let values = 0;
  return Array.from(modes.values(), (mode) => {
    const winners = winnersIn(rules, mode);
    requireFewEnough((values += winners.size));
    const scheme = /^(?:only )?(dark|light)(?: only)?$/.exec(winners.get('color-scheme')?.value ?? '')?.[1];
    const brightness = brightnessNamed([...mode, scheme].join(' '));
    const resolve = variableResolver(winners, brightness);
    // Tailwind's `@theme` mostly repeats the page's own variables, so those come first.
    const ordered = [...winners.values()].sort((a, b) => Number(isInTheme(a)) - Number(isInTheme(b)));
    const tokens = ordered.flatMap((declaration) => {
      const { name } = declaration;
      if (!name.startsWith('--')) return [];
      const result = resolve(declaration);
      if ('text' in result) return tokenOf(name, result.text, { usedIn: uses.get(name) });
      // A border or a shadow has a word or a length beside its colour.
      const parts = splitOutside(declaration.value, SPACES);
      const isShorthand =
        parts.length > 1 && parts.some((part) => /^(-?[\d.]+(px|r?em)|[a-z]+),?$/i.test(part));
      return isShorthand || isNamedAsOtherKind(name) ? { name } : { name, ...result };
    });
    return { name: mode.join(' '), brightness, tokens };
  });
}

function isInTheme({ scopes }: { scopes: Scopes }): boolean {
  return scopes.some((scope) => /^@theme\b/.test(scope));
}

/** The rules that set variables for the whole page. */
function rulesOf(css: string): Rule[] {
  // The statements of one block share their list of scopes.
  const blocks = new Map<Scopes, Declaration[]>();
  for (const statement of statementsOf(css)) {
    if (statement.kind !== 'declaration' || !/^(--.*|color-scheme|name)$/.test(statement.name)) continue;
    const block = blocks.get(statement.scopes) ?? [];
    block.push(statement);
    blocks.set(statement.scopes, block);
  }
  const rules = Array.from(blocks, ([scopes, declarations]) => {
    // daisyUI's `@plugin` block names its theme in a declaration.
    const name = declarations.find((each) => each.name === 'name')?.value.replace(/["']/g, '');
    return { scopes, declarations, conditions: name ? [[name.toLowerCase()]] : conditionsOf(scopes) };
  });
  const colorsIn = ({ declarations }: Rule): number =>
    declarations.filter(({ name, value }) => tokenOf(name, value).color).length;
  const ofPage = rules.filter(({ conditions }) => conditions.length > 0);
  if (ofPage.some(colorsIn)) return ofPage;

  // Where the page has no colours, the selector that has the most stands for it, as a widget's does.
  const [richest] = rules
    .map((rule) => ({ rule, colors: colorsIn(rule) }))
    .sort((a, b) => b.colors - a.colors);
  const root = richest?.rule.scopes.filter((scope) => !scope.startsWith('@')).at(-1);
  if (root === undefined) return ofPage;
  return rules.flatMap((rule) => {
    const conditions = conditionsOf(rule.scopes.map((scope) => scope.replaceAll(root, ':root')));
    return conditions.length > 0 ? { ...rule, conditions } : [];
  });
}

/** A mode's own rule beats a general one wherever it stands, and a rule outside any layer beats one inside. */
function winnersIn(rules: readonly Rule[], mode: Condition): Map<string, Declaration> {
  const ranked = rules.flatMap(({ scopes, declarations, conditions }) => {
    const met = conditions.filter((condition) => condition.every((name) => mode.includes(name)));
    if (met.length === 0) return [];
    const layer = isInTheme({ scopes }) ? 0 : scopes.some((scope) => /^@layer\b/.test(scope)) ? 1 : 2;
    const rank = Math.max(...met.map(({ length }) => length)) * 6 + layer;
    return declarations.map((declaration) => ({
      declaration,
      rank: rank + (declaration.isImportant ? 3 : 0),
    }));
  });
  return new Map(
    ranked.sort((a, b) => a.rank - b.rank).map(({ declaration }) => [declaration.name, declaration]),
  );
}

function variableResolver(
  variables: ReadonlyMap<string, Declaration>,
  brightness: Brightness | undefined,
): (declaration: Declaration) => Resolved {
  return resolver<Declaration>(({ name, value }, resolve) => {
    const writeOut = (nodes: readonly ComponentValue[], depth: number): Resolved => {
      let text = '';
      for (const node of nodes) {
        const part = writeOne(node, depth);
        if ('fault' in part) return part;
        text += part.text;
      }
      return { text };
    };
    const writeOne = (node: ComponentValue, depth: number): Resolved => {
      if (isCommentNode(node)) return { text: ' ' };
      if (!isFunctionNode(node) || depth > LIMITS.nesting) return { text: node.toString() };
      const kind = node.getName().toLowerCase();
      const comma = node.value.findIndex((each) => isTokenNode(each) && isTokenComma(each.value));
      const [first, rest] =
        comma < 0 ? [node.value] : [node.value.slice(0, comma), node.value.slice(comma + 1)];
      if (kind === 'light-dark' && rest) return writeOut(brightness === 'dark' ? rest : first, depth + 1);
      if (kind !== 'var') {
        const inner = writeOut(node.value, depth + 1);
        return 'text' in inner ? { text: `${kind}(${inner.text})` } : inner;
      }
      const wanted = first.join('').trim();
      const variable = variables.get(wanted);
      const found = variable ? resolve(variable) : missing(wanted);
      return 'fault' in found && rest ? writeOut(rest, depth + 1) : found;
    };
    if (value === 'initial') return missing(`a value for ${name}`);
    // Tailwind puts the alpha of each use in place of this mark.
    const css = value.replaceAll('<alpha-value>', '1');
    if (!/var\(|light-dark\(|\/\*/i.test(css)) return { text: css };
    try {
      return writeOut(parseListOfComponentValues(tokenize({ css })), 0);
    } catch {
      return { fault: 'Its brackets are nested too deeply to read.' };
    }
  });
}
