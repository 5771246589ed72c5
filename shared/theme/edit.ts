import type { JsonChange } from '../document/json-edit';
import type { TextEdit } from '../document/text';

/** A change to one file. Several together are one undo step. */
export type FileEdit = { file: string } & (
  | { changes: readonly JsonChange[] }
  | { edits: readonly TextEdit[] }
  /** Makes a file that is not there yet. */
  | { text: string }
);
