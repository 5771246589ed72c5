// A brace or a bracket that is missing or too many. A parser notices that far from its place, so each place
// is tried, and the one that agrees best with the text's layout is taken.
import { afterRemarks, erase, indentAt, indentUnit, insert, lineEnd } from '../json-layout';
import { endOf, type TextEdit } from '../text';
import {
  advance,
  CLOSERS,
  START,
  type Guess,
  type Opener,
  type State,
  type Stop,
  type Token,
} from './grammar';
import { layoutCost, placedTokens, type PlacedToken } from './layout-cost';

/** The tokens that one search may read: every place of an ordinary file, and the likeliest of a huge one. */
const MOST_STEPS = 3_000_000;
/** Layouts whose costs are closer than this are both offered. */
const CLEAR_LEAD = 0.5;

/** Puts `added` in place of `removed` tokens at the index. */
interface Splice {
  index: number;
  removed: number;
  added: PlacedToken[];
  /** The same for those that give the same value. */
  meaning: string;
  penalty: number;
  guess: (tokens: readonly PlacedToken[]) => Guess;
}

const nounOf = (kind: Token['kind']): string =>
  `${kind === '{' || kind === '}' ? 'brace' : 'bracket'} ${kind}`;
const markOf = ({ offset, length }: Token): Guess['mark'] => ({ offset, length });

/** The best first. More than one where the layout does not tell. */
export function bracketGuesses({ text, at }: Stop): Guess[] {
  const tokens = placedTokens(text);
  const countOf = (wanted: Token['kind']): number => tokens.filter(({ kind }) => kind === wanted).length;
  const surplus = { '{': countOf('{') - countOf('}'), '[': countOf('[') - countOf(']') };
  if (surplus['{'] === 0 && surplus['['] === 0) return [];
  const states = [START.state];
  for (const { kind } of tokens) {
    const next = advance(states.at(-1) ?? START.state, kind);
    if (!next) break;
    states.push(next);
  }

  const stop = states.length - 1;
  const found = new Map<string, { cost: number; guess: Guess }>();
  let [furthest, steps] = [stop, 0];
  for (const index of likeliestFirst(tokens, stop)) {
    if (steps > MOST_STEPS && found.size > 0) break;
    if (steps > 4 * MOST_STEPS) return [];
    for (const splice of splicesAt(text, tokens, index, surplus, index === stop)) {
      const reached = reach(tokens, states[index], splice);
      steps += reached - index;
      // With several closers missing at the end, each gets no further than the end.
      const closesEnd = at.kind === 'end' && reached === stop && splice.added.length > splice.removed;
      if (reached < furthest || (reached === stop && !closesEnd)) continue;
      if (reached > furthest) found.clear();
      furthest = reached;
      const spliced = tokens.slice(0, index).concat(splice.added, tokens.slice(index + splice.removed));
      const cost = layoutCost(spliced) + splice.penalty;
      steps += tokens.length;
      if (cost < (found.get(splice.meaning)?.cost ?? Infinity))
        found.set(splice.meaning, { cost, guess: splice.guess(spliced) });
    }
  }
  const ranked = [...found.values()].sort((a, b) => a.cost - b.cost);
  return ranked.filter(({ cost }) => cost < (ranked[0]?.cost ?? 0) + CLEAR_LEAD).map(({ guess }) => guess);
}

function likeliestFirst(tokens: readonly PlacedToken[], stop: number): Set<number> {
  const order = new Set([stop]);
  layoutCost(tokens.slice(0, stop), (index) => order.add(index).add(index - 1));
  for (let index = stop; index >= 0; index--) order.add(index);
  return order;
}

/** The index of the first token that cannot be read after the splice. */
function reach(tokens: readonly Token[], from: State | undefined, { index, removed, added }: Splice): number {
  let state = added.reduce((now, { kind }) => now && advance(now, kind), from);
  if (!state) return index;
  let next = index + removed;
  for (let token = tokens[next]; token; token = tokens[++next]) {
    state = advance(state, token.kind);
    if (!state) break;
  }
  return next;
}

function* splicesAt(
  text: string,
  tokens: readonly PlacedToken[],
  index: number,
  surplus: Record<Opener, number>,
  isStop: boolean,
): Generator<Splice> {
  const [last, next] = [tokens[index - 1], tokens[index]];
  if (!next) return;
  const meaning = (action: string, ...alike: Token['kind'][]): string => {
    let first = index;
    while (alike.includes(tokens[first - 1]?.kind ?? 'end')) first--;
    return `${action} ${alike.join('')} ${first}`;
  };
  for (const opener of ['{', '['] as const) {
    const [closer, other] = [CLOSERS[opener], opener === '{' ? '[' : '{'] as const;
    if (surplus[opener] > 0 && last) {
      const added = [{ ...last, kind: closer, startsLine: false, isAdded: true }];
      const guess = (spliced: readonly PlacedToken[]): Guess => closing(text, spliced, index, last, next);
      yield { index, removed: 0, added, meaning: meaning('add', closer, ','), penalty: 0, guess };
    }
    if (surplus[opener] < 0 && next.kind !== 'end')
      for (const form of openings(text, opener, last, next))
        yield { index, meaning: meaning('add', opener), ...form };
    const isDoubled = last?.kind === next.kind && !next.followsBlank;
    if (
      surplus[opener] < 0 ? next.kind === closer : surplus[opener] > 0 && next.kind === opener && isDoubled
    ) {
      const penalty = isDoubled ? Number(next.kind === opener) / 4 : 0.75;
      const guess = (): Guess => removal(text, next);
      yield { index, removed: 1, added: [], meaning: meaning('remove', next.kind), penalty, guess };
    }
    if (isStop && surplus[opener] > 0 && surplus[other] < 0 && next.kind === CLOSERS[other]) {
      const message = `What opens with ${opener} closes with ${closer}, not with ${next.kind}.`;
      const mark = markOf(next);
      const guess = (): Guess => ({
        message,
        mark,
        title: `Change to ${closer}`,
        edit: { ...mark, content: closer },
      });
      yield { index, removed: 1, added: [{ ...next, kind: closer }], meaning: 'swap', penalty: 0, guess };
    }
  }
}

