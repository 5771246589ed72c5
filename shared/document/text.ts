/** A stretch of text, in UTF-16 code units. */
export interface TextRange {
  offset: number;
  length: number;
}

export interface TextEdit extends TextRange {
  content: string;
}

/** Both count from 1. */
export interface TextPosition {
  line: number;
  column: number;
}

export function endOf(range: TextRange): number {
  return range.offset + range.length;
}

/** Applies edits that do not overlap and whose offsets all refer to `text`. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let position = 0;
  for (const edit of [...edits].sort((a, b) => a.offset - b.offset)) {
    result += text.slice(position, edit.offset) + edit.content;
    position = endOf(edit);
  }
  return result + text.slice(position);
}

/** One edit that turns `before` into `after` and leaves their common start and end alone. */
export function editBetween(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let start = commonLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  // An editor would move an edit that begins or ends inside a surrogate pair or a CRLF.
  if (isInsidePair(before, start) || isInsidePair(after, start)) start--;
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  let tail = commonLength(
    shorter - start,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  if (isInsidePair(before, before.length - tail) || isInsidePair(after, after.length - tail)) tail--;
  return {
    offset: start,
    length: before.length - tail - start,
    content: after.slice(start, after.length - tail),
  };
}

/** By halving, since the engine compares a stretch of text far faster than a loop does. */
function commonLength(most: number, isSame: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isSame(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && /^(\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/.test(text.slice(offset - 1, offset + 1));
}

/** The offset at which each line starts. */
export function lineStarts(text: string): number[] {
  const [starts, lineEnd] = [[0], /\r\n?|\n/g];
  while (lineEnd.test(text)) starts.push(lineEnd.lastIndex);
  return starts;
}

/** Indexes the lines once, so that placing many offsets stays cheap. */
export function createLocator(text: string): (offset: number) => TextPosition {
  const starts = lineStarts(text);
  return (offset) => {
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? Infinity) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}
