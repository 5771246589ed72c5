// What the studio needs to know of a stylesheet, with positions. Like a browser, it reads past any fault.
import {
  isTokenAtKeyword,
  isTokenFunction,
  isTokenIdent,
  isTokenString,
  isTokenURL,
  isTokenWhiteSpaceOrComment,
  tokenize,
  TokenType,
  type CSSToken,
} from '@csstools/css-tokenizer';
import type { TextRange } from '../document/text';

export interface Variable {
  name: string;
  /** The selectors and conditions around it, outermost first. */
  scope: string;
  /** Without `!important`. */
  value: TextRange;
  whole: TextRange;
}

export interface Address {
  url: string;
  scope: string;
  /** A whole `url(…)`, or the string of an import or an image set. */
  range: TextRange;
  /** The whole rule, and what follows the address in it. */
  import?: { range: TextRange; conditions: string };
}

export interface Stylesheet {
  variables: Variable[];
  /** Each `var(--name)`. */
  uses: { name: string; range: TextRange }[];
  addresses: Address[];
  /** Where each scope's last block opens, just inside its brace. */
  blocks: Map<string, number>;
  /** Braces that the text leaves open. */
  unclosed: number;
}

const OPENERS: readonly TokenType[] = [TokenType.Function, TokenType.OpenParen, TokenType.OpenSquare];
const CLOSERS: readonly TokenType[] = [TokenType.CloseParen, TokenType.CloseSquare];
const ENDS: readonly TokenType[] = [
  TokenType.OpenCurly,
  TokenType.CloseCurly,
  TokenType.Semicolon,
  TokenType.EOF,
];
/** Deeper scopes are named by their innermost parts. */
const DEEPEST_SCOPE = 8;

function rangeOf(first: CSSToken, last = first): TextRange {
  return { offset: first[2], length: last[3] + 1 - first[2] };
}

function isFunction(token: CSSToken | undefined, name: RegExp): boolean {
  return isTokenFunction(token) && name.test(token[4].value);
}

export interface Declaration {
  /** The selectors and at-rules around it, outermost first. */
  scopes: readonly string[];
  name: string;
  value: string;
  isImportant: boolean;
}

interface Visitor {
  block?(scopes: readonly string[], offset: number): void;
  statement(scopes: readonly string[], tokens: readonly CSSToken[], semicolon: CSSToken | undefined): void;
}

/** @returns How many braces the text leaves open. */
function walk(css: string, visitor: Visitor): number {
  const scopes: string[] = [];
  let statement: CSSToken[] = [];
  let depth = 0;
  for (const token of tokenize({ css })) {
    const [type] = token;
    if (isTokenWhiteSpaceOrComment(token)) continue;
    depth = Math.max(0, depth + Number(OPENERS.includes(type)) - Number(CLOSERS.includes(type)));
    if (!ENDS.includes(type) || (depth > 0 && type !== TokenType.EOF)) {
      statement.push(token);
      continue;
    }
    const [first] = statement;
    if (type === TokenType.OpenCurly) {
      scopes.push(first ? css.slice(first[2], token[2]).trim().replace(/\s+/g, ' ') : '');
      visitor.block?.(scopes.slice(-DEEPEST_SCOPE), token[3] + 1);
    } else if (first)
      visitor.statement(
        scopes.slice(-DEEPEST_SCOPE),
        statement,
        type === TokenType.Semicolon ? token : undefined,
      );
    if (type === TokenType.CloseCurly) scopes.pop();
    statement = [];
  }
  return scopes.length;
}

export function scanCss(css: string): Stylesheet {
  const sheet: Stylesheet = { variables: [], uses: [], addresses: [], blocks: new Map(), unclosed: 0 };
  const nameOf = (scopes: readonly string[]): string => scopes.map((scope) => scope.slice(0, 200)).join(' ');
  const unclosed = walk(css, {
    block: (scopes, offset) => void sheet.blocks.set(nameOf(scopes), offset),
    statement(scopes, tokens, semicolon) {
      readStatement(css, tokens, semicolon, nameOf(scopes), sheet);
    },
  });
  return { ...sheet, unclosed };
}

