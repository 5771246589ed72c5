import { formatHex, type AlphaOrder } from './hex';
import type { Rgba } from './rgba';

/** How a file writes a colour, which an edit keeps: `#RRGGBB`, the same without `#`, or `R,G,B` with an alpha to 255. */
export type ColorNotation = 'hex' | 'bare' | 'decimal';

export function notationOf(text: string): ColorNotation {
  if (text.includes(',')) return 'decimal';
  return /^\s*[0-9a-f]/i.test(text) ? 'bare' : 'hex';
}

export function formatColor(color: Rgba, order: AlphaOrder, notation: ColorNotation = 'hex'): string {
  if (notation !== 'decimal') return formatHex(color, order).slice(notation === 'bare' ? 1 : 0);
  const { red, green, blue, alpha } = color;
  return [red, green, blue, ...(alpha < 1 ? [alpha * 255] : [])].map(Math.round).join(',');
}
