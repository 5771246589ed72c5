import { lastKey } from '../../../../document/pointer';
import type { Applied, Scope } from '../../layout/properties';

/** In a table's header: the `Header` that gives a text its words. A column without one has only a blank in its place. */
export function writtenHeader({ header }: Scope): Applied | undefined {
  return header && lastKey(header.source.pointer).toLowerCase() === 'header' ? header : undefined;
}
