// How far a text's indentation and line breaks disagree with its brackets. That tells where one is missing.
import { endOf } from '../text';
import { tokensOf, type Token } from './grammar';

export interface PlacedToken extends Token {
  line: number;
  /** Of its line, in columns. Not a number where that is unknown, and then nothing disagrees with it. */
  indent: number;
  startsLine: boolean;
  followsBlank: boolean;
  /** A guessed closer, which will be laid out to suit. */
  isAdded?: boolean;
}

export function placedTokens(text: string): PlacedToken[] {
  let [line, indent, end] = [0, 0, 0];
  return Array.from(tokensOf(text), (token): PlacedToken => {
    const lines = text.slice(end, token.offset).split(/\r\n?|\n/);
    const [startsLine, followsBlank] = [lines.length > 1 || end === 0, token.offset > end];
    if (startsLine) indent = /^[ \t]*/.exec(lines.at(-1) ?? '')?.[0].replaceAll('\t', '    ').length ?? 0;
    line += lines.length - 1;
    end = endOf(token);
    return {
      kind: token.kind,
      offset: token.offset,
      length: token.length,
      line,
      indent,
      startsLine,
      followsBlank,
    };
  });
}

interface Scope {
  opener: PlacedToken;
  /** Its first member starts a line. */
  isTall: boolean;
  member?: PlacedToken;
  memberIndent?: number;
}

/** @param note Told the index of each token that is out of place. */
export function layoutCost(tokens: readonly PlacedToken[], note?: (index: number) => void): number {
  const scopes: Scope[] = [];
  let total = 0;
  for (let index = 0, last: PlacedToken | undefined; index < tokens.length; index++) {
    const [token, scope] = [tokens[index], scopes.at(-1)];
    if (!token || token.kind === 'end') break;
    const cost = scope && last ? costOf(token, last, scope) : 0;
    if (cost > 0) note?.(index);
    total += cost;
    if (token.kind === '}' || token.kind === ']') scopes.pop();
    if (token.kind === '{' || token.kind === '[')
      scopes.push({ opener: token, isTall: tokens[index + 1]?.startsLine ?? false });
    last = token;
  }
  return total;
}

const differ = (a: number, b = a): number => Number(Math.abs(a - b) > 0);

function costOf(token: PlacedToken, last: PlacedToken, scope: Scope): number {
  const { opener, isTall, member, memberIndent } = scope;
  const { kind, startsLine, indent } = token;
  if (kind === '}' || kind === ']') {
    if (!isTall && member) return Number(token.line > opener.line);
    if (token.isAdded) return 0;
    return startsLine ? differ(indent, opener.indent) : Number(member !== undefined);
  }
  if (kind === ',') return token.followsBlank && !last.isAdded ? 1 : 0;
  if (last.kind === ':') return startsLine ? differ(indent, last.indent) / 2 : 0;
  if (last.kind !== ',' && last !== opener) return 0;

  scope.member = token;
  // The items of a list are mostly of one kind.
  const oddKind = member && member.kind !== kind ? 0.5 : 0;
  if (!startsLine) return oddKind + (isTall && opener.kind === '{' ? 0.5 : 0);
  scope.memberIndent = indent;
  return oddKind + Number(indent <= opener.indent) + differ(indent, memberIndent);
}
