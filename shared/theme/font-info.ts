/** How far a font reaches above and below its baseline, in ems. Both are positive. */
export interface FontInfo {
  ascent: number;
  descent: number;
}

const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO'];

export function isFontName(path: string): boolean {
  return /\.(ttf|otf)$/i.test(path);
}

/** Reads the `head` and `hhea` tables, since canvases differ in which metrics they report. */
export function inspectFont(bytes: Uint8Array): FontInfo | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const tagAt = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  if (bytes.length < 12 || !SIGNATURES.includes(tagAt(0))) return undefined;

  const tables = new Map<string, number>();
  const directoryEnd = Math.min(12 + 16 * view.getUint16(4), bytes.length);
  for (let record = 12; record + 16 <= directoryEnd; record += 16) {
    tables.set(tagAt(record), view.getUint32(record + 8));
  }
  const [head = Infinity, hhea = Infinity] = [tables.get('head'), tables.get('hhea')];
  if (head + 20 > bytes.length || hhea + 8 > bytes.length) return undefined;
  const unitsPerEm = view.getUint16(head + 18);
  const ems = (offset: number): number => Math.abs(view.getInt16(hhea + offset)) / unitsPerEm;
  return unitsPerEm > 0 ? { ascent: ems(4), descent: ems(6) } : undefined;
}
