import type { JsonChange } from '../../shared/document/json-edit';
import type { JsonValue } from '../../shared/document/json-value';
import { changesFor, type Control } from '../../shared/formats/contract/controls';
import { viewingChangeFor } from '../../shared/formats/contract/viewing';
import type { QuickFix } from '../../shared/theme/diagnostic';
import type { FileEdit } from '../../shared/theme/edit';
import type { Contents } from './buffers';
import { closeFile, showFile, useTabs } from '../features/code/tabs-store';
import { notifyFailure } from '../platform/notices/notices';
import { setViewing } from './viewing';
import { checkNow, refreshControls } from './analysis';
import { useSelection } from './selection';
import { currentFiles, currentSession } from './theme-store';

/** Edits that share one gesture, such as a drag or a run of typing, undo as one step. */
export type Gesture = symbol;

/** @returns False when they could not be made, and the designer has been told why. */
export function editFiles(edits: readonly FileEdit[], gesture?: Gesture): boolean {
  try {
    currentSession().buffers.apply(edits, gesture);
  } catch (error) {
    checkNow();
    notifyFailure(error);
    return false;
  }
  if (gesture) refreshControls();
  else checkNow();
  return true;
}

export function editFile(file: string, changes: readonly JsonChange[], gesture?: Gesture): boolean {
  return editFiles([{ file, changes }], gesture);
}

/** Without a value, takes the key out. */
export function setControl(control: Control, value: JsonValue | undefined, gesture?: Gesture): void {
  useSelection.setState({ isOutlined: false });
  if (control.setsViewing) setViewing(viewingChangeFor(control.setsViewing, value));
  else editFile(control.source.file, changesFor(control, value), gesture);
}

export function applyFix(file: string, fix: QuickFix): void {
  if ('changes' in fix) {
    editFile(file, fix.changes);
    return;
  }
  currentSession().buffers.setEncoding(file, 'utf-8');
  checkNow();
}

/** Sets or deletes whole files, as one undo step. */
export function replaceFiles(contents: Contents): void {
  currentSession().buffers.replace(contents);
  showChanged([]);
}

export function stepHistory(direction: 'undo' | 'redo'): void {
  showChanged(currentSession().buffers.step(direction));
}

/** Brings a changed file into view, so that no step goes unseen. */
function showChanged(changed: readonly string[]): void {
  for (const path of useTabs.getState().open) if (!currentFiles().has(path)) closeFile(path);
  const { active } = useTabs.getState();
  if (active === undefined || (changed[0] !== undefined && !changed.includes(active)))
    showFile(changed[0] ?? currentSession().manifest, 'passing');
  checkNow();
}
