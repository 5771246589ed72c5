// A CSV file, or what a spreadsheet puts on the clipboard, as lines of cells.
import Papa from 'papaparse';
import { StudioError } from '../errors';

export interface Line {
  /** In the file, from 1. */
  number: number;
  cells: readonly string[];
}

/** How far down the headings are looked for, in lines that are not empty. */
export const HEAD_LINES = 30;
const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel's way to name the delimiter, in a first line of its own. */
const NAMED_DELIMITER = /^"?sep=(.)"?[^\S\n]*(?=\n)/i;

export function isCsvName(name: string): boolean {
  return /\.(csv|tsv)$/i.test(name);
}

function rowsOf(text: string, delimiter: string, preview?: number): ReturnType<typeof Papa.parse> {
  // The parser takes a quote for the start of a cell only where no space stands before it.
  const code = delimiter.charCodeAt(0).toString(16);
  const quoted = new RegExp(`(?<=^|\\u{${code}}) *("[^"]*(?:""[^"]*)*")`, 'gmu');
  return Papa.parse(text.replace(quoted, '$1'), { delimiter, newline: '\n', preview });
}

function withUnixLineEnds(text: string): string {
  return text.replace(/\r+\n?/g, '\n');
}

/**
 * The lines that are not empty, with their cells trimmed.
 * @param scoreOf How much a line looks like the headings. That settles the delimiter, where counting
 * would be misled by a title or by decimal commas.
 */
export function readCsv(given: string, name: string, scoreOf: (cells: readonly string[]) => number): Line[] {
  const whole = withUnixLineEnds(given).replace(/^\uFEFF+/, '');
  const text = whole.replace(NAMED_DELIMITER, '');
  const rate = (delimiter: string): number => {
    const head = rowsOf(text.replace(/^\s*\n/, ''), delimiter, 2 * HEAD_LINES).data;
    const widest = Math.max(0, ...head.slice(0, 2).map(({ length }) => length));
    return Math.max(0, ...head.map(scoreOf)) + widest / (widest + 1);
  };
  const rates = DELIMITERS.map(rate);
  const delimiter = NAMED_DELIMITER.exec(whole)?.[1] ?? DELIMITERS[rates.indexOf(Math.max(...rates))] ?? ',';

  const { data, errors } = rowsOf(text, delimiter);
  let next = 1;
  const lines = data.map((cells): Line => {
    const number = next;
    next += cells.join('').split('\n').length;
    return { number, cells: cells.map((cell) => cell.trim()) };
  });
  const [fault] = errors;
  if (fault) {
    const cause = fault.code === 'MissingQuotes' ? 'is never closed' : 'has more text after it';
    throw new StudioError(
      'data/csv',
      `${name}:${lines[fault.row ?? 0]?.number ?? 1}: A quoted cell ${cause}. Write a quote inside a cell twice.`,
    );
  }
  return lines.filter(({ cells }) => cells.some(Boolean));
}

/** A block of a spreadsheet's cells, with its empty rows. */
export function readBlock(text: string): string[][] {
  const block = withUnixLineEnds(text).replace(/\n$/, '');
  const { data, errors } = rowsOf(block, '\t');
  // A spreadsheet quotes only the cells that hold a tab or a line end, so any other quote is text.
  const rows = errors.length > 0 ? block.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((cells) => cells.map((cell) => cell.trim()));
}
