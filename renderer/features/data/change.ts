// Changes to the designer's tables. Each is one undo step, and brings the tables into the preview.
import { StudioError } from '../../../shared/errors';
import type { Row, Table, TableRules, Tables } from '../../../shared/formats/contract/tables';
import { hasRows, tablesIn, unusedPictures, withCells, withTables } from '../../../shared/tables/tables';
import type { ThemeFile } from '../../../shared/theme/files';
import { extensionOf } from '../../../shared/theme/picture-info';
import { keepAssets, storeFile } from '../../document/assets';
import { editFiles } from '../../document/edit';
import { readIncoming, requireRoom } from '../../document/import-assets';
import type { ThemeDocument } from '../../document/theme-document';
import type { Gesture } from '../../document/undo-history';

export function rulesOf({ design }: ThemeDocument): TableRules {
  if (!design.dataTables)
    throw new StudioError('usage/data', 'This kind of theme takes no data of your own.');
  return design.dataTables;
}

export function tablesOf(doc: ThemeDocument): Tables {
  const { note } = rulesOf(doc);
  return tablesIn(doc.files.get(note.path), note);
}

/** For a change that leaves every picture in use. @param others Files to set or delete in the same step. */
export function setTables(
  doc: ThemeDocument,
  tables: Tables,
  gesture?: Gesture,
  others: readonly (readonly [string, ThemeFile | undefined])[] = [],
): boolean {
  const rules = rulesOf(doc);
  const { path } = rules.note;
  const contents = new Map([...others, [path, withTables(doc.files, rules, tables).get(path)]]);
  // Tables with rows are the default, so the viewing needs no change when an undo empties them.
  if (hasRows(tables)) doc.display.changeViewing({ data: undefined });
  return editFiles(doc, [], { contents, gesture });
}

/** The pictures that no cell names afterwards are deleted. @param picture One that the new tables name. */
export async function changeTables(
  doc: ThemeDocument,
  change: (tables: Tables) => Tables,
  picture?: ThemeFile,
): Promise<boolean> {
  const rules = rulesOf(doc);
  const unusedAfter = (tables: Tables): string[] => unusedPictures(doc.files, rules, tables);
  let tables = change(tablesOf(doc));
  const dropped = unusedAfter(tables);
  if (dropped.length > 0) {
    await doc.slowEdits.run(() => keepAssets(doc, dropped));
    tables = change(tablesOf(doc));
  }
  const deleted = unusedAfter(tables).filter((path) => dropped.includes(path));
  const added = picture && !doc.files.has(picture.path) ? [[picture.path, picture] as const] : [];
  return setTables(doc, tables, undefined, [...deleted.map((path) => [path, undefined] as const), ...added]);
}

export function setCells(
  doc: ThemeDocument,
  table: Table,
  row: number,
  block: readonly Row[],
  picture?: ThemeFile,
): Promise<boolean> {
  return changeTables(doc, (tables) => withCells(tables, rulesOf(doc).tables, table, row, block), picture);
}

export function deleteRow(doc: ThemeDocument, { id }: Table, row: number): Promise<boolean> {
  return changeTables(doc, (tables) => ({
    ...tables,
    [id]: (tables[id] ?? []).filter((_, index) => index !== row),
  }));
}

/** It is named after its content, so no name that was typed becomes a path. */
export async function setPicture(
  doc: ThemeDocument,
  table: Table,
  row: number,
  column: string,
  given: File,
): Promise<void> {
  const picture = await doc.slowEdits.run(async () => {
    const { bytes, suited } = await readIncoming(doc, given);
    const { pictureFolder } = rulesOf(doc);
    const extension = extensionOf(suited(given.name));
    const stored = await storeFile(doc, `${pictureFolder}new.${extension}`, bytes);
    if (stored.kind !== 'asset' || !stored.picture?.size || stored.copy === undefined)
      throw new StudioError('picture/type', `${given.name} is not a picture.`);
    const file = { ...stored, path: `${pictureFolder}${stored.copy.slice(0, 16)}.${extension}` };
    requireRoom(doc.files, file, given.name);
    return file;
  });
  await setCells(doc, table, row, [{ [column]: picture.path }], picture);
}
