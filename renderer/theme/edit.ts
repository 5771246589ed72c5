import type { JsonChange } from '../../shared/document/json-edit';
import type { JsonValue } from '../../shared/document/json-value';
import { StudioError } from '../../shared/errors';
import { changesFor, type Control } from '../../shared/formats/controls';
import type { QuickFix } from '../../shared/theme/diagnostic';
import { notifyFailure } from '../notices/notices';
import { checkNow, refreshControls } from './analysis';
import { useSelection } from './selection';
import { currentSession } from './theme-store';

/** Edits that share one gesture, such as a drag or a run of typing, undo as one step. */
export type Gesture = symbol;

/** @returns False when the text does not parse, and so was left alone. */
export function editFile(file: string, changes: readonly JsonChange[], gesture?: Gesture): boolean {
  const isApplied = currentSession().buffers.change(file, changes, gesture);
  if (isApplied && gesture) refreshControls();
  else checkNow();
  if (!isApplied) notifyFailure(new StudioError('json/syntax', `Fix the syntax error in ${file} first.`));
  return isApplied;
}

/** Without a value, takes the key out. */
export function setControl(control: Control, value: JsonValue | undefined, gesture?: Gesture): void {
  useSelection.setState({ isOutlined: false });
  editFile(control.source.file, changesFor(control, value), gesture);
}

export function applyFix(file: string, fix: QuickFix): void {
  if ('changes' in fix) {
    editFile(file, fix.changes);
    return;
  }
  currentSession().buffers.setEncoding(file, 'utf-8');
  checkNow();
}

export function stepHistory(direction: 'undo' | 'redo'): void {
  currentSession().buffers.step(direction);
  checkNow();
}
