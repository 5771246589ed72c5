import { expect, test } from 'vitest';
import { quote } from './wording';

test.each([
  ['a\u00a0b', '"a\\u00a0b"'],
  ['accent\u200b', '"accent\\u200b"'],
  ['Marke\u0301', '"Marke\\u0301"'],
  ['a\u{e0041}', '"a\\udb40\\udc41"'],
  ['Marké 日本 سِمة', '"Marké 日本 سِمة"'],
])('a quoted %j shows what sets it apart from its look-alike', (text, expected) => {
  expect(quote(text)).toBe(expected);
  expect(JSON.parse(quote(text))).toBe(text);
});
