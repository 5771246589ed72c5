// Changes to a document that a control, a command or a gesture makes. Each is one undo step.
import type { JsonChange } from '../../shared/document/json-edit';
import type { JsonValue } from '../../shared/document/json-value';
import { editBetween } from '../../shared/document/text';
import { StudioError } from '../../shared/errors';
import { changesFor, type Control } from '../../shared/formats/contract/controls';
import { viewingChangeFor } from '../../shared/formats/contract/viewing';
import type { QuickFix, Refit } from '../../shared/theme/diagnostic';
import type { FileEdit } from '../../shared/theme/edit';
import { differingPaths, isOwn, jsonOf, textFileAt, type ThemeFiles } from '../../shared/theme/files';
import { losesContent } from '../../shared/theme/fix-safety';
import { atFreePath } from '../../shared/theme/free-path';
import { someFiles } from '../../shared/wording';
import { call } from '../platform/bridge';
import { inBackground, notifyFailure, notifyIn } from '../platform/notices/notices';
import { afterFrame } from '../platform/ui/frames';
import { keepAssets, readBytes } from './assets';
import type { ThemeDocument } from './theme-document';
import type { Contents, Gesture } from './undo-history';

interface EditOptions {
  gesture?: Gesture;
  /** Whole files to set or delete in the same step. See `keepAssets`. */
  contents?: Contents;
  /** The files that the edits were worked out from, where the designer has since spent time in a dialog. */
  basis?: ThemeFiles;
  /** The controls follow a frame after the picture. For edits that leave every pointer as it is. */
  paintsFirst?: boolean;
}

/** @returns False when they could not be made, and the designer has been told why. */
export function editFiles(doc: ThemeDocument, edits: readonly FileEdit[], options?: EditOptions): boolean {
  try {
    applyEdits(doc, edits, options);
    return true;
  } catch (error) {
    notifyFailure(error);
    return false;
  }
}

/** Throws why they cannot be made, for a form to show in its place. */
export function applyEdits(
  doc: ThemeDocument,
  edits: readonly FileEdit[],
  { gesture, contents, basis, paintsFirst }: EditOptions = {},
): void {
  try {
    if (basis) requireUnchanged(basis, doc.files);
    doc.buffers.edit(edits, gesture, contents);
  } finally {
    if (contents) closeMissingFiles(doc);
    // A gesture's values come too quickly to check each.
    if (gesture) doc.analysis.refreshControls();
    else if (paintsFirst) settleAfterPaint(doc);
    else doc.analysis.settle();
  }
}

function settleAfterPaint({ analysis }: ThemeDocument): void {
  analysis.repaint();
  afterFrame(() => {
    analysis.settle();
  });
}

function requireUnchanged(basis: ThemeFiles, files: ThemeFiles): void {
  const changed = differingPaths(basis, files).filter((path) => isOwn(path) && textFileAt(basis, path));
  if (changed.length > 0)
    throw new StudioError(
      'file/changed',
      `Nothing was done, since ${someFiles(changed)} changed meanwhile. Try again.`,
    );
}

export function editFile(
  doc: ThemeDocument,
  file: string,
  changes: readonly JsonChange[],
  gesture?: Gesture,
): boolean {
  return editFiles(doc, [{ file, changes }], { gesture });
}

/** Sets or deletes whole files. See `keepAssets`. */
export function replaceFiles(doc: ThemeDocument, contents: Contents): void {
  editFiles(doc, [], { contents });
}

/** Makes the files that were worked out from `basis` the document's. @returns False as `editFiles` does. */
export async function changeFiles(
  doc: ThemeDocument,
  basis: ThemeFiles,
  files: ThemeFiles,
): Promise<boolean> {
  const paths = differingPaths(basis, files);
  await keepAssets(doc, paths);
  return editFiles(doc, [], { basis, contents: new Map(paths.map((path) => [path, files.get(path)])) });
}

/** Without a value, takes the key out. */
export function setControl(
  doc: ThemeDocument,
  control: Control,
  value: JsonValue | undefined,
  gesture?: Gesture,
): void {
  doc.selection.set({ isOutlined: false });
  if (control.setsViewing) doc.display.changeViewing(viewingChangeFor(control.setsViewing, value));
  else editFile(doc, control.source.file, changesFor(control, value), gesture);
}

export function applyFix(doc: ThemeDocument, path: string, fix: QuickFix): void {
  const file = textFileAt(doc.files, path);
  if ('changes' in fix) {
    // The text may have changed since the fix was offered.
    if (file && fix.changes.some((change) => losesContent(jsonOf(file), change))) doc.analysis.settle();
    else editFile(doc, path, fix.changes);
  } else if ('refit' in fix) inBackground(doc.slowEdits.run(() => refit(doc, path, fix.refit)));
  else if (file) replaceFiles(doc, new Map([[path, { ...file, encoding: 'utf-8' }]]));
}

async function refit(doc: ThemeDocument, namedIn: string, { path, slot, pointer }: Refit): Promise<void> {
  const old = doc.files.get(path);
  if (!old) return;
  const stem = path.replace(/\.[^./]*$/, '');
  const bytes = await readBytes(doc.handle, old);
  const fitted = await call('storePicture', {
    theme: doc.handle,
    slot: { ...slot, stem },
    name: path,
    bytes,
  });
  const file = atFreePath(doc.files, fitted.file);
  const changes = [{ kind: 'set', pointer, value: slot.referencePrefix + file.path } as const];
  if (editFiles(doc, [{ file: namedIn, changes }], { contents: new Map([[file.path, file]]) }))
    notifyIn(doc, fitted.summary);
}

/** It brings a changed text into view, so that no step goes unseen. */
export function stepHistory(doc: ThemeDocument, direction: 'undo' | 'redo'): void {
  const before = doc.files;
  // The data pane shows its own note, while it is open.
  const shown = doc.panes.state.dataTable && doc.design.dataTables?.note.path;
  const texts = doc.buffers.step(direction).filter((path) => path !== shown && textFileAt(doc.files, path));
  closeMissingFiles(doc);
  if (texts[0] !== undefined && !texts.includes(doc.panes.state.activeFile))
    doc.panes.showFile(texts[0], 'passing');
  const [old, now] = [before, doc.files].map((files) => textFileAt(files, doc.panes.state.activeFile)?.text);
  if (old !== undefined && now !== undefined && old !== now) {
    const { offset, content } = editBetween(old, now);
    doc.panes.set({ lastStep: { offset: offset + content.length } });
  }
  doc.analysis.settle();
}

export function closeMissingFiles({ panes, files, manifest }: ThemeDocument): void {
  const missing = panes.state.openFiles.filter((path) => !files.has(path));
  if (missing.length > 0) panes.closeFiles(missing, manifest);
}
