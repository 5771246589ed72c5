import type { TextRange } from '../document/text';
import type { TextFile } from '../theme/files';

/**
 * Whose colours a stylesheet holds: the theme's, those that the target shows where a theme sets none, those that the
 * studio made up to fill a page, or the browser's.
 */
export type Origin = 'theme' | 'target' | 'placeholder' | 'browser';

/** One stylesheet of a page, as it is written. */
export interface Sheet {
  text: string;
  /** Absent for one that lies in the page's HTML. */
  file?: TextFile;
  origin: Origin;
  /** The at-rules that its `<link>` and the imports on the way put around it, outermost first. */
  conditions: readonly string[];
}

/** Why a colour cannot be told without a browser. */
export interface Doubt {
  /** A sentence, without its full stop. */
  cause: string;
  /** The text that causes it. */
  written: string;
  file?: TextFile;
  range?: TextRange;
  /** The variable that it is the value of. */
  variable?: string;
  /** The theme's colours are known, though not all that is painted with them. */
  isMinor?: boolean;
  /** It is about another setting than the one that is measured, so the measurement stands. */
  isAside?: boolean;
  /** The code under which the check reports the same cause. */
  checkedAs?: string;
}
