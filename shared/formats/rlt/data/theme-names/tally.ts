import { formatHex } from '../../../../color/hex';
import { foldName } from '../../../../theme/unicode-names';
import { parseColor } from '../../language/color';
import { fieldOf, keepsCase, LONGEST_NAME, matcherFor, type NameField } from './fields';

export interface FoundName {
  text: string;
  /** How many of the theme's patterns it serves. */
  uses: number;
  /** A key matches in one letter case only, so the text must stay as it is. */
  isExact: boolean;
  /** False for a logo's name: without that file, a stand-in is drawn. */
  isNeeded: boolean;
  /** The names that it shares a file's name with, folded. */
  partners: string[];
  /** As RRGGBB, where a variable or a key gives it one. */
  color?: string;
}

/** For each field, the best served names first. */
export type FoundNames = Partial<Record<NameField, FoundName[]>>;

/** What a theme calls the picture for everyone else. */
const NOBODY =
  /(^|[ _-])(default|unknown|none|null|blank|base|neutral|reserves?|placeholder|fallback|generic|empty|template|other)($|[ _-])|__|^[ _-]|[ _-]$|^$/i;

/** Counts, for each name, the patterns that it serves. */
export class Tally {
  private readonly byField = new Map<NameField, Map<string, { name: FoundName; patterns: Set<string> }>>();

  match(pattern: string, whole: string, { value = '', isKey = false } = {}): void {
    if (whole.length > LONGEST_NAME) return;
    const { marks, expression } = matcherFor(pattern);
    const [, ...parts] = expression.exec(whole) ?? [];
    const named = parts.filter((_, index) => fieldOf(marks[index] ?? ''));
    for (const [index, text] of parts.entries()) {
      const mark = marks[index] ?? '';
      const field = fieldOf(mark);
      const name = field && this.add(field, text, pattern);
      if (!name) continue;
      if (isKey && keepsCase(mark)) Object.assign(name, { text, isExact: true });
      name.partners.push(...named.filter((other) => other !== text).map(foldName));
      const color = /^#?[\da-f]{6,8}$/i.test(value) ? parseColor(value) : undefined;
      if (color && !/text|fore|font|second/i.test(pattern)) name.color ??= formatHex(color, 'none').slice(1);
    }
  }

  add(field: NameField, text: string, pattern: string, isNeeded = true): FoundName | undefined {
    if (NOBODY.test(text)) return undefined;
    const names = this.byField.get(field) ?? new Map<string, { name: FoundName; patterns: Set<string> }>();
    const key = foldName(text);
    const entry = names.get(key) ?? {
      name: { text, uses: 0, isExact: false, isNeeded, partners: [] },
      patterns: new Set(),
    };
    this.byField.set(field, names.set(key, entry));
    entry.name.uses = entry.patterns.add(pattern).size;
    if (!entry.name.isExact && capitalsIn(text) > capitalsIn(entry.name.text)) entry.name.text = text;
    return entry.name;
  }

  /** A name that serves under half as many patterns as the best is a leftover. */
  names(): FoundNames {
    const found: FoundNames = {};
    for (const [field, names] of this.byField) {
      const ranked = Array.from(names.values(), ({ name }) => name).sort(
        (a, b) => b.uses - a.uses || (a.text.toLowerCase() < b.text.toLowerCase() ? -1 : 1),
      );
      found[field] = ranked.filter(({ uses }) => 2 * uses >= (ranked[0]?.uses ?? 0));
    }
    return found;
  }
}

/** Of two spellings, the one with more capitals among small letters is the more careful. */
function capitalsIn(text: string): number {
  return text === text.toUpperCase() ? 0 : text.replace(/\P{Lu}/gu, '').length;
}
