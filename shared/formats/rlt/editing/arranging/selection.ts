// Follows blocks through an operation's edits, so that they stay selected.
import { sourceKey } from '../../../../document/pointer';
import type { EditBuilder, Mark } from '../../../../editing/edit-builder';
import type { Arranged } from '../../../contract/arranging';
import type { BlockChoice } from '../../../contract/blocks';
import { callersOf, type Subject } from './stage';

export function markOf(edit: EditBuilder, { entry }: Pick<Subject, 'entry'>): Mark {
  return edit.mark(entry.item.source);
}

/** @param route The component blocks that it lies in, then the block itself. */
export function choiceAt(edit: EditBuilder, route: readonly Mark[], copy: number): BlockChoice[] {
  const sources = route.map((mark) => edit.sourceOf(mark));
  return sources.slice(-1).map((source) => ({ source, id: sources.map(sourceKey).join('>'), copy }));
}

/** The edits, with blocks selected that lie in the same components as `near`. */
export function selecting(edit: EditBuilder, near: Subject, marks: readonly Mark[]): Arranged {
  const callers = callersOf(near.entry).map((entry) => markOf(edit, { entry }));
  return {
    edits: edit.edits(),
    selection: marks.flatMap((mark) => choiceAt(edit, [...callers, mark], near.copy)),
  };
}

/** The edits, with these blocks selected where they now stand. */
export function keeping(edit: EditBuilder, subjects: readonly Subject[]): Arranged {
  const selection = subjects.flatMap(({ entry, copy }) => {
    if (entry.type === 'layer') return { source: entry.item.source, id: entry.item.id };
    const route = [...callersOf(entry), entry].map((each) => markOf(edit, { entry: each }));
    return choiceAt(edit, route, copy);
  });
  return { edits: edit.edits(), selection };
}
