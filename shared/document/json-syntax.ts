import { printParseErrorCode, type ParseError } from 'jsonc-parser';
import { quote } from '../wording';
import { jsonTokens } from './json-tokens';
import type { TextRange } from './text';

export interface SyntaxFault {
  range: TextRange;
  message: string;
}

const MESSAGES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'Text and keys go between straight double quotes (").',
  InvalidNumberFormat: 'This is not a number that JSON can read.',
  PropertyNameExpected: 'A key in double quotes is expected here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing between the key and its value.',
  CommaExpected: 'A comma is missing after this.',
  CloseBraceExpected: 'A closing brace } is missing after this.',
  CloseBracketExpected: 'A closing bracket ] is missing after this.',
  EndOfFileExpected: 'The JSON has already ended here. Look for one closing brace too many above.',
  InvalidCommentToken: 'A comment is not allowed here.',
  UnexpectedEndOfComment: 'This comment is never closed with */.',
  UnexpectedEndOfString: 'This text has no closing double quote.',
  UnexpectedEndOfNumber: 'This number is unfinished.',
  InvalidUnicode: 'A \\u must be followed by four hex digits.',
  InvalidEscapeCharacter: 'A backslash starts an escape in JSON. Write / in paths, or \\\\ for a backslash.',
  InvalidCharacter: 'This text holds a tab or another control character. Write a tab as \\t.',
  '<unknown ParseErrorCode>': 'This is not valid JSON.',
};

export function describeSyntaxError(text: string, { error, offset, length }: ParseError): SyntaxFault {
  if (text.trim() === '') return { range: { offset: 0, length: 0 }, message: 'The file is empty.' };
  const name = printParseErrorCode(error);
  const message = MESSAGES[name];
  // The parser notices an omission at the next token, often a line later; the mistake is before that.
  if (name === 'CommaExpected' || offset >= text.length) return { range: tokenBefore(text, offset), message };
  const range = { offset, length: Math.min(length, text.length - offset) };
  if (name !== 'InvalidSymbol') return { range, message };
  const symbol = text.slice(offset, offset + length);
  const invisible = /^[\s\u200B-\u200F]/.exec(symbol)?.[0];
  return invisible === undefined
    ? { range, message: `${quote(symbol)} is not JSON. ${message}` }
    : { range, message: `An invisible character (${codePoint(invisible)}) stands here. Use a plain space.` };
}

function codePoint(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function tokenBefore(text: string, offset: number): TextRange {
  let last: TextRange = { offset: 0, length: 0 };
  for (const token of jsonTokens(text.slice(0, offset))) {
    if (token.kind !== 'comment') last = { offset: token.offset, length: token.length };
  }
  return last;
}
