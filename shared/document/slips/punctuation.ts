// Commas and colons that are missing, doubled or from another keyboard.
import { erase, insert } from '../json-layout';
import { endOf } from '../text';
import { restOfLine, stepsOnLine, type Guess, type Stop } from './grammar';

/** Each sign that is typed for one of JSON's, with its name. */
const LOOKALIKES: Readonly<Record<string, readonly [meant: string, name: string]>> = {
  '،': [',', 'an Arabic comma'],
  '؛': [',', 'an Arabic semicolon'],
  '，': [',', 'a full-width comma'],
  '、': [',', 'an ideographic comma'],
  '､': [',', 'an ideographic comma'],
  '﹐': [',', 'a small comma'],
  '；': [',', 'a full-width semicolon'],
  '：': [':', 'a full-width colon'],
  '﹕': [':', 'a small colon'],
  '｛': ['{', 'a full-width brace'],
  '｝': ['}', 'a full-width brace'],
  '［': ['[', 'a full-width bracket'],
  '］': [']', 'a full-width bracket'],
  '【': ['[', 'a full-width bracket'],
  '】': [']', 'a full-width bracket'],
};
export const FOREIGN_SIGNS = Object.keys(LOOKALIKES).join('');
const INVISIBLE = /^(?:[^\S \t\r\n]|\p{Cf})+/u;

export function punctuationGuesses(stop: Stop): Guess[] {
  const foreign = foreignSign(stop) ?? hashComment(stop) ?? codeFence(stop);
  return foreign ? [foreign] : [...wrongSign(stop), ...missingSign(stop)];
}

function foreignSign({ text, at }: Stop): Guess | undefined {
  if (at.kind !== 'bad') return undefined;
  // The scanner takes such a sign for part of the word before it.
  const offset = at.offset + (/^(true|false|null)/.exec(restOfLine(text, at.offset))?.[0].length ?? 0);
  const rest = restOfLine(text, offset);
  const [unseen] = INVISIBLE.exec(rest) ?? [];
  if (unseen !== undefined) {
    const mark = { offset, length: unseen.length };
    const content = unseen.replace(/\p{Cf}/gu, '').replace(/[^]/g, ' ');
    const code = (unseen.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const message = `An invisible character (U+${code}) stands here. Use a plain space.`;
    const title = content === '' ? 'Remove the invisible character' : 'Change to a plain space';
    return { message, mark, title, edit: { ...mark, content }, isSure: true };
  }
  const [content, name] = LOOKALIKES[rest.charAt(0)] ?? [];
  if (content === undefined || name === undefined) return undefined;
  const mark = { offset, length: 1 };
  const message = `This is ${name}. JSON reads only the plain "${content}".`;
  return { message, mark, title: `Change to "${content}"`, edit: { ...mark, content }, isSure: true };
}

function hashComment(stop: Stop): Guess | undefined {
  const { text, at } = stop;
  const mayBeValue = at.state.wants === 'value' && stepsOnLine(stop).at(-2)?.kind === ':';
  if (mayBeValue || !/^#+\s/.test(text.slice(at.offset, at.offset + 8))) return undefined;
  const mark = { offset: at.offset, length: 1 };
  const message = 'A comment starts with //, not with #.';
  return { message, mark, title: 'Change to //', edit: { ...mark, content: '//' }, isSure: true };
}

function codeFence({ text, at }: Stop): Guess | undefined {
  const [fence] = /^```\w*[ \t]*(\r?\n|$)/.exec(text.slice(at.offset, at.offset + 40)) ?? [];
  if (fence === undefined || at.state.within) return undefined;
  const mark = { offset: at.offset, length: fence.trimEnd().length };
  const message = 'This is Markdown’s fence around code, and no part of the JSON.';
  const edit = erase({ offset: at.offset, length: fence.length });
  return { message, mark, title: 'Remove the fence', edit, isSure: true };
}

function wrongSign({ text, at, trail }: Stop): Guess[] {
  // The scanner takes `true;` for one word.
  const [constant = ''] = /^(true|false|null)(?=;)/.exec(text.slice(at.offset, at.offset + 6)) ?? [];
  const wants = constant === '' ? at.state.wants : 'comma';
  const offset = at.offset + constant.length;
  const [sign = ''] = /^(=>|[=;,:]|\.(?![.\d]))/.exec(text.slice(offset, offset + 2)) ?? [];
  const mark = { offset, length: sign.length };
  const replace = (content: string, message: string): Guess[] => [
    { message, mark, title: `Change to "${content}"`, edit: { ...mark, content }, isSure: sign === ';' },
  ];
  const remove = (noun: string): Guess[] => [
    { message: `This ${noun} is one too many.`, mark, title: `Remove the ${noun}`, edit: erase(mark) },
  ];
  const last = trail.at(-1);
  if (wants === 'colon' && /[=;,]/.test(sign))
    return replace(':', `A colon goes between a key and its value, not "${sign}".`);
  if (wants === 'comma' && (sign === ';' || (sign === '.' && last?.kind !== 'literal')))
    return replace(',', `A comma goes between two items, not "${sign}".`);
  if (sign === ';' && wants === 'end') return remove('semicolon');
  if (sign === ',' && last?.kind !== ':') return remove('comma');
  return sign === ':' && last?.kind === ':' ? remove('colon') : [];
}

function missingSign(stop: Stop): Guess[] {
  const { text, at, trail } = stop;
  const last = trail.at(-1);
  if (!last) return [];
  const mark = { offset: last.offset, length: last.length };
  const isApart = endOf(last) < at.offset;
  const isValue = ['{', '[', 'text', 'literal'].includes(at.kind);
  // What follows may have a slip of its own, as when no key has quotes.
  const mayBeValue =
    at.kind === 'bad' &&
    (stepsOnLine(stop).length === 1 || (isApart && /^(['‘“]|[\w$-]+\s*:)/.test(restOfLine(text, at.offset))));
  if (at.state.wants === 'colon' && isValue) {
    const message = 'A colon is missing between this key and its value.';
    return [{ message, mark, title: 'Add the colon', edit: insert(endOf(last), ':') }];
  }
  // `007` and `1-2` are each scanned as several numbers, and `10 000` may be one.
  const isOneNumber =
    last.kind === 'literal' &&
    at.kind === 'literal' &&
    (!isApart || /^0\d/.test(restOfLine(text, at.offset)));
  if (at.state.wants !== 'comma' || isOneNumber || !(isValue || mayBeValue)) return [];
  const isSure = mayBeValue || (isApart && (at.kind === 'text' || at.state.within?.opener === '['));
  const message = 'A comma is missing after this.';
  return [{ message, mark, title: 'Add the comma', edit: insert(endOf(last), ','), isSure }];
}
