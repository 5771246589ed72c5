import type { Gesture } from '../../document/undo-history';

interface Change {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

type Kind = 'letter' | 'space' | 'deletion' | 'other';

/** A letter may bring its closing quote or bracket along. */
const LETTER = /^\S{1,2}$/;

/** Divides typing into undo steps: a word with the space before it, a run of deleting, or one paste. */
export class Typing {
  private last: { kind: Kind; offset: number; gesture: Gesture } | undefined;

  gestureFor([change]: readonly Change[]): Gesture {
    const { rangeOffset = 0, rangeLength = 0, text = '' } = change ?? {};
    const kind: Kind =
      text === '' ? 'deletion' : LETTER.test(text) ? 'letter' : text.trim() === '' ? 'space' : 'other';
    const { last } = this;
    const isAdjacent = last && Math.abs(rangeOffset - last.offset) <= Math.max(1, rangeLength);
    const joins = kind !== 'other' && (kind === last?.kind || (kind === 'letter' && last?.kind === 'space'));
    const gesture = isAdjacent && joins ? last.gesture : Symbol('typing');
    this.last = { kind, offset: rangeOffset + text.length, gesture };
    return gesture;
  }
}
