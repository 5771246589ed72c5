import { count, quote } from '../wording';
import type { Rgba } from './rgba';

/** Where eight hex digits keep their alpha: Flutter and Android put it first, CSS last. Some formats have none. */
export type AlphaOrder = 'first' | 'last' | 'none';

/** Reads `#` and exactly six or eight digits. */
export function parseHex(text: string, order: AlphaOrder): Rgba | undefined {
  if (!/^#([0-9a-f]{6}|[0-9a-f]{8})$/i.test(text)) return undefined;
  const byte = (index: number): number => parseInt(text.slice(1 + index * 2, 3 + index * 2), 16);
  const hasAlpha = text.length === 9;
  if (hasAlpha && order === 'none') return undefined;
  const start = hasAlpha && order === 'first' ? 1 : 0;
  const alpha = hasAlpha ? byte(order === 'first' ? 0 : 3) / 255 : 1;
  return { red: byte(start), green: byte(start + 1), blue: byte(start + 2), alpha };
}

/** Also reads what people type: the short forms, no `#` or `0x` in its place, and blanks around. */
export function parseLooseHex(text: string, order: AlphaOrder): Rgba | undefined {
  const digits = text.trim().replace(/^(#|0x)/i, '');
  return parseHex(`#${digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits}`, order);
}

/** Six digits for an opaque colour, else eight. */
export function formatHex({ red, green, blue, alpha }: Rgba, order: AlphaOrder): string {
  const pair = (value: number): string => Math.round(value).toString(16).toUpperCase().padStart(2, '0');
  const channels = pair(red) + pair(green) + pair(blue);
  const opacity = pair(alpha * 255);
  if (opacity === 'FF' || order === 'none') return `#${channels}`;
  return order === 'first' ? `#${opacity}${channels}` : `#${channels}${opacity}`;
}

/**
 * Why a text that is typed as hex is no colour. Four digits count as six on their way.
 * Undefined for a good one, and for a text that is not hex at all, such as a name.
 */
export function hexFault(typed: string, order: AlphaOrder): string | undefined {
  const [, marked, bare] = /^(?:(?:#|0x)(.*)|([\da-f]+))$/i.exec(typed.trim()) ?? [];
  const digits = marked ?? bare;
  if (digits === undefined) return undefined;
  const [stray] = /[^\da-f]/iu.exec(digits) ?? [];
  if (stray !== undefined) return `${quote(stray)} is no hex digit. Those are 0 to 9 and A to F.`;
  const { length } = digits;
  if (length === 8 && order === 'none') return 'This colour cannot have an opacity. Type 6 digits.';
  if (length === 3 || length === 6 || length === 8) return undefined;
  return `This has ${count(length, 'digit')}. A colour has 6${order === 'none' ? '' : ', or 8 with its opacity'}.`;
}
