// Inside a value, which PostCSS leaves as text. The tokenizer reads escapes and addresses as browsers do.
import {
  isTokenAtKeyword,
  isTokenEOF,
  isTokenFunction,
  isTokenIdent,
  isTokenString,
  isTokenURL,
  isTokenWhiteSpaceOrComment,
  mirrorVariantType,
  tokenize,
  TokenType,
  type CSSToken,
} from '@csstools/css-tokenizer';
import { endOf, type TextRange } from '../document/text';

/** What a value refers to, by the variable's name or the address. */
export interface Reference {
  kind: 'variable' | 'address';
  target: string;
  /** The name, a whole `url(…)`, or a bare string. */
  range: TextRange;
}

const OPENERS: readonly TokenType[] = [TokenType.OpenParen, TokenType.OpenSquare, TokenType.OpenCurly];

function tokensOf(css: string): CSSToken[] {
  return tokenize({ css }).filter((token) => !isTokenWhiteSpaceOrComment(token) && !isTokenEOF(token));
}

function rangeOf(base: number, first: CSSToken, last = first): TextRange {
  return { offset: base + first[2], length: last[3] + 1 - first[2] };
}

export function unescapedName(written: string): string {
  const [token] = written.includes('\\') ? tokensOf(written) : [];
  return isTokenIdent(token) ? token[4].value : written;
}

/** The name of the at-rule that the text starts with, and how long that is as written. */
export function atKeywordOf(text: string): { name: string; length: number } | undefined {
  const [token] = tokensOf(text);
  return isTokenAtKeyword(token) ? { name: token[4].value, length: token[3] + 1 } : undefined;
}

/** Without the spaces and comments at either end. */
export function trimmedRange(css: string, range: TextRange): TextRange {
  const text = css.slice(range.offset, endOf(range));
  if (text === text.trim() && !text.includes('/*')) return range;
  const tokens = tokensOf(text);
  return tokens[0] ? rangeOf(range.offset, tokens[0], tokens.at(-1)) : { ...range, length: 0 };
}

/** @param isImport A string at the start is then an address. */
export function referencesIn(css: string, range: TextRange, isImport = false): Reference[] {
  const text = css.slice(range.offset, endOf(range));
  if (!isImport && !/(var|url|set)\(|\\/i.test(text)) return [];
  const functions: string[] = [];
  return tokensOf(text).flatMap((token, index, tokens): Reference | [] => {
    if (isTokenFunction(token)) functions.push(token[4].value.toLowerCase());
    else if (token[0] === TokenType.OpenParen) functions.push('');
    else if (token[0] === TokenType.CloseParen) functions.pop();
    const [inside = '', before] = [functions.at(-1), tokens[index - 1]];
    if (isTokenIdent(token) && inside === 'var' && isTokenFunction(before))
      return { kind: 'variable', target: token[4].value, range: rangeOf(range.offset, token) };
    if (isTokenString(token) && inside === 'url' && before)
      return {
        kind: 'address',
        target: token[4].value,
        range: rangeOf(range.offset, before, tokens[index + 1] ?? token),
      };
    const isBare = isTokenString(token) && (inside.endsWith('image-set') || (isImport && index === 0));
    return isBare || isTokenURL(token)
      ? { kind: 'address', target: token[4].value, range: rangeOf(range.offset, token) }
      : [];
  });
}

/** Whether a quote, a bracket or a comment of the value would swallow the semicolon after it. */
export function isLeftOpen(value: string): boolean {
  if (!/["'([{\\]|\/\*/.test(value)) return false;
  const tokens = tokensOf(`${value};`);
  const awaited: (TokenType | null)[] = [];
  for (const [type] of tokens) {
    if (type === TokenType.Function) awaited.push(TokenType.CloseParen);
    else if (OPENERS.includes(type)) awaited.push(mirrorVariantType(type));
    else if (type === awaited.at(-1)) awaited.pop();
    else if (type === TokenType.BadString) return true;
  }
  return awaited.length > 0 || tokens.at(-1)?.[0] !== TokenType.Semicolon;
}
