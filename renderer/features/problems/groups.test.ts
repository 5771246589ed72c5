import { expect, test } from 'vitest';
import { groupsOf } from './groups';
import { titleOf } from './titles';

test.each([
  ['variable/unknown', 'Unknown variable'],
  ['color/invalid', 'Invalid colour'],
  ['schema/unknown-key', 'Unknown key'],
  ['component/stray-argument', 'Stray argument'],
  ['limit/text', 'Limit: text'],
  ['schema/pattern', 'Value in the wrong form'],
  ['legibility/contrast', 'Low contrast'],
])('the group of %s has a title in words', (code, title) => {
  expect(titleOf(code)).toBe(title);
});

test('each problem is in one group, with errors first and the open file’s at the top', () => {
  const problems = [
    ['hint', 'style/unknown', 'a.json'],
    ['warning', 'style/unknown', 'a.json'],
    ['error', 'json/syntax', 'c.json'],
    ['warning', 'style/unknown', 'b.json'],
  ].map(([severity, code, file]) => ({ severity, code, file }));
  expect(
    groupsOf(problems, 'b.json').map((group) => [group.id, ...group.problems.map(({ file }) => file)]),
  ).toEqual([
    ['error json/syntax', 'c.json'],
    ['warning style/unknown', 'b.json', 'a.json'],
    ['hint style/unknown', 'a.json'],
  ]);
});
