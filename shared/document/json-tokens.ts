import { createScanner } from 'jsonc-parser';
import type { TextRange } from './text';

export interface JsonToken extends TextRange {
  kind: 'open' | 'close' | 'comma' | 'comment' | 'other';
}

/** The tokens of `text` from `start` on, without white space. */
export function* jsonTokens(text: string, start = 0): Generator<JsonToken, undefined> {
  const scanner = createScanner(text);
  scanner.setPosition(start);
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const first = text.charAt(offset);
    if (' \t\r\n'.includes(first)) continue;
    // The scanner overshoots by one at the end of an unclosed comment.
    const length = Math.min(scanner.getTokenLength(), text.length - offset);
    yield { kind: kindOf(first, length), offset, length };
  }
}

function kindOf(first: string, length: number): JsonToken['kind'] {
  if (first === '{' || first === '[') return 'open';
  if (first === '}' || first === ']') return 'close';
  if (first === ',') return 'comma';
  return first === '/' && length > 1 ? 'comment' : 'other';
}
