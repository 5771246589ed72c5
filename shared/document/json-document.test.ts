import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, pointerAt } from './json-document';

function faultIn(text) {
  const { range, message } = parseJson(text).fault;
  return [text.slice(range.offset, range.offset + range.length), message];
}

test('reads what JSON.parse reads', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      const { value, fault } = parseJson(text);
      expect([fault, JSON.stringify(value)]).toEqual([undefined, JSON.stringify(JSON.parse(text))]);
    }),
  );
});

test('text that JSON.parse refuses has a fault, a comment or a trailing comma, and no other text has', () => {
  const pieces = fc.constantFrom(...'{}[],:" \n\t\\/*-.eE01\u00a0\f\ufeff', 'true', 'null', '"a"', '"a":');
  const isStrict = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
      const { fault, comments, trailingCommas } = parseJson(parts.join(''));
      expect(!fault && comments.length + trailingCommas.length === 0).toBe(isStrict(parts.join('')));
    }),
    { numRuns: 20_000 },
  );
});

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', '1', /comma is missing/],
  ['{"a": [1, 2]\n', ']', /closing brace/],
  ['{"a": "open\n}', '"open', /no closing double quote/],
  ['{“a”: 1}', '“a”', /straight double quotes/],
  ['{"a":\u00a01}', '\u00a01', /invisible character \(U\+00A0\)/],
  ['{"a": ".\\images"}', '".\\images"', /backslash/],
  [' \n', '', /empty/],
])('%j is marked at %j', (text, marked, message) => {
  expect(faultIn(text)).toEqual([marked, expect.stringMatching(message)]);
});

test('128 levels are read and 129 are refused, however deep they go', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(parseJson(nested(128)).fault).toBeUndefined();
  for (const text of [nested(129), nested(200_000), '[},'.repeat(100_000)])
    expect(faultIn(text)[1]).toMatch(/128 levels/);
  // Without the commas the parser skips to the end, and never gets deep.
  expect(faultIn('[}'.repeat(100_000))[1]).toBe('A value is missing here.');
});

test('__proto__ is just a key', () => {
  expect(Object.keys(parseJson('{"__proto__": {"a": 1}}').value)).toEqual(['__proto__']);
});

test.each([
  ['{"a": {"b|": 1}}', '/a/b'],
  ['{"a": {"b": 1|}}', '/a/b'],
  ['{"a/~": [1, |2]}', '/a~1~0/1'],
  ['{"a": 1, | "b": 2}', ''],
])('the cursor in %s is at %j', (marked, pointer) => {
  expect(pointerAt(parseJson(marked.replace('|', '')), marked.indexOf('|'))).toBe(pointer);
});
