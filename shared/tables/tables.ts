// Reading, changing and storing the designer's tables.
import { StudioError } from '../errors';
import type { Row, Table, TableRules, Tables } from '../formats/contract/tables';
import { LIMITS } from '../limits';
import { textFileAt, type ThemeFile, type ThemeFiles } from '../theme/files';
import { readNote, withNote } from '../theme/notes';
import { formatBytes, formatNumber } from '../wording';

const NONE: Tables = {};
const stored = new WeakMap<ThemeFile, Tables>();

/** The same object for the same file. Throws for a note that is damaged, or from a newer studio. */
export function tablesIn(file: ThemeFile | undefined, note: TableRules['note']): Tables {
  if (!file) return NONE;
  const tables = stored.get(file) ?? readNote(new Map([[note.path, file]]), note)?.tables ?? NONE;
  stored.set(file, tables);
  return tables;
}

export function hasRows(tables: Tables): boolean {
  return Object.values(tables).some((rows) => rows.length > 0);
}

export function requireWithinLimits(tables: Tables, described: readonly Table[]): void {
  const over = described.find(({ id, mostRows }) => (tables[id]?.length ?? 0) > mostRows);
  if (over)
    throw new StudioError(
      'limit/rows',
      `The table ${over.label} would be over the limit of ${formatNumber(over.mostRows)} rows.`,
    );
}

/** Throws past a limit. Without rows, the note goes. */
export function withTables(files: ThemeFiles, rules: TableRules, tables: Tables): ThemeFiles {
  requireWithinLimits(tables, rules.tables);
  const filled = Object.fromEntries(Object.entries(tables).filter(([, rows]) => rows.length > 0));
  const changed = withNote(files, rules.note, hasRows(filled) ? { tables: filled } : undefined);
  if (new TextEncoder().encode(textFileAt(changed, rules.note.path)?.text ?? '').length > LIMITS.textBytes)
    throw new StudioError(
      'limit/text',
      `The data would be over the limit of ${formatBytes(LIMITS.textBytes)}.`,
    );
  return changed;
}

/** The form in which two names are compared. */
export function nameKey(name: string | undefined): string {
  return (name ?? '').normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Without its empty cells. */
export function rowOf(cells: Readonly<Record<string, string | undefined>>): Row {
  return Object.fromEntries(Object.entries(cells).flatMap(([id, text]) => (text ? [[id, text]] : [])));
}

/** Sets cells from the given row on, adding rows past the end. Other tables follow a row's new name. */
export function withCells(
  tables: Tables,
  all: readonly Table[],
  table: Table,
  start: number,
  block: readonly Row[],
): Tables {
  const rows = [...(tables[table.id] ?? [])];
  const names = rows.map((row) => nameKey(row[table.key]));
  const renamed = new Map<string, string>();
  block.forEach((cells, offset) => {
    const [index, name] = [start + offset, cells[table.key]];
    const old = names[index];
    // A name that another row has already is a reordering or a twin, and no new name.
    const isNew = name && (nameKey(name) === old || !names.includes(nameKey(name)));
    if (old && isNew && block.length === 1) renamed.set(old, name);
    rows[index] = rowOf({ ...rows[index], ...cells });
  });
  const followed = all.map(({ id, columns }): [string, readonly Row[]] => {
    const referring = renamed.size > 0 ? columns.filter(({ refersTo }) => refersTo === table.id) : [];
    const follow = (row: Row): Row =>
      referring.reduce((changed, column) => {
        const name = renamed.get(nameKey(row[column.id]));
        return name === undefined ? changed : { ...changed, [column.id]: name };
      }, row);
    return [id, (tables[id] ?? []).map(follow)];
  });
  return { ...tables, ...Object.fromEntries(followed), [table.id]: rows };
}

/** The files in the pictures' folder that no cell names. */
export function unusedPictures(files: ThemeFiles, { pictureFolder }: TableRules, tables: Tables): string[] {
  const named = new Set(Object.values(tables).flatMap((rows) => rows.flatMap((row) => Object.values(row))));
  return [...files.keys()].filter((path) => path.startsWith(pictureFolder) && !named.has(path));
}

export function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}
