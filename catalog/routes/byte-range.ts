import type { ByteRange } from '../storage/blobs';

/**
 * Reads a `Range` header for a file of this length.
 * @returns Undefined where the whole file is to be sent: for no header, a malformed one, another unit or several ranges.
 */
export function parseRange(
  header: string | undefined,
  bytes: number,
): ByteRange | 'unsatisfiable' | undefined {
  const [, first = '', last = ''] = /^bytes=[ \t]*(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const start = first ? Number(first) : Math.max(0, bytes - Number(last));
  const end = first && last ? Math.min(bytes, Number(last) + 1) : bytes;
  return start < end ? { start, end } : 'unsatisfiable';
}
