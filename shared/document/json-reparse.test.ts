import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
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
  const editsWithin = (min, max) =>
    fc.array(fc.tuple(fc.integer({ min, max }), fc.nat(2), typed), { maxLength: 4 });
  const nearby = fc.nat(START.length).chain((at) => editsWithin(at, at + 3));
  const edits = fc.oneof(editsWithin(0, START.length), nearby);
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

test('further keys in that value ask for no positions', () => {
  const first = reparseJson(parseJson(START), START.replace('#102030', '#1020304'));
  const positions = vi.spyOn(first, 'root', 'get');
  const text = START.replace('#102030', '#10203045');
  expect(readingOf(reparseJson(first, text))).toEqual(readingOf(parseJson(text)));
  expect(positions).not.toHaveBeenCalled();
});
