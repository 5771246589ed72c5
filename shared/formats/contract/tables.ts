// The designer's own data, as tables of text that the window edits and that CSV files and exports fill.
import type { JsonValue } from '../../document/json-value';
import type { NoteKind } from '../../theme/notes';

/** By the columns' ids. An empty cell is left out. */
export type Row = Readonly<Record<string, string>>;
/** By the tables' ids. */
export type Tables = Readonly<Record<string, readonly Row[]>>;

/** A cell in its usual spelling, or what is wrong with it. `fault` completes the sentence that starts with its text. */
export type Reading = string | { fault: string };

export interface Column {
  id: string;
  label: string;
  /** The headings that mean it besides its label, in lower case and without spaces or marks. */
  headings: readonly string[];
  /** Those that mean it only where no other heading does. */
  vagueHeadings?: readonly string[];
  /** Absent for free text. @param others The column's other cells, which may settle an ambiguous one. */
  read?: (text: string, others: readonly string[]) => Reading;
  shows?: 'picture' | 'color' | 'number';
  /** It is shown even while it is empty. */
  isUsual?: boolean;
  /** The table whose rows it names. */
  refersTo?: string;
  /** What is asked for a file that lacks it, when the table has rows already. */
  isAsked?: boolean;
}

export interface Table {
  id: string;
  label: string;
  /** What one row is called. */
  noun: string;
  /** Says how to fill it, while it is empty. */
  hint: string;
  columns: readonly Column[];
  /** The column that names a row. A file must have it. */
  key: string;
  /** A file is taken for this table only with one of these columns. */
  marks?: readonly string[];
  /** Columns that a file may have besides, whose cells `merge` moves to other tables. */
  extras?: readonly Column[];
  mostRows: number;
}

export interface TableRules {
  /** The viewing's `data` that shows the tables. Once they have rows, it is the default. */
  dataSet: string;
  note: NoteKind<{ tables: Tables }>;
  /** With its slash. A picture's cell holds the path of a file in there. */
  pictureFolder: string;
  /** Of two that suit a file equally, the first is taken. */
  tables: readonly Table[];
  /** Whether the JSON was written by the target's own export. */
  isExport(json: JsonValue | undefined): boolean;
  /** Throws for one that cannot be used. @param name What to call the file in an error. */
  readExport(json: JsonValue | undefined, name: string): Tables;
  /** The tables after a file is opened. */
  merge(present: Tables, added: Tables): Tables;
  /** A file's data alone, with the pictures and colours that the stored tables have for its names. */
  alone(stored: Tables, added: Tables): Tables;
}
