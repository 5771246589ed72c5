import { westernDigits, type Reading } from '../typed-number';
import { hexFault, parseLooseHex, type AlphaOrder } from './hex';
import type { Rgba } from './rgba';
import { parseWebColor } from './web';

/** A colour as it is typed or pasted into a field: hex, or anything that CSS writes. */
export function readColor(typed: string, order: AlphaOrder): Reading<Rgba> {
  const text = westernDigits(typed)
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/;$/, '')
    .replace(/^(["'])(.*)\1$/, '$2');
  const fault = hexFault(text, order) ?? functionFault(text);
  if (fault !== undefined) return { fault };
  const value = parseLooseHex(text, order) ?? decimalWithAlpha(text) ?? parseWebColor(text);
  if (!value) return { fault: 'Type a colour such as #0A84FF, rgb(10, 132, 255) or teal.' };
  return value.alpha < 1 && order === 'none' ? { fault: 'This colour cannot have an opacity.' } : { value };
}

/** `R,G,B,A`, as the `decimal` notation writes it. */
function decimalWithAlpha(text: string): Rgba | undefined {
  const [, channels = '', alpha] = /^(\d+ *, *\d+ *, *\d+) *, *(\d+)$/.exec(text) ?? [];
  const color = Number(alpha) <= 255 ? parseWebColor(channels) : undefined;
  return color && { ...color, alpha: Number(alpha) / 255 };
}

/** CSS closes an open bracket and clips a channel without a word. */
function functionFault(text: string): string | undefined {
  if (text.includes('(') && !text.endsWith(')')) return 'The closing bracket ) is missing.';
  const parts = Array.from(text.matchAll(/(-?\d*\.?\d+)(%?)/g), ([, digits, percent]) => ({
    number: Number(digits),
    isPercent: percent !== '',
  }));
  const isPast = ({ number, isPercent }: (typeof parts)[number], most: number): boolean =>
    number < 0 || number > (isPercent ? 100 : most);
  if (/^(rgba?\(|\d+ *,)/i.test(text) && parts.slice(0, 3).some((part) => isPast(part, 255)))
    return 'Red, green and blue run from 0 to 255.';
  if (/^(hsla?|hwb)\(/i.test(text) && parts.slice(1, 3).some((part) => isPast(part, 100)))
    return 'The two values after the hue run from 0 to 100%.';
  return parts[3] && text.includes('(') && isPast(parts[3], 1)
    ? 'An opacity runs from 0 to 1, or to 100%.'
    : undefined;
}