export function declarationsOf(css: string): Declaration[] {
  const declarations: Declaration[] = [];
  walk(css, {
    statement(scopes, tokens) {
      const [first, colon] = tokens;
      if (!isTokenIdent(first) || colon?.[0] !== TokenType.Colon) return;
      const { range, isImportant } = valueOf(tokens, colon);
      const name = first[4].value;
      declarations.push({
        scopes,
        name: name.startsWith('--') ? name : name.toLowerCase(),
        value: textIn(css, range),
        isImportant,
      });
    },
  });
  return declarations;
}

function valueOf(tokens: readonly CSSToken[], colon: CSSToken): { range: TextRange; isImportant: boolean } {
  const isImportant = tokens.at(-2)?.[1] === '!' && /^important$/i.test(tokens.at(-1)?.[1] ?? '');
  const value = tokens.slice(2, isImportant ? -2 : undefined);
  return {
    range: value[0] ? rangeOf(value[0], value.at(-1)) : { offset: colon[3] + 1, length: 0 },
    isImportant,
  };
}

function readStatement(
  css: string,
  tokens: readonly CSSToken[],
  semicolon: CSSToken | undefined,
  scope: string,
  sheet: Stylesheet,
): void {
  const [first, second] = tokens;
  const last = tokens.at(-1);
  if (!first || !last) return;
  const whole = rangeOf(first, semicolon ?? last);
  const addresses = addressesIn(tokens);
  if (isTokenAtKeyword(first)) {
    // Other rules' addresses, such as a namespace's, are never fetched.
    const [address] = /^import$/i.test(first[4].value)
      ? isTokenString(second)
        ? [{ url: second[4].value, range: rangeOf(second) }]
        : addresses
      : [];
    const conditions = address
      ? css.slice(address.range.offset + address.range.length, last[3] + 1).trim()
      : '';
    if (address) sheet.addresses.push({ ...address, scope, import: { range: whole, conditions } });
    return;
  }
  for (const address of addresses) sheet.addresses.push({ ...address, scope });
  tokens.forEach((token, index) => {
    if (isTokenIdent(token) && isFunction(tokens[index - 1], /^var$/i))
      sheet.uses.push({ name: token[4].value, range: rangeOf(token) });
  });
  if (!isTokenIdent(first) || !first[4].value.startsWith('--') || second?.[0] !== TokenType.Colon) return;
  sheet.variables.push({ name: first[4].value, scope, value: valueOf(tokens, second).range, whole });
}

function addressesIn(tokens: readonly CSSToken[]): Omit<Address, 'scope'>[] {
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1];
    if (isTokenURL(token)) return { url: token[4].value, range: rangeOf(token) };
    if (!isTokenString(token) || !before) return [];
    if (isFunction(before, /^url$/i))
      return { url: token[4].value, range: rangeOf(before, tokens[index + 1] ?? token) };
    const isInSet =
      (before[0] === TokenType.Comma || isFunction(before, /image-set$/i)) &&
      isFunction(tokens[2], /image-set$/i);
    return isInSet ? { url: token[4].value, range: rangeOf(token) } : [];
  });
}

const sheets = new WeakMap<object, Stylesheet>();

/** Scans once for the preview, the controls and the checks. */
export function cssOf(file: { text: string }): Stylesheet {
  const sheet = sheets.get(file) ?? scanCss(file.text);
  sheets.set(file, sheet);
  return sheet;
}

export function textIn(text: string, { offset, length }: TextRange): string {
  return text.slice(offset, offset + length);
}

/** It is resolved against the page or the stylesheet, having no scheme or host of its own. */
export function isRelative(url: string): boolean {
  return !/^\s*([a-z][a-z\d+.-]*:|[/\\]{2}|#|$)/i.test(url);
}
