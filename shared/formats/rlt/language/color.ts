import { parseHex } from '../../../color/hex';
import type { Rgba } from '../../../color/rgba';

const DECIMAL = /^(\d{1,3}) *, *(\d{1,3}) *, *(\d{1,3})(?: *, *(\d{1,3}))?$/;

/** Hex has its alpha first and may lack the `#`. Decimal `R,G,B,A` has it last. */
export function parseColor(written: string): Rgba | undefined {
  const text = written.trim();
  const match = DECIMAL.exec(text);
  if (!match) return parseHex(`#${text.replace(/^#+/, '')}`, 'first');
  const channel = (index: number): number => Number(match[index] ?? 255);
  if ([1, 2, 3, 4].some((index) => channel(index) > 255)) return undefined;
  return { red: channel(1), green: channel(2), blue: channel(3), alpha: channel(4) / 255 };
}
