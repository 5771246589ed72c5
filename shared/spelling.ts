// "Did you mean…?"
import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 300;
/** Enough for every name of a large theme to be misspelt once. */
const MOST_COMPARISONS = 50_000;

const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
const lettersOf = (text: string): string => Array.from(text).sort().join('');

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function closestWord(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = fold(word);
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const tolerated = Math.min(3, Math.round(candidate.length / 3));
    if (Math.abs(known.length - typed.length) > tolerated) continue;
    const steps = distance(typed, known);
    // Two swapped letters are one slip of the fingers.
    const edits = steps === 2 && lettersOf(typed) === lettersOf(known) ? 1 : steps;
    if (edits <= tolerated && edits < (best?.edits ?? Infinity)) best = { candidate, edits };
  }
  return best?.candidate;
}

/** Comparing each of a theme's unknown names with all its known ones would take time in the square of its size. */
export class SuggestionBudget {
  private left = MOST_COMPARISONS;

  /** The names to compare a word with. Once the budget is spent there are none, and they are not listed. */
  candidates(list: () => Iterable<string>): string[] {
    const names = this.left > 0 ? [...list()] : [];
    this.left -= names.length;
    return names;
  }
}
