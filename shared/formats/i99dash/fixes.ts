import { parseCssColor } from '../../color/css';
import { formatHex, parseLooseHex, type AlphaOrder } from '../../color/hex';
import type { Rgba } from '../../color/rgba';
import type { JsonValue } from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import type { QuickFix } from '../../theme/diagnostic';
import { containedPath } from '../../theme/files';
import { keepsLetters } from '../../theme/fix-safety';
import { pictureTypeOfName } from '../../theme/picture-info';
import { slugify } from '../../wording';
import { replaceWith } from '../contract/schema-findings';
import { COLOR_POINTERS } from './tokens';

/** The language that a text is taken to be in, by the first of these scripts that it has. */
const LANGUAGES = Object.entries({
  ar: /\p{sc=Arabic}/u,
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  ko: /\p{sc=Hangul}/u,
  zh: /\p{sc=Han}/u,
  ru: /\p{sc=Cyrillic}/u,
  th: /\p{sc=Thai}/u,
  he: /\p{sc=Hebrew}/u,
  en: /^[\P{L}\p{sc=Latin}]*$/u,
});

/** Ways to mend a value that the schema refuses. */
export function fixesFor(pointer: Pointer, value: JsonValue): QuickFix[] {
  if (typeof value !== 'string') return [];
  if (COLOR_POINTERS.includes(pointer)) return colorFixes(pointer, value);
  if (pointer === '/name' || pointer === '/description')
    return LANGUAGES.filter(([, script]) => script.test(value))
      .slice(0, 1)
      .map(([code]) => replaceWith(pointer, { [code]: value }));
  const better = betterText(pointer, value);
  return better && better !== value ? [replaceWith(pointer, better)] : [];
}

function betterText(pointer: Pointer, text: string): string | undefined {
  if (pointer === '/id' || pointer.startsWith('/tags/')) {
    const slug = slugify(text).slice(0, pointer === '/id' ? 64 : 24);
    return keepsLetters(text, slug) ? slug : undefined;
  }
  const path = pictureTypeOfName(text) && !text.includes('://') && containedPath(text.replaceAll('\\', '/'));
  return path ? `./${path}` : undefined;
}

export function opacityOf(color: Rgba): string {
  return `${Math.round(color.alpha * 100)}% opaque`;
}

/** The text read with its alpha in that place, rewritten the car's way. */
export function readingFix(pointer: Pointer, color: Rgba, order: AlphaOrder): QuickFix {
  const hex = formatHex(color, 'first');
  const how = order === 'last' ? 'as CSS, alpha last' : 'alpha first';
  return replaceWith(pointer, hex, `Read ${how}: ${hex} (${opacityOf(color)})`);
}

function colorFixes(pointer: Pointer, text: string): QuickFix[] {
  const [first, last] = [parseLooseHex(text, 'first'), parseLooseHex(text, 'last')];
  // Four or eight digits can mean two colours, and only the designer knows which.
  if (first && last && formatHex(first, 'first') !== formatHex(last, 'first')) {
    return [readingFix(pointer, first, 'first'), readingFix(pointer, last, 'last')];
  }
  const color = first ?? parseCssColor(text);
  return color ? [replaceWith(pointer, formatHex(color, 'first'))] : [];
}
