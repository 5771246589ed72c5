type WidthOf = (text: string) => number;

/** More than any line holds; bounds the work on a very long name. */
const LONGEST_LINE = 400;

/** The text, or as much of it as fits followed by an ellipsis. */
export function ellipsize(text: string, width: number, widthOf: WidthOf, dots = '…'): string {
  if (text.length <= LONGEST_LINE && widthOf(text) <= width + 0.01) return text;
  const characters = Array.from(text.slice(0, LONGEST_LINE));
  const cut = (length: number): string => `${characters.slice(0, length).join('').trimEnd()}${dots}`;
  let [fits, tooLong] = [0, characters.length];
  while (tooLong - fits > 1) {
    const middle = Math.floor((fits + tooLong) / 2);
    if (widthOf(cut(middle)) <= width) fits = middle;
    else tooLong = middle;
  }
  return cut(fits);
}

/** Breaks at spaces. The last line takes all that is left, so it may need an ellipsis. */
export function wrap(text: string, width: number, mostLines: number, widthOf: WidthOf): string[] {
  const lines: string[] = [];
  for (const word of text
    .slice(0, mostLines * LONGEST_LINE)
    .split(/\s+/)
    .filter(Boolean)) {
    const line = lines.at(-1);
    const joins = line !== undefined && (lines.length === mostLines || widthOf(`${line} ${word}`) <= width);
    if (joins) lines[lines.length - 1] = `${line} ${word}`;
    else lines.push(word);
  }
  return lines;
}
