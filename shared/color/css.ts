import { colorsNamed } from 'culori/fn';
import { parseHex } from './hex';
import type { Rgba } from './rgba';

const RGB_FUNCTION = /^rgba?\( *(\d{1,3})[ ,]+(\d{1,3})[ ,]+(\d{1,3})(?:[ ,/]+(\d*\.?\d+)(%?))? *\)$/;

/** Reads a colour's name or `rgb()`, the CSS forms that designers paste where hex belongs. */
export function parseCssColor(text: string): Rgba | undefined {
  const plain = text.trim().toLowerCase();
  if (plain === 'transparent') return { red: 0, green: 0, blue: 0, alpha: 0 };
  if (Object.hasOwn(colorsNamed, plain)) {
    const value = colorsNamed[plain as keyof typeof colorsNamed];
    return parseHex(`#${value.toString(16).padStart(6, '0')}`, 'last');
  }
  const match = RGB_FUNCTION.exec(plain);
  if (!match) return undefined;
  const channel = (index: number): number => Number(match[index]);
  const alpha = Number(match[4] ?? 1) / (match[5] ? 100 : 1);
  // A browser would clip these, but here they are more likely mistyped.
  if (alpha > 1 || [1, 2, 3].some((index) => channel(index) > 255)) return undefined;
  return { red: channel(1), green: channel(2), blue: channel(3), alpha };
}
