import { expect, test } from 'vitest';
import { closestWord, SuggestionBudget } from './spelling';

test.each([
  ['surface_low', 'surfaceLow'],
  ['acecnt', 'accent'],
  ['surfaceLo', 'surfaceLow'],
  ['accentuated', undefined],
])('%s suggests %s', (typed, meant) => {
  expect(closestWord(typed, ['surfaceHigh', 'surfaceLow', 'accent'])).toBe(meant);
});

test('a flood of unknown names gets suggestions for the first ones, and lists no more', () => {
  const budget = new SuggestionBudget();
  let listings = 0;
  const names = () => (listings++, Array(1000).fill('name'));
  const lengths = Array.from({ length: 1000 }, () => budget.candidates(names).length);
  expect([lengths[0], lengths.at(-1), listings]).toEqual([1000, 0, 50]);
});
