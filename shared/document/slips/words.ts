// Keys and values without quotes, and numbers and constants as other languages write them.
import { westernDigits } from '../../typed-number';
import { excerpt, LITERAL, restOfLine, stepsOnLine, type Guess, type Step, type Stop } from './grammar';
import { FOREIGN_SIGNS } from './punctuation';

const CONSTANTS = ['true', 'false', 'null'];
/** JSON has nothing for these, and in quotes they would be mere text. */
const UNWRITABLE = /^([+-]?(NaN|Infinity)|undefined|\.{3}|…)$/;
const BARE_KEY = /^[^\s"'“”‘’,:{}[\]=][^"“”,:：{}[\]=]*?(?=\s*[:：=])/;
const NO_VALUE = new RegExp(String.raw`^(['“”„‘’«\x60=;${FOREIGN_SIGNS}]|/\*)|:(\s|$)`);

function change({ offset }: Step, written: string, content: string, message: string): Guess {
  const mark = { offset, length: written.length };
  return { message, mark, title: `Change to ${excerpt(content)}`, edit: { ...mark, content } };
}

function quoted(step: Step, written: string): Guess {
  const noun = step.state.wants === 'key' ? 'A key' : 'Text';
  const message = `${noun} goes between straight double quotes ("), and ${excerpt(written)} has none.`;
  return change(step, written, JSON.stringify(written), message);
}

export function bareKeyGuesses({ text, at }: Stop): Guess[] {
  if (at.state.wants !== 'key') return [];
  const [key] = BARE_KEY.exec(restOfLine(text, at.offset)) ?? [];
  return key === undefined ? [] : [{ ...quoted(at, key), isSure: true }];
}

export function bareValueGuesses(stop: Stop): Guess[] {
  const start = valueStart(stop);
  if (!start) return [];
  const readings = extents(restOfLine(stop.text, start.offset)).filter(
    (written) => start.offset + written.length > stop.at.offset && !NO_VALUE.test(written),
  );
  // In a list, a comma ends the item. After a key it may be part of the text, as in a list of fonts.
  return readings
    .slice(0, start.state.within?.opener === '{' ? 12 : 1)
    .flatMap((written) => readingsOf(start, written));
}

/** The value may have begun like JSON, as `12px`, `1,5` and `{Name}` do. */
function valueStart(stop: Stop): Step | undefined {
  const steps = stepsOnLine(stop);
  const start = steps.filter(({ state }) => state.wants === 'value').at(-1);
  if (!start?.state.within) return undefined;
  const kinds = steps.slice(steps.indexOf(start)).map(({ kind }) => kind);
  return /^(bad|\{ (bad|literal)|literal (bad|literal|:|, literal))$/.test(kinds.join(' '))
    ? start
    : undefined;
}

/** Each stretch from the line's start that could be the whole value, the shortest first. */
function extents(line: string): string[] {
  const found: string[] = [];
  let depth = 0;
  for (const { 0: sign, index } of line.matchAll(/[([{}\])",]|\s\/[/*]|[;،，]?\s*$/g)) {
    if (sign === '"') break;
    if (/[([{]/.test(sign)) depth++;
    else if (depth > 0 && /[)\]}]/.test(sign)) depth--;
    else if (sign !== ')' && (depth === 0 || sign !== ',')) {
      found.push(line.slice(0, index).trimEnd());
      if (sign !== ',') break;
    }
  }
  return found.filter((written) => written !== '' && !written.endsWith(','));
}

function readingsOf(step: Step, written: string): Guess[] {
  if (UNWRITABLE.test(written)) return [];
  const [asText, lower] = [quoted(step, written), written.toLowerCase()];
  if (CONSTANTS.includes(lower))
    return [{ ...change(step, written, lower, `JSON writes ${lower} in lower case.`), isSure: true }];
  if (written === 'None' || written === 'nil') {
    const guess = change(
      step,
      written,
      'null',
      `JSON writes null for ${written}. As text, it needs double quotes.`,
    );
    return [
      { ...guess, isSure: true },
      { ...asText, isUnlikely: true },
    ];
  }
  const letters = (word: string): string => Array.from(word).sort().join('');
  const constant = CONSTANTS.find((each) => each.slice(0, -1) === lower || letters(each) === letters(lower));
  if (constant)
    return [change(step, written, constant, `${written} is not JSON. Did you mean ${constant}?`), asText];

  // Only what surrounds the digits changes, so none is lost.
  const number = westernDigits(written)
    .replace(/^\+/, '')
    .replace(/^(-?)\.(?=\d)/, '$10.')
    .replace(/^(-?\d+)\.$/, '$1')
    .replace(/^(-?\d+),(\d{1,2})$/, '$1.$2');
  if (!LITERAL.test(number)) return [asText];
  const asNumber = change(
    step,
    written,
    number,
    `JSON cannot read the number ${excerpt(written)} in this form.`,
  );
  return written.includes(',') ? [asNumber, asText] : [asNumber];
}
