// A document's constants can hold those before them, and so double or deepen at every asset.
import { LIMITS, MB } from '../../../limits';
import type { Faults } from './faults';
import { textOf, type Value } from './value';

interface ValueSize {
  /** Roughly, as JSON. */
  bytes: number;
  depth: number;
}

const PUNCTUATION_BYTES = 4;

const valueSizes = new WeakMap<object, ValueSize>();
/** One reading of a theme or a document has one list of faults. */
const copiedBytes = new WeakMap<Faults, number>();

/** Counts a reference's copy of a constant, and reports the first that passes a limit. */
export function mayCopy(token: Value, { source }: Value, faults: Faults): boolean {
  const before = copiedBytes.get(faults) ?? 0;
  if (before === Infinity) return false;
  const { bytes, depth } = valueSizeOf(token);
  const isAllowed = before + bytes <= LIMITS.textBytes && depth <= LIMITS.jsonDepth;
  copiedBytes.set(faults, isAllowed ? before + bytes : Infinity);
  if (!isAllowed) {
    const limit = depth > LIMITS.jsonDepth ? `${LIMITS.jsonDepth} levels` : `${LIMITS.textBytes / MB} MB`;
    const message = `With its constants written out, this is over the limit of ${limit}.`;
    faults.list.push({ severity: 'error', code: 'limit/references', ...source, message });
  }
  return isAllowed;
}

function valueSizeOf(value: Value): ValueSize {
  const inside = value.members ?? value.items;
  if (!inside) return { bytes: PUNCTUATION_BYTES + (textOf(value)?.length ?? 0), depth: 0 };
  const known = valueSizes.get(inside);
  if (known) return known;
  const valueSize = { bytes: PUNCTUATION_BYTES, depth: 1 };
  for (const [key, child] of inside.entries()) {
    const { bytes, depth } = valueSizeOf(child);
    valueSize.bytes += String(key).length + bytes;
    valueSize.depth = Math.max(valueSize.depth, depth + 1);
  }
  valueSizes.set(inside, valueSize);
  return valueSize;
}
