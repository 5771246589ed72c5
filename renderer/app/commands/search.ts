// Finds and ranks what the command search lists.
import { closestWord } from '../../../shared/spelling';
import { FILLERS, spellingsOf, synonymsOf } from './vocabulary';

export interface Searchable {
  label: string;
  /** Other words for it, which are not shown. */
  keywords?: string;
  /** What is said about it. A word from here counts least. */
  help?: string;
  /** It goes before a setting that matches as well. */
  isCommand?: boolean;
}

type Field = 'label' | 'keywords' | 'help';
/** Each field's words, with a space on both sides of each. */
type Row<Item> = Record<Field, string> & { item: Item };

/** One way in which a typed word can be found. */
interface Test {
  field: Field;
  pattern: RegExp;
  score: number;
}

/** In lower case and without accents. `cardRadius`, `card-radius` and `card.radius` are two words each. */
function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 ')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

const spaced = (text = ''): string => ` ${wordsOf(text).join(' ')} `;

/** The best first. */
function testsFor(word: string): Test[] {
  const own = spellingsOf(word).join('|');
  const others = synonymsOf(word).join('|');
  const tests: [Field, string | false, number][] = [
    ['label', ` (${own})s? `, 10],
    ['keywords', ` (${own})s? `, 8],
    ['label', ` (${own})`, 7],
    ['label', others !== '' && ` (${others})s? `, 6],
    ['keywords', ` (${own})`, 5],
    ['keywords', others !== '' && ` (${others})s? `, 4],
    // Within a word or across two, as `cardradius` is. In a script without spaces, one letter may be a word.
    ['label', !/^[a-z]{1,2}$/.test(word) && Array.from(word).join(' ?'), 3],
    ['help', word.length > 3 && ` (${own})`, 1],
  ];
  return tests.flatMap(([field, source, score]) =>
    source ? { field, pattern: new RegExp(source), score } : [],
  );
}

export class SearchIndex<Item extends Searchable> {
  private indexed: Row<Item>[] | undefined;

  constructor(private readonly items: readonly Item[]) {}

  /** Made at the first key, so that opening the search does not wait for it. */
  private get rows(): Row<Item>[] {
    return (this.indexed ??= this.items.map((item) => ({
      item,
      label: spaced(item.label),
      keywords: spaced(item.keywords),
      help: spaced(item.help),
    })));
  }

  /** What has all the words, in any order. Where nothing has, a mistyped word is corrected. */
  find(query: string): readonly Item[] {
    if (query.trim() === '') return this.items;
    const words = wordsOf(query);
    const found = this.ranked(words);
    return found.length > 0 ? found : this.ranked(words.map((word) => this.corrected(word)));
  }

  private ranked(words: readonly string[]): Item[] {
    if (words.length === 0) return [];
    const isAllFillers = words.every((word) => FILLERS.has(word));
    const terms = words.map((word) => ({
      tests: testsFor(word),
      isNeeded: isAllFillers || !FILLERS.has(word),
    }));
    const phrase = ` ${words.join(' ')} `;
    const scoreOf = (row: Row<Item>): number => {
      let total = 0;
      for (const { tests, isNeeded } of terms) {
        const score = tests.find(({ field, pattern }) => pattern.test(row[field]))?.score ?? 0;
        if (score === 0 && isNeeded) return 0;
        total += isNeeded ? score : score / 4;
      }
      if (row.label === phrase) return total + 100;
      const isInOrder =
        words.length > 1 && (row.label.includes(phrase.trimEnd()) || row.keywords.includes(phrase));
      // Of two that match alike, the shorter has less that was not asked for.
      return total + (isInOrder ? 3 : 0) + (row.item.isCommand ? 1 : 0) + 1 / row.label.length;
    };
    return this.rows
      .map((row) => ({ item: row.item, score: scoreOf(row) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ item }) => item);
  }

  private corrected(word: string): string {
    if (!/^\p{L}{4,}$/u.test(word) || FILLERS.has(word) || this.ranked([word]).length > 0) return word;
    const known = new Set(this.rows.flatMap(({ label, keywords }) => (label + keywords).split(' ')));
    const alike = [...known].filter((other) => other.startsWith(word.charAt(0)));
    return closestWord(word, alike) ?? word;
  }
}
