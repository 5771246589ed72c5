// JSON's grammar as a state that can be kept, so that a guess is tried from just before the slip.
import { createScanner } from 'jsonc-parser';
import type { TextEdit, TextRange } from '../text';

export type Opener = '{' | '[';
export type Closer = '}' | ']';
export const CLOSERS = { '{': '}', '[': ']' } as const;

export interface Token extends TextRange {
  kind: Opener | Closer | ':' | ',' | 'text' | 'literal' | 'bad' | 'end';
}

export interface State {
  wants: 'value' | 'key' | 'colon' | 'comma' | 'end';
  within?: { opener: Opener; outer: State['within'] };
}

/** A token, and the state in which it is met. */
export interface Step extends Token {
  state: State;
}

export type Place = Pick<Step, 'offset' | 'state'>;
export const START: Place = { offset: 0, state: { wants: 'value' } };

/** Where a text stops being JSON. */
export interface Stop {
  text: string;
  at: Step;
  /** The last few steps that led there. */
  trail: readonly Step[];
}

/** What may have been meant at a stop. */
export interface Guess {
  message: string;
  mark: TextRange;
  title: string;
  edit: TextEdit;
  /** It holds even if another slip follows at once. */
  isSure?: boolean;
  /** It is offered after the others, and is never taken as what was meant. */
  isUnlikely?: boolean;
}

export const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const TRAIL_LENGTH = 24;

/** Without white space and comments. The last is `end`. */
export function* tokensOf(text: string, start = 0): Generator<Token, undefined> {
  const scanner = createScanner(text);
  scanner.setPosition(start);
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const length = Math.min(scanner.getTokenLength(), text.length - offset);
    const first = text.charAt(offset);
    // The scanner's errors are a constant enum, in which none is 0.
    if ((scanner.getTokenError() as number) !== 0) yield { kind: 'bad', offset, length };
    else if (' \t\r\n'.includes(first) || (first === '/' && length > 1)) continue;
    else if ('{}[]:,'.includes(first)) yield { kind: first as Token['kind'], offset, length };
    else if (first === '"') yield { kind: 'text', offset, length };
    else
      yield { kind: LITERAL.test(text.slice(offset, offset + length)) ? 'literal' : 'bad', offset, length };
  }
  yield { kind: 'end', offset: text.length, length: 0 };
}

function afterValue(within: State['within']): State {
  return { wants: within ? 'comma' : 'end', within };
}

/** Undefined where such a token cannot stand. A trailing comma is read, as `parseJson` reads it. */
export function advance(state: State, kind: Token['kind']): State | undefined {
  const { wants, within } = state;
  const member = within?.opener === '{' ? 'key' : 'value';
  if (within && kind === CLOSERS[within.opener])
    return wants === 'comma' || wants === member ? afterValue(within.outer) : undefined;
  switch (wants) {
    case 'value':
      if (kind === '{' || kind === '[')
        return { wants: kind === '{' ? 'key' : 'value', within: { opener: kind, outer: within } };
      return kind === 'text' || kind === 'literal' ? afterValue(within) : undefined;
    case 'key':
      return kind === 'text' ? { wants: 'colon', within } : undefined;
    case 'colon':
      return kind === ':' ? { wants: 'value', within } : undefined;
    case 'comma':
      return kind === ',' ? { wants: member, within } : undefined;
    case 'end':
      return kind === 'end' ? state : undefined;
  }
}

/** Undefined when the text is JSON to its end. */
export function stopIn(text: string, from: Place): Stop | undefined {
  const trail: Step[] = [];
  let { state } = from;
  for (const { kind, offset, length } of tokensOf(text, from.offset)) {
    const [step, next] = [{ kind, offset, length, state }, advance(state, kind)];
    if (!next) return { text, at: step, trail };
    if (trail.push(step) > TRAIL_LENGTH) trail.shift();
    state = next;
  }
  return undefined;
}

/** Bounds the search along a line, which in a minified file is the whole text. */
const LONGEST_LINE = 4000;

export function restOfLine(text: string, offset: number): string {
  return /^[^\r\n]*/.exec(text.slice(offset, offset + LONGEST_LINE))?.[0] ?? '';
}

/** The steps on the stop's line, up to and with the stop itself. */
export function stepsOnLine({ text, at, trail }: Stop): Step[] {
  const before = text.slice(trail[0]?.offset ?? at.offset, at.offset);
  const lineStart = at.offset - before.length + Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r'));
  return [...trail.filter(({ offset }) => offset > lineStart), at];
}

export function isKeyOrValue({ state }: Step): boolean {
  return state.wants === 'key' || state.wants === 'value';
}

/** Text for a title or a message, cut in the middle so that both of its ends show. */
export function excerpt(text: string): string {
  const characters = Array.from(text);
  return characters.length > 36
    ? `${characters.slice(0, 16).join('')}…${characters.slice(-16).join('')}`
    : text;
}
