// Names the first slip in a text that is not JSON, and the ways to mend it. Each guess is tried, and those
// that let the reading go furthest are kept.
import { applyEdits, editBetween, endOf, type TextEdit, type TextRange } from '../text';
import { bracketGuesses } from './brackets';
import { START, stepsOnLine, stopIn, type Guess, type Place, type Stop } from './grammar';
import { punctuationGuesses } from './punctuation';
import { longerTextGuesses, quoteGuesses } from './quotes';
import { bareKeyGuesses, bareValueGuesses } from './words';

export interface Slip {
  range: TextRange;
  message: string;
  /** The likeliest first. Their titles differ. */
  repairs: readonly { title: string; edit: TextEdit }[];
}

/** With more readings than this, the designer is better served by the place alone. */
const MOST_READINGS = 3;
/** Mending every slip copies the text for each, so it is offered up to so many slips times characters. */
const MOST_COPIED = 40_000_000;
/** A slip that is not plain to see takes many tries, and after so many the guessing has probably gone astray. */
const MOST_DOUBTS = 100;
/** A search for brackets reads the whole text many times. */
const MOST_BRACKET_SEARCHES = 8;

/** Undefined where the text is JSON, and where nothing is known beyond the parser's own complaint. */
export function findSlip(text: string): Slip | undefined {
  const stop = stopIn(text, START);
  if (!stop) return undefined;
  const guesses = bestGuesses(stop, START, bracketGuesses);
  const [first] = guesses;
  if (!first) return missingValue(stop);
  if (guesses.length > MOST_READINGS) return undefined;
  const repairs = guesses.map(({ title, edit }, index) => ({
    title: guesses.findIndex((other) => other.title === title) < index ? `${title} (${index + 1})` : title,
    edit,
  }));
  return { range: first.mark, message: first.message, repairs: [...repairs, ...mendAll(text, guesses)] };
}

/** @param from A place before the stop, for when its trail is empty. */
function bestGuesses(stop: Stop, from: Place, brackets: typeof bracketGuesses): Guess[] {
  const { text, at, trail } = stop;
  let [best, furthest]: [Guess[], number] = [[], -1];
  const attempt = (guesses: readonly Guess[], start: Place, areTried = false): void => {
    for (const guess of guesses) {
      const { edit } = guess;
      const next = stopIn(applyEdits(text, [edit]), start);
      const reached = next ? next.at.offset - edit.content.length + edit.length : Infinity;
      const holds = guess.isSure === true || areTried || reached > Math.max(at.offset, endOf(edit) - 1);
      if (!holds || reached < furthest) continue;
      if (reached > furthest) [best, furthest] = [[], reached];
      best.push(guess);
    }
  };
  const near = trail[0] ?? from;
  const signs = [...punctuationGuesses(stop), ...bareKeyGuesses(stop)];
  attempt([...signs, ...quoteGuesses(stop)], near);
  if (!signs.some(({ isSure }) => isSure) && furthest < Infinity)
    attempt([...bareValueGuesses(stop), ...longerTextGuesses(stop)], near);
  if (furthest < Infinity && !best.some(({ isSure }) => isSure)) attempt(brackets(stop), START, true);
  const results = best.map(({ edit }) => applyEdits(text, [edit]));
  return best.filter((_, index) => results.indexOf(results[index] ?? '') === index);
}

/** One repair for all of a text's slips, where there are several and each has one reading. */
function mendAll(text: string, first: readonly Guess[]): Slip['repairs'] {
  let [mended, guesses, from, searches, doubts] = [text, first, START, 0, 0];
  const brackets = (stop: Stop): Guess[] => (searches++ < MOST_BRACKET_SEARCHES ? bracketGuesses(stop) : []);
  for (let slips = 1; slips * text.length < MOST_COPIED; slips++) {
    const [guess, rival] = guesses.filter(({ isUnlikely }) => !isUnlikely);
    if (!guess || rival || (!guess.isSure && doubts++ === MOST_DOUBTS)) break;
    const before = mended;
    mended = applyEdits(before, [guess.edit]);
    if (guess.edit.offset < from.offset) from = START;
    const stop = stopIn(mended, from);
    if (!stop)
      return slips === 1 ? [] : [{ title: `Mend all ${slips} slips`, edit: editBetween(text, mended) }];
    from = stop.trail[0] ?? from;
    guesses = bestGuesses(stop, from, brackets);
  }
  return [];
}

/** A key with nothing after it takes the next line's key for its value, and the parser blames that line. */
function missingValue(stop: Stop): Slip | undefined {
  const [key, colon] = stop.trail.slice(-3);
  if (stop.at.kind !== ':' || !key || colon?.kind !== ':' || stepsOnLine(stop).length !== 2) return undefined;
  const range = { offset: key.offset, length: endOf(colon) - key.offset };
  return { range, message: 'A value is missing after this key.', repairs: [] };
}
