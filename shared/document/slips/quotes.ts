// Quotes that are missing, of the wrong kind or inside a text, and what else a text cannot hold.
import { erase, insert } from '../json-layout';
import { endOf } from '../text';
import { excerpt, isKeyOrValue, restOfLine, stepsOnLine, type Guess, type Step, type Stop } from './grammar';
import { FOREIGN_SIGNS } from './punctuation';

const FAMILIES = [
  { signs: "'", name: 'single quotes' },
  { signs: '“”„‟″', name: 'curly quotes' },
  { signs: "‘’‚'", name: 'curly quotes' },
  { signs: '«»', name: 'angle quotes' },
  { signs: '＂「」', name: 'full-width quotes' },
  { signs: '`´', name: 'backticks' },
];
/** What may follow a key or a value. */
const THEN_ENDS = String.raw`(?=\s*(?:[,:;}\]${FOREIGN_SIGNS}]|$)|\s+(?:/[/*]|# ))`;
const WHOLE_TEXT = /^"(?:[^"\\]|\\.)*"/;
const UNOPENED_TEXT = new RegExp(String.raw`^(?:[^"\\]|\\.)+"${THEN_ENDS}`);
/** Of the places on a line where a text could end, so many are tried. */
const MOST_ENDS = 24;

/** As it must stand between double quotes. Escapes that are there stay. */
function escaped(content: string): string {
  return content.replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found === "\\'" ? "'" : found));
}

function rewrite({ offset }: Step, written: string, content: string, message: string): Guess {
  const mark = { offset, length: written.length };
  return { message, mark, title: `Change to ${excerpt(content)}`, edit: { ...mark, content } };
}

/** Guesses that leave every text the extent that it appears to have. */
export function quoteGuesses(stop: Stop): Guess[] {
  const steps = stepsOnLine(stop).filter(isKeyOrValue);
  const texts = steps.filter(({ offset }) => stop.text[offset] === '"').slice(-2);
  return [
    ...otherQuotes(stop),
    ...badContent(stop),
    ...texts.flatMap((step) => [...otherCloser(stop, step), ...missingCloser(stop, step)]),
    ...steps.flatMap((step) => missingOpener(stop, step)),
    ...doubledQuote(stop),
  ];
}

function otherQuotes({ text, at }: Stop): Guess[] {
  const line = restOfLine(text, at.offset);
  const family = line !== '' && FAMILIES.find(({ signs }) => signs.includes(line.charAt(0)));
  if (!family || !isKeyOrValue(at)) return [];
  const upTo = (signs: string): string | undefined =>
    new RegExp(String.raw`^.(?:[^\\]|\\.)*?[${signs}]${THEN_ENDS}`).exec(line)?.[0];
  const [paired, mixed] = [upTo(family.signs), upTo('"')];
  const message = `JSON does not read ${family.name}. Text and keys go between straight double quotes (").`;
  const change = (written: string): Guess =>
    rewrite(at, written, `"${escaped(written.slice(1, -1))}"`, message);
  // In `“a": “b”`, the first text ends at the straight quote.
  const isMixed =
    mixed !== undefined && !mixed.slice(0, -1).includes('"') && mixed.length < (paired?.length ?? Infinity);
  if (isMixed) return [change(mixed)];
  return paired === undefined ? [] : [{ ...change(paired), isSure: true }];
}

function otherCloser({ text }: Stop, step: Step): Guess[] {
  const pattern = new RegExp(String.raw`^"(?:[^"\\“‘]|\\.)*?[”“＂’']${THEN_ENDS}`);
  const [written] = pattern.exec(restOfLine(text, step.offset)) ?? [];
  const message = 'This text ends in another kind of quote than the straight double one (").';
  return written === undefined ? [] : [rewrite(step, written, `${written.slice(0, -1)}"`, message)];
}

