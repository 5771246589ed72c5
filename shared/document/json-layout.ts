// How a JSON text is laid out, so that an edit can follow it.
import type { JsonNode } from './json-document';
import { jsonTokens } from './json-tokens';
import { endOf, type TextEdit, type TextRange } from './text';

export function commaAfter(text: string, node: JsonNode): TextRange | undefined {
  for (const token of jsonTokens(text, endOf(node))) {
    if (token.kind !== 'comment') return token.kind === 'comma' ? token : undefined;
  }
  return undefined;
}

export function afterRemarks(text: string, start: number): number {
  let position = start;
  for (const token of jsonTokens(text, start)) {
    if (token.kind !== 'comment' || /[\r\n]/.test(text.slice(position, token.offset))) break;
    position = endOf(token);
  }
  return position;
}

export function indentAt(text: string, offset: number): string {
  const lineStart = Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}

export function indentUnit(text: string): string {
  return /^([ \t]+)[^\s*/]/m.exec(text)?.[1] ?? '  ';
}

export function lineEnd(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

export function isOneLine(text: string, range: TextRange): boolean {
  return !/[\r\n]/.test(text.slice(range.offset, endOf(range)));
}

export function insert(offset: number, content: string): TextEdit {
  return { offset, length: 0, content };
}

export function erase({ offset, length }: TextRange): TextEdit {
  return { offset, length, content: '' };
}
