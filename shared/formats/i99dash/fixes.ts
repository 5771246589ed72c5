import { parseCssColor } from '../../color/css';
import { formatHex, parseLooseHex, type AlphaOrder } from '../../color/hex';
import type { Rgba } from '../../color/rgba';
import type { JsonValue } from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import type { QuickFix } from '../../theme/diagnostic';
import { containedPath } from '../../theme/files';
import { pictureTypeOfName } from '../../theme/picture-info';
import { slugify } from '../../wording';
import { replaceWith } from '../contract/schema-findings';
import { COLOR_POINTERS } from './tokens';

/** Ways to mend a value that the schema refuses. */
export function fixesFor(pointer: Pointer, value: JsonValue): QuickFix[] {
  if (typeof value !== 'string') return [];
  if (COLOR_POINTERS.includes(pointer)) return colorFixes(pointer, value);
  if (pointer === '/name' || pointer === '/description') return [replaceWith(pointer, { en: value })];
  const better = betterText(pointer, value);
  return better && better !== value ? [replaceWith(pointer, better)] : [];
}

function betterText(pointer: Pointer, text: string): string | undefined {
  if (pointer === '/id') return slugify(text).slice(0, 64);
  if (pointer.startsWith('/tags/')) return slugify(text).slice(0, 24);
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
