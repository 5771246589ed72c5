// Works out which table a CSV file holds and what its columns are, and turns its lines into rows.
import { StudioError } from '../errors';
import type { Column, Row, Table } from '../formats/contract/tables';
import { count, formatNumber, quote } from '../wording';
import { HEAD_LINES, readCsv, type Line } from './csv';

export interface Sheet {
  name: string;
  headings: Line;
  lines: readonly Line[];
  table: Table;
  /** For each heading: a column's id, `LEFT_OUT`, or undefined where it is not understood. */
  assigned: readonly (string | undefined)[];
}

export interface SheetOptions {
  /** Columns' names, by the headings that stand for them. An empty name leaves the column out. */
  chosen?: ReadonlyMap<string, string>;
  /** The id of the table that is taken if the file suits it as well as any other. */
  preferred?: string;
}

export const LEFT_OUT = '';
const MOST_COLUMNS = 200;

/** Without letter case, accents, spaces and marks. */
export function headingKey(heading: string): string {
  const key = heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
  return key === '' ? heading.trim() : key;
}

export function columnsOf({ columns, extras = [] }: Table): Column[] {
  return [...columns, ...extras];
}

const headingsOfTables = new WeakMap<Table, Map<string, string>[]>();

/** Columns' ids by their headings: the plain ones, then the vague ones. */
function headingsOf(table: Table): Map<string, string>[] {
  const by = (names: (column: Column) => readonly string[]): Map<string, string> =>
    new Map(
      columnsOf(table)
        .reverse()
        .flatMap((column) => names(column).map((name) => [headingKey(name), column.id] as const)),
    );
  const known = headingsOfTables.get(table) ?? [
    by(({ label, headings }) => [label, ...headings]),
    by(({ vagueHeadings = [] }) => vagueHeadings),
  ];
  headingsOfTables.set(table, known);
  return known;
}

/** The id of the table's column that has this name. */
export function columnNamed(table: Table, name: string): string | undefined {
  return headingsOf(table)
    .map((ids) => ids.get(headingKey(name)))
    .find(Boolean);
}

