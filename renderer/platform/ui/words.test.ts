import { expect, test } from 'vitest';
import { startAndEnd, wordsOf } from './words';

test.each([
  ['TableCellFontSize', 'Table|Cell|Font|Size'],
  ['heads/head_session.json, line 18', 'heads/|head_|session|.json, |line |18'],
  ['--surface-2', '--|surface-|2'],
  ['has 4.5:1', 'has |4.5:1'],
  ['größeÜberschrift', 'größe|Überschrift'],
])('%s may wrap between its words', (text, words) => {
  expect(wordsOf(text).join('|')).toBe(words);
});

test.each([
  ['Harbour Racing Club Light', 'Light'],
  ['session_results_race', 'race'],
  ['Harbour Night 2', 'Night 2'],
  ['ليل الميناء', 'الميناء'],
  ['lumen', ''],
  ['', ''],
])('cutting "%s" spares its end', (name, end) => {
  expect(startAndEnd(name)).toEqual([name.slice(0, name.length - end.length), end]);
});
