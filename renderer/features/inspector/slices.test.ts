import { expect, test } from 'vitest';
import { rowsIn, slicesOf } from './slices';

const group = (label, length) => ({
  label,
  controls: Array.from({ length }, (_, index) => `${label}${index}`),
});

test('thousands of controls come in short slices, in order, with each heading once', () => {
  const groups = [
    group('a', 3),
    group('b', 8000),
    ...Array.from({ length: 500 }, (_, n) => group(`c${n}.`, 1)),
  ];
  const slices = slicesOf(groups);
  expect(Math.max(...slices.map(rowsIn))).toBeLessThan(100);
  expect(slices.flat().flatMap(({ controls }) => controls)).toEqual(
    groups.flatMap(({ controls }) => controls),
  );
  expect(slices.flat().filter(({ isContinued }) => !isContinued)).toHaveLength(groups.length);
});
