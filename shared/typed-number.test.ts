import { expect, test } from 'vitest';
import { readNumber } from './typed-number';

test.each([
  [' 12 ', 12],
  ['12.', 12],
  ['.5', 0.5],
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['+3', 3],
  ['−3', -3],
  ['١٢٫٥', 12.5],
  ['۴２', 42],
  ['12 PX', 12],
])('%j is %d', (text, value) => {
  expect(readNumber(text, { unit: 'px' })).toEqual({ value });
});

test.each([
  ['300', '300 is too large. Type a whole number from 0 to 255.'],
  ['-1', '-1 is too small. Type a whole number from 0 to 255.'],
  ['1,200', '1,200 could be 1200 or 1.200. Type one of those.'],
  ['9'.repeat(400), 'This number is too long. Type a whole number from 0 to 255.'],
  ...['', '-', '.', '1.5', '1e2', '0x10', '12em', '1 2'].map((text) => [
    text,
    'Type a whole number from 0 to 255.',
  ]),
])('%j is refused with its cause', (text, fault) => {
  expect(readNumber(text, { min: 0, max: 255, isWhole: true })).toEqual({ fault });
});
