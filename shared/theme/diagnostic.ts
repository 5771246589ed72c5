import type { JsonChange } from '../document/json-edit';
import type { Pointer, Source } from '../document/pointer';
import type { TextPosition, TextRange } from '../document/text';
import type { PictureSlot } from './picture-slot';

/** `error`: the target refuses it or it cannot work. `warning`: probably a mistake. `hint`: the rest. */
export type Severity = 'error' | 'warning' | 'hint';

/** Says what to change rather than where, so it still applies after the text has moved. */
export type QuickFix = { title: string } & (
  { changes: readonly JsonChange[] } | { saveAsUtf8: true } | { refit: Refit }
);

/** Fits the picture at `path` to the slot as a new file, and names that at the pointer. */
export interface Refit {
  path: string;
  slot: PictureSlot;
  pointer: Pointer;
}

export interface Diagnostic extends Source, TextPosition {
  severity: Severity;
  /** Reads `area/name`. Only the schema's verdicts start with `schema/`. */
  code: string;
  message: string;
  range: TextRange;
  fixes: readonly QuickFix[];
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function isSyntaxError(diagnostic: Diagnostic): boolean {
  return diagnostic.code === 'json/syntax' && isError(diagnostic);
}

export function countBySeverity(
  diagnostics: readonly Pick<Diagnostic, 'severity'>[],
): Record<Severity, number> {
  const counts = { error: 0, warning: 0, hint: 0 };
  for (const { severity } of diagnostics) counts[severity]++;
  return counts;
}
