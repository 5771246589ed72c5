// Files and pasted text, on their way into the tables.
import { peekText, requireText } from '../../../shared/document/encoding';
import { parseJson } from '../../../shared/document/json-document';
import type { Column, Row, Table, Tables } from '../../../shared/formats/contract/tables';
import { LIMITS } from '../../../shared/limits';
import { isCsvName, readBlock } from '../../../shared/tables/csv';
import { jsonIn, requireSmall } from '../../../shared/tables/data-file';
import { readSheet, unknownColumns, type Sheet } from '../../../shared/tables/sheet';
import { count } from '../../../shared/wording';
import { showDocumentDialog } from '../../document/context';
import type { ThemeDocument } from '../../document/theme-document';
import { reportRefusals, takeEach } from '../../platform/dialogs/refusals';
import { bytesOf } from '../../platform/files';
import { notifyIn } from '../../platform/notices/notices';
import { changeTables, rulesOf, setCells, tablesOf } from './change';
import { askedColumns, attemptRows, ColumnsDialog, type SheetRows } from './ColumnsDialog';

/** Whether a dropped file is data, and not a theme's manifest. */
export async function isData(doc: ThemeDocument, file: File): Promise<boolean> {
  if (isCsvName(file.name) || file.size > LIMITS.textBytes) return true;
  const text = peekText(await bytesOf(file));
  // An export that is cut off should be called that, and not "no theme".
  return rulesOf(doc).isExport(parseJson(text).value) || /"exportType"\s*:/i.test(text);
}

/** @returns A refusal for each that cannot be read. */
export function readFiles(doc: ThemeDocument, files: readonly File[]): Promise<string[]> {
  const rules = rulesOf(doc);
  return takeEach(files, async (file) => {
    const { name } = file;
    requireSmall(name, file.size);
    const text = requireText(await bytesOf(file), name);
    if (/\.json$/i.test(name)) await add(doc, name, rules.readExport(jsonIn(text, name), name));
    else await addSheet(doc, readSheet(text, name, rules.tables));
  });
}

/** Opens the file dialog. */
export function chooseFiles(doc: ThemeDocument): Promise<void> {
  rulesOf(doc);
  const chooser = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    accept: '.json,.csv,.tsv,.txt',
  });
  return new Promise((resolve) => {
    chooser.addEventListener('change', () => {
      const reading = readFiles(doc, Array.from(chooser.files ?? []));
      resolve(reading.then((refusals) => reportRefusals(refusals, 'read')));
    });
    chooser.click();
  });
}

async function add(
  doc: ThemeDocument,
  name: string,
  added: Tables,
  notes: readonly string[] = [],
): Promise<void> {
  const rules = rulesOf(doc);
  if (!(await changeTables(doc, (present) => rules.merge(present, added)))) return;
  const table = rules.tables.find(({ id }) => added[id]?.length) ?? rules.tables[0];
  doc.panes.set({ dataTable: table?.id });
  doc.display.changeViewing({ session: undefined });
  const read = count(added[table?.id ?? '']?.length ?? 0, table?.noun ?? 'row');
  const leftOut = notes.length > 1 ? [`${count(notes.length, 'line')} with no name are left out.`] : notes;
  notifyIn(doc, [`Read ${read} from ${name}.`, ...leftOut].join(' '));
}

/** Asks only where something is not understood, or where it matters which rows are replaced. */
async function addSheet(doc: ThemeDocument, sheet: Sheet): Promise<void> {
  const present = tablesOf(doc);
  const attempt = attemptRows(sheet);
  const isPlain =
    'rows' in attempt && unknownColumns(sheet).length + askedColumns(sheet, present).length === 0;
  const read = isPlain
    ? attempt
    : await showDocumentDialog<SheetRows>(doc, (close) => (
        <ColumnsDialog first={sheet} tables={rulesOf(doc).tables} present={present} onClose={close} />
      ));
  if (read) await add(doc, sheet.name, { [read.table.id]: read.rows }, read.notes);
}

function sheetWithHeadings(doc: ThemeDocument, text: string, preferred: string): Sheet | undefined {
  try {
    const sheet = readSheet(text, 'the clipboard', rulesOf(doc).tables, { preferred });
    const understood = sheet.assigned.filter(Boolean).length;
    return sheet.lines.length > 0 && understood >= Math.min(2, sheet.assigned.length) ? sheet : undefined;
  } catch {
    // What is no CSV may still be a block of cells.
    return undefined;
  }
}

/**
 * Rows with headings are read as a file is. Any others fill the cells from the given one on.
 * @param columns Those that are shown, from that cell's on.
 */
export async function paste(
  doc: ThemeDocument,
  text: string,
  table: Table,
  row: number,
  columns: readonly Column[],
): Promise<void> {
  requireSmall('The pasted text', text.length);
  const sheet = sheetWithHeadings(doc, text, table.id);
  if (sheet) return addSheet(doc, sheet);
  const block = readBlock(text);
  // A spreadsheet's cells hold no pictures.
  const filled = columns.filter(({ shows }) => shows !== 'picture');
  const others = filled.map((_, index) => [...new Set(block.map((cells) => cells[index] ?? ''))]);
  const rows = block.map((cells): Row =>
    Object.fromEntries(
      filled.slice(0, cells.length).map(({ id, read }, index) => {
        const typed = cells[index] ?? '';
        const reading = read?.(typed, others[index] ?? []);
        return [id, typeof reading === 'string' ? reading : typed];
      }),
    ),
  );
  if (
    (await setCells(doc, table, row, rows)) &&
    block.some((cells) => cells.slice(filled.length).some(Boolean))
  )
    notifyIn(
      doc,
      'Some cells lay past the last column, and are left out. Paste with the headings to place each column.',
    );
}
