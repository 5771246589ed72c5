// A stylesheet's statements with their positions. Like a browser, the parser reads past any fault.
import type { AtRule, ChildNode, Declaration as DeclarationNode, Rule } from 'postcss';
import SafeParser from 'postcss-safe-parser/lib/safe-parser.js';
import Input from 'postcss/lib/input';
import { endOf, type TextRange } from '../document/text';
import { atKeywordOf, trimmedRange, unescapedName } from './tokens';

/** The selectors and at-rules around a statement, outermost first. */
export type Scopes = readonly string[];

export interface Declaration {
  kind: 'declaration';
  scopes: Scopes;
  /** In lower case, unless it is a variable's. */
  name: string;
  value: string;
  /** Of the value, without `!important`. */
  range: TextRange;
  whole: TextRange;
  isImportant: boolean;
}

export interface Import {
  kind: 'import';
  scopes: Scopes;
  /** Of the address and its conditions. */
  range: TextRange;
  whole: TextRange;
}

export interface Block {
  kind: 'block';
  /** Ends with the block's own. */
  scopes: Scopes;
  /** The very list that the block around it has as its `scopes`. */
  outer: Scopes;
  /** Its selector, or its at-rule up to the brace. */
  prelude: TextRange;
  /** Just inside its brace. */
  offset: number;
}

/** `@layer a, b;` */
export interface LayerOrder {
  kind: 'layers';
  scopes: Scopes;
  names: readonly string[];
}

export type Statement = Declaration | Import | Block | LayerOrder;

/** Deeper scopes are named by their innermost parts. */
const DEEPEST_SCOPE = 8;

/** What may hold a quote, and then a quote that its line does not close. */
const QUOTED =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|url\([^()"']*\)|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|(["'])/gi;

class Parser extends SafeParser {
  override precheckMissedSemicolon(): void {
    // Left empty: a browser does not put a missing semicolon in, and the guess takes quadratic time.
  }
}

export function statementsOf(css: string): Statement[] {
  // PostCSS would run a half-typed string on to the next quote, and would drop a byte order mark from its offsets.
  const plain = css
    .replace(QUOTED, (text, open?: string) => (open ? '_' : text))
    .replace(/^[\uFEFF\uFFFE]/, ' ');
  // Without `map: false`, a comment could name a file for it to read.
  const parser = new Parser(new Input(plain, { map: false }));
  parser.parse();

  const statements: Statement[] = [];
  // A stack in place of recursion, since blocks can nest to any depth.
  const open = [{ nodes: parser.root.nodes.values(), scopes: [] as Scopes }];
  for (let level = open.at(-1); level; level = open.at(-1)) {
    const node: ChildNode | undefined = level.nodes.next().value;
    if (!node) open.pop();
    else if (node.type === 'decl') statements.push(...declarationOf(css, node, level.scopes));
    else if (node.type !== 'comment' && node.nodes) {
      const offset = startOf(node);
      const brace = braceOf(node);
      const scopes = [...level.scopes, css.slice(offset, brace).trim().replace(/\s+/g, ' ')].slice(
        -DEEPEST_SCOPE,
      );
      const prelude = { offset, length: css.slice(offset, brace).trimEnd().length };
      statements.push({ kind: 'block', scopes, outer: level.scopes, prelude, offset: brace + 1 });
      open.push({ nodes: node.nodes.values(), scopes });
    } else if (node.type === 'atrule' && /^layer$/i.test(node.name)) {
      statements.push({ kind: 'layers', scopes: level.scopes, names: node.params.split(/\s*,\s*/) });
    } else if (node.type === 'atrule') {
      const range = importedBy(css, node);
      if (!range) continue;
      statements.push({
        kind: 'import',
        scopes: level.scopes,
        range,
        whole: wholeOf(css, node, endOf(range)),
      });
    }
  }
  return statements;
}

export function declarationsOf(css: string): Declaration[] {
  return statementsOf(css).filter((statement) => statement.kind === 'declaration');
}

function startOf({ source }: ChildNode): number {
  return source?.start?.offset ?? 0;
}

/** PostCSS keeps the text as written only where it has taken comments out. */
function writtenLength(text: string, written: { raw: string } | undefined): number {
  return (written?.raw ?? text).length;
}

function paramsOf(node: AtRule): TextRange {
  const offset = startOf(node) + `@${node.name}${node.raws.afterName ?? ''}`.length;
  return { offset, length: writtenLength(node.params, node.raws.params) };
}

/** The range of what follows `@import`. PostCSS ends a name at an escape, so the tokenizer reads it. */
function importedBy(css: string, node: AtRule): TextRange | undefined {
  const [start, end] = [startOf(node), endOf(paramsOf(node))];
  const keyword = atKeywordOf(css.slice(start, end));
  if (keyword?.name.toLowerCase() !== 'import') return undefined;
  return trimmedRange(css, { offset: start + keyword.length, length: end - start - keyword.length });
}

function braceOf(node: Rule | AtRule): number {
  const end =
    node.type === 'rule'
      ? startOf(node) + writtenLength(node.selector, node.raws.selector)
      : endOf(paramsOf(node));
  return end + (node.raws.between?.length ?? 0);
}

/** With its semicolon, if it has one. */
function wholeOf(css: string, node: ChildNode, leastEnd: number): TextRange {
  const end = node.source?.end?.offset ?? 0;
  const isEnded = css[end - 1] === ';' || (node.type === 'decl' && node.important);
  return { offset: startOf(node), length: (isEnded ? end : leastEnd) - startOf(node) };
}

/** None for words that only end in a declaration, such as a half-typed name before the next line's. */
function declarationOf(css: string, node: DeclarationNode, scopes: Scopes): Declaration[] {
  const { prop, raws } = node;
  const { between = '' } = raws;
  if (!css.startsWith(prop, startOf(node)) || between.replace(/\/\*[^]*?\*\//g, '').trim() !== ':') return [];
  const offset = startOf(node) + prop.length + between.length;
  const name = unescapedName(prop);
  const range = trimmedRange(css, { offset, length: writtenLength(node.value, raws.value) });
  return [
    {
      kind: 'declaration',
      scopes,
      name: name.startsWith('--') ? name : name.toLowerCase(),
      value: css.slice(range.offset, endOf(range)),
      range,
      whole: wholeOf(css, node, endOf(range)),
      isImportant: node.important === true,
    },
  ];
}
