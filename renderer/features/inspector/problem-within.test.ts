import { expect, test } from 'vitest';
import { problemWithin } from './problem-within';

const PROBLEMS = [
  ['hint', '/name'],
  ['warning', '/colors/accent'],
  ['error', '/colors/error/0'],
  ['error', '/shape', 'json/syntax'],
].map(([severity, pointer, code = 'schema/type']) => ({ severity, code, file: 'a.json', pointer }));

test.each([
  ['a.json', '', '/colors/accent'],
  ['a.json', '/colors', '/colors/accent'],
  ['a.json', '/colors/error', '/colors/error/0'],
  ['a.json', '/colors/acc', undefined],
  ['a.json', '/name', undefined],
  ['a.json', '/shape', undefined],
  ['b.json', '/colors', undefined],
])('the control for %s#%s shows the problem at %s', (file, pointer, expected) => {
  expect(problemWithin(PROBLEMS, { file, pointer })?.pointer).toBe(expected);
});