export function assign(
  table: Table,
  headings: readonly string[],
  { chosen }: SheetOptions = {},
): Sheet['assigned'] {
  const cells = headings.slice(0, MOST_COLUMNS);
  const assigned = cells.map((heading, index) => {
    const name = chosen?.get(headingKey(heading)) ?? chosen?.get(String(index + 1));
    return name === undefined || name === LEFT_OUT ? name : columnNamed(table, name);
  });
  // A heading may carry a note, as in "Time (gap)", and one of each column is enough.
  const spellings = [cells, cells.map((heading) => heading.replace(/\s*[([].*/, ''))];
  const ids = headingsOf(table);
  for (const keys of spellings.map((each) => each.map(headingKey))) {
    for (const known of ids) {
      keys.forEach((key, index) => {
        const id = known.get(key);
        if (!assigned.includes(id)) assigned[index] ??= id;
      });
    }
  }
  return assigned;
}

/** How many columns are understood. A table that lacks its key counts for less, and one without a mark for little. */
function scoreOf(table: Table, assigned: Sheet['assigned']): number {
  const isMarked = table.marks?.some((id) => assigned.includes(id)) ?? true;
  const understood = assigned.filter(Boolean).length - (assigned.includes(table.key) ? 0 : 0.5);
  return Math.max(0, understood) * (isMarked ? 1 : 0.1);
}

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** Throws for a file that is no CSV, or is empty. */
export function readSheet(
  text: string,
  name: string,
  all: readonly Table[],
  options: SheetOptions = {},
): Sheet {
  const tables = [...all].sort(
    (a, b) => Number(b.id === options.preferred) - Number(a.id === options.preferred),
  );
  const scoreIn = (table: Table, cells: readonly string[]): number =>
    scoreOf(
      table,
      assign(table, cells, options).map((id, index) => (cells[index] ? id : undefined)),
    );
  const rate = (cells: readonly string[]): number =>
    Math.max(...tables.map((table) => scoreIn(table, cells)));
  const lines = readCsv(text, name, rate);

  const head = lines.slice(0, HEAD_LINES);
  const width = ({ cells }: Line): number => cells.filter(Boolean).length;
  // A title such as "Race" may be a heading's word too, but it is narrower than the table.
  const widest = Math.max(...head.map(width));
  const headings = best(head, (line) => (2 * width(line) < widest ? -1 : rate(line.cells)));
  const below = headings ? lines.slice(lines.indexOf(headings) + 1) : [];
  // Results whose driver is not understood would pass for a list of teams, but that names each team once.
  const repeatsKey = (table: Table, cells: readonly string[]): boolean => {
    const at = table.marks ? -1 : assign(table, cells, options).indexOf(table.key);
    const names = below.flatMap((line) => line.cells[at] ?? []).filter(Boolean);
    return new Set(names).size < names.length;
  };
  const table =
    headings &&
    best(tables, (each) => scoreIn(each, headings.cells) - 0.75 * Number(repeatsKey(each, headings.cells)));
  if (!table) throw new StudioError('data/empty', `${name} is empty.`);
  if (headings.cells.slice(MOST_COLUMNS).some(Boolean))
    throw new StudioError('limit/columns', `${name} is over the limit of ${MOST_COLUMNS} columns.`);
  return { name, headings, lines: below, table, assigned: assign(table, headings.cells, options) };
}

/** The places of the columns that hold something, and are not understood. */
export function unknownColumns({ assigned, lines }: Sheet): number[] {
  return assigned.flatMap((id, index) =>
    id === undefined && lines.some(({ cells }) => cells[index]) ? index : [],
  );
}

/** A column that has no heading goes by its number. */
export function headingAt({ headings }: Sheet, index: number): string {
  return [headings.cells[index]].find(Boolean) ?? String(index + 1);
}

/**
 * Throws for the first cell that cannot be read, naming its line.
 * @returns With the rows, a note on each line that is left out although it holds something.
 */
export function rowsOf(sheet: Sheet): { rows: Row[]; notes: string[] } {
  const { name, headings, table, assigned } = sheet;
  const refusal = ({ number }: Line, cause: string): StudioError =>
    new StudioError('data/csv', `${name}:${number}: ${cause}.`);
  const columns = assigned.map((id) => columnsOf(table).find((column) => column.id === id));
  const keyAt = assigned.indexOf(table.key);
  const keyLabel = table.columns.find(({ id }) => id === table.key)?.label.toLowerCase() ?? '';
  if (keyAt < 0) throw refusal(headings, `No column names the ${keyLabel}`);

  const notes: string[] = [];
  const isTable = assigned.filter(Boolean).length > 1;
  const lines = sheet.lines.filter((line) => {
    const { cells, number } = line;
    if (cells.every((cell, index) => cell === (headings.cells[index] ?? ''))) return false;
    const isRemark = isTable && cells.length === 1;
    const isSum = /^(totals?|sum)\b/i.test(cells[0] ?? '') && line === sheet.lines.at(-1) && keyAt > 0;
    if (cells[keyAt] && !isRemark && !isSum) return true;
    notes.push(`${name}:${number}: This line names no ${keyLabel}, and is left out.`);
    return false;
  });
  if (lines.length === 0)
    throw refusal(
      headings,
      notes.length > 0 ? `No row names its ${keyLabel}` : 'There are no rows under the headings',
    );
  if (lines.length > table.mostRows) {
    const limit = `the limit of ${formatNumber(table.mostRows)}`;
    throw new StudioError('limit/rows', `${name} has ${count(lines.length, table.noun)}, over ${limit}.`);
  }

  const others = columns.map((_, index) => [...new Set(lines.map(({ cells }) => cells[index] ?? ''))]);
  const rows = lines.map((line): Row => {
    if (line.cells.slice(headings.cells.length).some(Boolean))
      throw refusal(
        line,
        'This line has more cells than there are headings. Put a cell with a comma in quotes',
      );
    const cells = columns.flatMap((column, index) => {
      const text = line.cells[index] ?? '';
      const reading = column?.read && text ? column.read(text, others[index] ?? []) : text;
      if (typeof reading !== 'string')
        throw refusal(line, `${quote(text)} under ${quote(headingAt(sheet, index))} ${reading.fault}`);
      return column && reading ? [[column.id, reading] as const] : [];
    });
    return Object.fromEntries(cells);
  });
  return { rows, notes };
}
