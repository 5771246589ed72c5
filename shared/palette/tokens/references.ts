// Writing out values that refer to one another, and saying why one cannot be.
import { LIMITS } from '../../limits';

export type Resolved = { text: string } | { fault: string };

/** Values that each name another twice would otherwise double at every step. */
const LONGEST_VALUE = 4000;

export function missing(name: string): Resolved {
  return { fault: `It refers to ${name}, which the file does not define.` };
}

/** @param writeOut Gives one item's value, and calls `resolve` for each that it refers to. */
export function resolver<Item extends { name: string }>(
  writeOut: (item: Item, resolve: (other: Item) => Resolved) => Resolved,
): (item: Item) => Resolved {
  const known = new Map<Item, Resolved>();
  const open: Item[] = [];
  const resolve = (item: Item): Resolved => {
    const earlier = known.get(item);
    if (earlier) return earlier;
    if (open.includes(item)) {
      const circle = [...open.slice(open.indexOf(item)), item].map(({ name }) => name);
      return { fault: `Its references form a cycle: ${circle.join(' → ')}.` };
    }
    if (open.length >= LIMITS.nesting)
      return { fault: `Its references go deeper than the limit of ${LIMITS.nesting}.` };
    open.push(item);
    const written = writeOut(item, resolve);
    open.pop();
    const isLong = 'text' in written && written.text.length > LONGEST_VALUE;
    const result = isLong ? { text: '…' } : written;
    known.set(item, result);
    return result;
  };
  return resolve;
}
