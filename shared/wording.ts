import { KB, MB } from './limits';

/** Groups thousands without Intl, whose start-up alone would cost `check` a third of its time. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatBytes(bytes: number): string {
  if (bytes < KB) return count(bytes, 'byte');
  const [amount, unit] =
    bytes < MB ? [bytes / KB, 'KB'] : bytes < KB * MB ? [bytes / MB, 'MB'] : [bytes / KB / MB, 'GB'];
  return `${Number(amount.toFixed(1))} ${unit}`;
}

export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `a, b or c` */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  const last = items.at(-1) ?? '';
  return items.length < 2 ? last : `${items.slice(0, -1).join(', ')} ${conjunction} ${last}`;
}

/** `a, b and c`, or the first dozen and how many more. */
export function fewOf(items: readonly string[], most = 12): string {
  return listOf(
    items.length > most ? [...items.slice(0, most), `${formatNumber(items.length - most)} more`] : items,
    'and',
  );
}

/** Odd spaces, marks with no width, and accents that stand apart from their letter: all look like something else. */
const UNSEEN = /[\u0300-\u036f\p{Cc}\p{Cf}]|(?! )\p{Z}/gu;

function escaped(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A value as it would stand in JSON, with what cannot be seen spelt out, and cut short so that it cannot swamp a message. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value).replace(UNSEEN, escaped);
  return text.length > 64 ? `${text.slice(0, 60)}…` : text;
}

/** Lower-case letters, digits and single hyphens; empty when nothing of that kind is in the text. */
export function slugify(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');
}

/** Names one or two, and counts more. */
export function someFiles(paths: readonly string[]): string {
  return paths.length > 2 ? count(paths.length, 'file') : paths.join(' and ');
}