function missingCloser({ text }: Stop, step: Step): Guess[] {
  const [open = ''] = /^"(?:[^"\\]|\\.)*/.exec(restOfLine(text, step.offset)) ?? [];
  const signs =
    step.state.wants === 'key'
      ? /(?<![ \t])[ \t]*:/g
      : /,|(?<![ \t])[ \t]*(?:[}\]]|$)|(?<![ \t])[ \t]+\/[/*]/g;
  const ends = Array.from(open.matchAll(signs), ({ index }) => index).slice(-MOST_ENDS);
  return ends
    .map((end) => open.slice(0, end))
    .filter((written) => !/^[^“]*”$/.test(written))
    .map((written) => ({
      message: `This ${step.state.wants === 'key' ? 'key' : 'text'} has no closing double quote.`,
      mark: { offset: step.offset, length: written.length },
      title: `Add the quote: ${excerpt(`${written}"`)}`,
      edit: insert(step.offset + written.length, '"'),
    }));
}

function missingOpener({ text }: Stop, step: Step): Guess[] {
  const [written] = UNOPENED_TEXT.exec(restOfLine(text, step.offset)) ?? [];
  if (written === undefined || /^[“„][^”]*$/.test(written)) return [];
  return [
    {
      message: `This ${step.state.wants === 'key' ? 'key' : 'text'} has no opening double quote.`,
      mark: { offset: step.offset, length: written.length },
      title: `Add the quote: ${excerpt(`"${written}`)}`,
      edit: insert(step.offset, '"'),
    },
  ];
}

function doubledQuote({ text, at, trail }: Stop): Guess[] {
  const last = trail.at(-1);
  if (last?.kind !== 'text' || endOf(last) !== at.offset) return [];
  if (last.length > 2 && text[at.offset] !== '"') return [];
  const mark = { offset: at.offset - 1, length: 1 };
  return [{ message: 'This quote is one too many.', mark, title: 'Remove the quote', edit: erase(mark) }];
}

function badContent({ text, at }: Stop): Guess[] {
  const [written] = WHOLE_TEXT.exec(restOfLine(text, at.offset)) ?? [];
  if (written === undefined || at.kind !== 'bad' || !isKeyOrValue(at)) return [];
  const spelt = written.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  if (spelt !== written)
    return [
      rewrite(at, written, spelt, 'This text holds a tab or another control character. Write a tab as \\t.'),
    ];
  const message = 'A backslash starts an escape in JSON. Write / in paths, or \\\\ for a backslash.';
  const doubling = (kept: RegExp): string =>
    written.replace(/\\(?:u[\da-fA-F]{4}|.)/g, (found) =>
      found === "\\'" ? "'" : kept.test(found) ? found : `\\${found}`,
    );
  // In `.\images\new.png`, the `\n` is no line break. In other texts it may be one.
  const readings = new Set([doubling(/^\\["\\]/), doubling(/^\\(["\\/bfnrt]|u....)/)]);
  return Array.from(readings, (content) => rewrite(at, written, content, message));
}

/** Guesses that a text goes on past its apparent end. They could swallow the next slip, so they come last. */
export function longerTextGuesses({ text, at, trail }: Stop): Guess[] {
  const last = trail.at(-1);
  if (last?.kind === 'text' && endOf(last) === at.offset && (at.kind === 'bad' || at.kind === 'literal')) {
    const pattern = new RegExp(String.raw`^.{${last.length}}(?:[^\\]|\\.)*?"${THEN_ENDS}`);
    const [written] = pattern.exec(restOfLine(text, last.offset)) ?? [];
    if (written === undefined || /[:,[]\s*"[^"]*"$/.test(written)) return [];
    const message = 'A double quote inside a text needs a backslash before it.';
    return [rewrite(last, written, `"${escaped(written.slice(1, -1))}"`, message)];
  }
  const pattern = new RegExp(String.raw`^"[^"\r\n]*[\r\n][^"]*[^"\s,:{[]"${THEN_ENDS}`, 'm');
  const found = at.state.wants === 'value' && pattern.exec(text.slice(at.offset, at.offset + 4000));
  if (!found || found.index > 0) return [];
  const message = 'A text cannot go on in the next line. Write a line break as \\n.';
  return [rewrite(at, found[0], found[0].replace(/\r\n?|\n/g, '\\n'), message)];
}
