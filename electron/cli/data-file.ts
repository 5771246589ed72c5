// `--data FILE`: the target's export, a CSV file, or JSON that is laid over the sample.
import { readFile, stat } from 'node:fs/promises';
import { requireText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import type { FormatDesign } from '../../shared/formats/contract/design';
import type { TableRules, Tables } from '../../shared/formats/contract/tables';
import { attempt } from '../../shared/node/file-errors';
import { isCsvName } from '../../shared/tables/csv';
import { jsonIn, requireSmall } from '../../shared/tables/data-file';
import {
  columnNamed,
  columnsOf,
  headingAt,
  headingKey,
  LEFT_OUT,
  readSheet,
  rowsOf,
  unknownColumns,
} from '../../shared/tables/sheet';
import { tablesIn, withTables } from '../../shared/tables/tables';
import { textFileOfBytes } from '../../shared/theme/store';
import { listOf, quote } from '../../shared/wording';
import type { Theme } from '../workspace/theme';
import { printable } from './output';

const OVERLAY = 'command_line';

/**
 * The theme as if the data lay inside it. Nothing is written.
 * @param columns The values of `--column`.
 * @returns Undefined for a format that takes no data.
 */
export async function withDataFile(
  theme: Theme,
  { sampleData, dataTables: rules }: FormatDesign,
  file: string,
  columns: readonly string[],
): Promise<{ theme: Theme; dataSet: string } | undefined> {
  if (!sampleData) return undefined;
  requireSmall(file, (await attempt('read', file, () => stat(file))).size);
  const bytes = await attempt('read', file, () => readFile(file));
  const text = requireText(bytes, file);
  const json = isCsvName(file) ? undefined : jsonIn(text, file);
  if (rules && (isCsvName(file) || rules.isExport(json))) {
    const given = isCsvName(file) ? csvTables(text, file, rules, columns) : rules.readExport(json, file);
    const tables = rules.alone(tablesIn(theme.files.get(rules.note.path), rules.note), given);
    return { theme: { ...theme, files: withTables(theme.files, rules, tables) }, dataSet: rules.dataSet };
  }
  const path = sampleData.pathFor(OVERLAY);
  const files = new Map(theme.files).set(path, await textFileOfBytes(path, bytes, file));
  return { theme: { ...theme, files }, dataSet: OVERLAY };
}

function csvTables(text: string, file: string, { tables }: TableRules, flags: readonly string[]): Tables {
  const refusal = (flag: string, cause: string): StudioError =>
    new StudioError('usage/arguments', `--column ${quote(flag)}: ${cause}.`);
  const pairs = flags.map((flag) => {
    const [, heading, name] = /^(.+)=([^=]*)$/s.exec(flag) ?? [];
    if (heading === undefined || name === undefined)
      throw refusal(flag, 'write it as HEADING=NAME, such as Pilot=driver');
    return { flag, key: headingKey(heading), name: name.trim() };
  });
  const sheet = readSheet(text, file, tables, { chosen: new Map(pairs.map(({ key, name }) => [key, name])) });
  const { table, headings } = sheet;
  const all = headings.cells.map((_, index) => headingAt(sheet, index));
  for (const { flag, key, name } of pairs) {
    if (!all.some((heading, index) => headingKey(heading) === key || String(index + 1) === key))
      throw refusal(flag, `${file} has no such column. It has ${listOf(all.map(quote), 'and')}`);
    if (name !== LEFT_OUT && columnNamed(table, name) === undefined)
      throw refusal(
        flag,
        `there is no ${quote(name)}. Use ${listOf(
          columnsOf(table).map(({ label }) => label.toLowerCase()),
          'or',
        )}`,
      );
  }

  const unknown = unknownColumns(sheet).map((index) => quote(headingAt(sheet, index)));
  const [subject, object] = unknown.length > 1 ? ['columns # are', 'one'] : ['column # is', 'it'];
  const named = `The ${subject.replace('#', () => listOf(unknown, 'and'))} not understood`;
  const advice = (name: string): string => `Assign ${object} with --column "HEADING=${name}".`;
  if (unknown.length > 0 && !sheet.assigned.includes(table.key)) {
    const key = table.columns.find(({ id }) => id === table.key)?.label.toLowerCase() ?? '';
    throw new StudioError(
      'data/csv',
      `${file}:${headings.number}: No column names the ${key}. ${named}. ${advice(key)}`,
    );
  }
  const { rows, notes } = rowsOf(sheet);
  const warnings =
    unknown.length > 0 ? [`${file}:${headings.number}: ${named}, and left out. ${advice('NAME')}`] : [];
  for (const line of [...warnings, ...notes]) process.stderr.write(`${printable(line)}\n`);
  return { [table.id]: rows };
}
