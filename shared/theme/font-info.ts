/** How far a font reaches above and below its baseline, in ems. Both are positive. */
export interface FontInfo {
  ascent: number;
  descent: number;
  /** The one that the font states of itself. With its length, it tells fonts apart on any machine. */
  checksum?: number;
}

const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO'];
const WINDOWS = 3;
/** The typographic family, and then the older one, which may end in a weight. */
const FAMILY_NAMES = [16, 1];

export function isFontName(path: string): boolean {
  return /\.(ttf|otf)$/i.test(path);
}

/** Where each table starts, by its tag. */
function tablesOf(bytes: Uint8Array, view: DataView): Map<string, number> {
  const tagAt = (offset: number): string => String.fromCharCode(...bytes.subarray(offset, offset + 4));
  const tables = new Map<string, number>();
  if (bytes.length < 12 || !SIGNATURES.includes(tagAt(0))) return tables;
  const directoryEnd = Math.min(12 + 16 * view.getUint16(4), bytes.length);
  for (let record = 12; record + 16 <= directoryEnd; record += 16) {
    tables.set(tagAt(record), view.getUint32(record + 8));
  }
  return tables;
}

/** Reads the `head` and `hhea` tables, since canvases differ in which metrics they report. */
export function inspectFont(bytes: Uint8Array): FontInfo | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const tables = tablesOf(bytes, view);
  const [head = Infinity, hhea = Infinity] = [tables.get('head'), tables.get('hhea')];
  if (head + 20 > bytes.length || hhea + 8 > bytes.length) return undefined;
  const unitsPerEm = view.getUint16(head + 18);
  const ems = (offset: number): number => Math.abs(view.getInt16(hhea + offset)) / unitsPerEm;
  return unitsPerEm > 0 ? { ascent: ems(4), descent: ems(6), checksum: view.getUint32(head + 8) } : undefined;
}

/** The family that a font's `name` table gives for Windows, which nearly every font has. */
export function fontFamilyOf(bytes: Uint8Array): string | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const table = tablesOf(bytes, view).get('name') ?? Infinity;
  if (table + 6 > bytes.length) return undefined;
  const end = Math.min(table + 6 + 12 * view.getUint16(table + 2), bytes.length);
  const names = new Map<number, string>();
  for (let record = table + 6; record + 12 <= end; record += 12) {
    const id = view.getUint16(record + 6);
    if (view.getUint16(record) !== WINDOWS || names.has(id) || !FAMILY_NAMES.includes(id)) continue;
    const start = table + view.getUint16(table + 4) + view.getUint16(record + 10);
    names.set(
      id,
      new TextDecoder('utf-16be').decode(bytes.subarray(start, start + view.getUint16(record + 8))),
    );
  }
  return FAMILY_NAMES.map((id) => names.get(id)?.trim()).find(Boolean);
}
