// Monaco gives a text one kind of line end, and a file may mix several. Lines and columns are what the two share.
import {
  createLocator,
  endOf,
  lineStarts,
  type TextEdit,
  type TextRange,
} from '../../../shared/document/text';

export interface LineRange {
  startLineNumber: number;
  startColumn: number;
  endLineNumber: number;
  endColumn: number;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function createRangeMapper(text: string): (range: TextRange) => LineRange {
  const locate = createLocator(text);
  return (range) => {
    const [start, end] = [locate(range.offset), locate(endOf(range))];
    return {
      startLineNumber: start.line,
      startColumn: start.column,
      endLineNumber: end.line,
      endColumn: end.column,
    };
  };
}

export function offsetAt(
  text: string,
  { lineNumber, column }: { lineNumber: number; column: number },
): number {
  return (lineStarts(text)[lineNumber - 1] ?? text.length) + column - 1;
}

/** The editor's changes as edits to the file's own text. A new line ends as the line that it is made in does. */
export function editsFor(text: string, changes: readonly { range: LineRange; text: string }[]): TextEdit[] {
  const starts = lineStarts(text);
  const offsetOf = (line: number, column: number): number => (starts[line - 1] ?? text.length) + column - 1;
  return changes.map(({ range, text: typed }) => {
    const offset = offsetOf(range.startLineNumber, range.startColumn);
    const nextLine = starts[range.startLineNumber] ?? starts.at(-1) ?? 0;
    const [lineEnd = '\n'] = /\r\n$|[\r\n]$/.exec(text.slice(Math.max(0, nextLine - 2), nextLine)) ?? [];
    const length = offsetOf(range.endLineNumber, range.endColumn) - offset;
    return { offset, length, content: typed.replaceAll('\n', lineEnd) };
  });
}
