import type { JsonChange } from '../document/json-edit';
import type { JsonValue } from '../document/json-value';
import type { Source } from '../document/pointer';
import { applyEdits, type TextEdit } from '../document/text';
import { StudioError } from '../errors';
import { isOwn, textFileAt, type ThemeFiles } from './files';
import { changeText } from './places';

/** A change to one file. Several together are one undo step. */
export type FileEdit = { file: string } & (
  | { changes: readonly JsonChange[] }
  | { edits: readonly TextEdit[] }
  /** Makes a file that is not there yet. */
  | { text: string }
);

export function setEdit({ file, pointer }: Source, value: JsonValue): FileEdit {
  return { file, changes: [{ kind: 'set', pointer, value }] };
}

export function editedText(text: string | undefined, edit: FileEdit): string {
  if (!isOwn(edit.file))
    throw new StudioError('file/read-only', `${edit.file} belongs to an app, and is only shown here.`);
  if ('text' in edit) {
    if (text === undefined) return edit.text;
    throw new StudioError('file/exists', `There is a file ${edit.file} already.`);
  }
  if (text === undefined) throw new StudioError('file/missing', `The theme has no file ${edit.file}.`);
  const result = 'edits' in edit ? applyEdits(text, edit.edits) : changeText(edit.file, text, edit.changes);
  if (result === undefined)
    throw new StudioError('json/syntax', `Fix the syntax error in ${edit.file} first.`);
  return result;
}

/** The files as they would be after the edits. */
export function withEdits(files: ThemeFiles, edits: readonly FileEdit[]): ThemeFiles {
  const edited = new Map(files);
  for (const edit of edits) {
    const file = textFileAt(edited, edit.file);
    const text = editedText(file?.text, edit);
    edited.set(edit.file, {
      kind: 'text',
      path: edit.file,
      encoding: 'utf-8',
      bytes: text.length,
      revision: '',
      ...file,
      text,
    });
  }
  return edited;
}
