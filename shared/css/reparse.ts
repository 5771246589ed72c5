// Typing inside one value moves a stylesheet's statements and changes no other, so it needs no new parse.
import { endOf, type TextRange } from '../document/text';
import type { Statement } from './parse';

export interface Parsed {
  text: string;
  statements: readonly Statement[];
}

/** Words and numbers with at most one flat call, such as `#fff`, `1px 2px` or `rgb(1, 2, 3)`. */
const PLAIN_VALUE = /^[\w#.%-]([\w#.%, -]*[\w#.%-])?(\([\w#.%,/ -]*\))?$/;
const LONGEST_VALUE = 200;

/** @returns What a parse of the text would, or undefined when only a parse can tell. */
export function reparsed(before: Parsed, text: string): Statement[] | undefined {
  const growth = text.length - before.text.length;
  let start = 0;
  while (start < text.length && text.charCodeAt(start) === before.text.charCodeAt(start)) start++;
  const edited = before.statements.find(
    (each) => each.kind === 'declaration' && each.range.offset <= start && start <= endOf(each.range),
  );
  if (edited?.kind !== 'declaration') return undefined;
  const end = endOf(edited.range);
  const value = text.slice(edited.range.offset, end + growth);
  const isPlain = (each: string): boolean =>
    each.length <= LONGEST_VALUE && PLAIN_VALUE.test(each) && !/url|important/i.test(each);
  const isEnded = before.text[end] === ';' && text.slice(end + growth) === before.text.slice(end);
  if (!isEnded || !isPlain(value) || !isPlain(edited.value)) return undefined;

  const moved = ({ offset, length }: TextRange): TextRange => ({ offset: offset + growth, length });
  const grown = ({ offset, length }: TextRange): TextRange => ({ offset, length: length + growth });
  const index = before.statements.indexOf(edited);
  return before.statements.map((each, at): Statement => {
    if (at === index) return { ...edited, value, range: grown(edited.range), whole: grown(edited.whole) };
    if (at < index || growth === 0 || each.kind === 'layers') return each;
    return each.kind === 'block'
      ? { ...each, prelude: moved(each.prelude), offset: each.offset + growth }
      : { ...each, range: moved(each.range), whole: moved(each.whole) };
  });
}
