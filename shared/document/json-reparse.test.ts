import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson, rangeAt } from './json-document';
import { reparseJson } from './json-reparse';

const START = `{
  "a": [1, -2.5, true, null, "x\\"y"], // note
  "twice": {"b": "old"}, "twice": {"b": 7 /* why */, "": "",},
  "__proto__": {"c/~": "#102030"}
}`;

function readingOf(document) {
  const { value, fault, comments, trailingCommas } = document;
  return [JSON.stringify(value), fault, comments, trailingCommas, rangeAt(document, '/__proto__/c~1~0')];
}

test('any run of edits reads as the same text does afresh', () => {
  const typed = fc.constantFrom('', ...'0e.-"\\,:{}[] \n', '//', '/*', '*/', '1 //', 'true', '[]', '"k": 1');
  const edits = fc.array(fc.tuple(fc.nat(START.length), fc.nat(2), typed), { maxLength: 3 });
  fc.assert(
    fc.property(edits, (run) => {
      let document = parseJson(START);
      for (const [at, removed, content] of run) {
        const text = document.text.slice(0, at) + content + document.text.slice(at + removed);
        document = reparseJson(document, text);
        expect(readingOf(document)).toEqual(readingOf(parseJson(text)));
      }
    }),
    { numRuns: 5000 },
  );
});

test('an edit within a value leaves the rest, and the earlier document, as they were', () => {
  const before = parseJson(START);
  const { value } = reparseJson(before, START.replace('#102030', '#10203040'));
  expect(Object.entries(value).at(-1)).toEqual(['__proto__', { 'c/~': '#10203040' }]);
  expect(value.constructor).toBeUndefined();
  expect(value.a).toBe(before.value.a);
  expect(readingOf(before)).toEqual(readingOf(parseJson(START)));
});