function removal(text: string, token: PlacedToken): Guess {
  const lineStart = token.offset - indentAt(text, token.offset).length;
  const [rest] = /^[ \t]*\r?\n/.exec(text.slice(endOf(token), endOf(token) + 80)) ?? [];
  const isAlone = token.startsLine && rest !== undefined && text.slice(lineStart, token.offset).trim() === '';
  return {
    message: `This ${nounOf(token.kind)} is one too many.`,
    mark: markOf(token),
    title: `Remove the ${token.kind} in line ${token.line + 1}`,
    edit: erase(isAlone ? { offset: lineStart, length: endOf(token) + rest.length - lineStart } : token),
  };
}

/** The end of a line between the two that holds only its indent, as a deleted bracket leaves it. */
function emptiedLine(text: string, from: number, to: number, indent: string): number | undefined {
  const found = new RegExp(String.raw`(^|\n)${indent}(?=\r?\n)`).exec(text.slice(from, to));
  return found && (found[1] !== '' || from === 0) ? from + found.index + found[0].length : undefined;
}

function closing(
  text: string,
  spliced: readonly PlacedToken[],
  index: number,
  last: PlacedToken,
  next: PlacedToken,
): Guess {
  let start = index;
  for (let depth = 1; depth > 0 && start > 0;) {
    const kind = spliced[--start]?.kind;
    depth += Number(kind === '}' || kind === ']') - Number(kind === '{' || kind === '[');
  }
  const [opener = last, first = last] = [spliced[start], spliced[start + 1]];
  const closer = opener.kind === '{' ? '}' : ']';
  const indent = indentAt(text, opener.offset);
  const place = (): TextEdit => {
    if (!first.startsLine) {
      const padding = first.followsBlank && opener !== last ? ' ' : '';
      return text.startsWith(padding, endOf(last)) &&
        (next.kind === ',' || text[endOf(last) + 1] !== next.kind)
        ? insert(endOf(last) + padding.length, closer)
        : insert(endOf(last), padding + closer);
    }
    if (next.kind === ',' && next.startsLine) return insert(next.offset, closer);
    const emptied = emptiedLine(text, endOf(last), next.offset, indent);
    const isInComment = emptied !== undefined && text.slice(emptied, next.offset).includes('*/');
    if (emptied !== undefined && !isInComment) return insert(emptied, closer);
    return insert(afterRemarks(text, endOf(last)), lineEnd(text) + indent + closer);
  };
  const where = opener.line === last.line ? '' : `, for the ${opener.kind} in line ${opener.line + 1}`;
  return {
    message: `A closing ${nounOf(closer)} is missing after this${where}.`,
    mark: markOf(last),
    title: `Add the ${closer} after ${placeOf(text, last)}`,
    edit: place(),
  };
}

function placeOf(text: string, { offset, length, line }: PlacedToken): string {
  return `${length > 24 ? 'the text' : text.slice(offset, offset + length)} in line ${line + 1}`;
}

/** An opener may belong at the start of the next token's line, or above it. */
function* openings(
  text: string,
  kind: Opener,
  last: PlacedToken | undefined,
  next: PlacedToken,
): Generator<Omit<Splice, 'index' | 'meaning'>> {
  const followsKey = last?.kind === ':';
  const guess = (edit: TextEdit): Guess => ({
    message: `An opening ${nounOf(kind)} is missing before this.`,
    mark: markOf(next),
    title: `Add the ${kind} before ${placeOf(text, next)}`,
    edit,
  });
  const penalty = followsKey || kind === '{' ? 0 : 0.25;
  const added = [
    { ...next, kind },
    { ...next, startsLine: false },
  ];
  yield { removed: 1, added, penalty, guess: () => guess(insert(next.offset, kind)) };
  if (!next.startsLine) return;

  const above = (): TextEdit => {
    const from = last ? endOf(last) : 0;
    const inner = indentAt(text, next.offset);
    const indent = followsKey ? indentAt(text, last.offset) : last ? inner.replace(indentUnit(text), '') : '';
    const emptied = text.slice(from, next.offset).includes('/*')
      ? undefined
      : emptiedLine(text, from, next.offset, indent);
    if (emptied !== undefined) return insert(emptied, kind);
    if (followsKey) return text[from] === ' ' ? insert(from + 1, kind) : insert(from, ` ${kind}`);
    return last
      ? insert(afterRemarks(text, from), lineEnd(text) + indent + kind)
      : insert(0, kind + lineEnd(text));
  };
  const opener = {
    ...next,
    kind,
    line: next.line - 1,
    startsLine: false,
    indent: followsKey ? last.indent : NaN,
  };
  yield { removed: 0, added: [opener], penalty, guess: () => guess(above()) };
}
