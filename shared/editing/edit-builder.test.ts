import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from '../document/json-document';
import { fragmentOf } from '../document/json-fragment';
import { EditBuilder } from './edit-builder';

function builder(texts) {
  const files = new Map(
    Object.entries(texts).map(([path, text]) => [
      `${path}.json`,
      { kind: 'text', path: `${path}.json`, text },
    ]),
  );
  const edit = new EditBuilder(files);
  return {
    edit,
    at: (file, pointer) => edit.mark({ file: `${file}.json`, pointer }),
    text: (file) => edit.files.get(`${file}.json`).text,
  };
}

test('a value moves to another file with its comments, in that file’s indentation and line ends', () => {
  const { edit, at, text } = builder({
    a: '[\n  1,\n  // About it\n  {\n    "k": [\n      2 // inside\n    ]\n  } // after\n]',
    b: '{\r\n\t"list": [\r\n\t\t3 // three\r\n\t]\r\n}',
  });
  edit.insert(at('b', '/list'), 1, edit.cut(at('a', '/1')));
  expect(text('a')).toBe('[\n  1\n]');
  expect(text('b')).toBe(
    '{\r\n\t"list": [\r\n\t\t3, // three\r\n\t\t// About it\r\n\t\t{\r\n\t\t\t"k": [\r\n\t\t\t\t2 // inside\r\n\t\t\t]\r\n\t\t} // after\r\n\t]\r\n}',
  );
});

test('JSON that is commented out, and a comment set apart by a blank line, stay where they are', () => {
  const { edit, at, text } = builder({ a: '[\n  // Section\n\n  1,\n  // { "old": 1 },\n  2,\n  3\n]' });
  edit.cut(at('a', '/0'));
  edit.cut(at('a', '/1'));
  expect(text('a')).toBe('[\n  // Section\n\n  // { "old": 1 },\n  3\n]');
});

test('a mark follows its value through edits around it, and says so when the value has gone', () => {
  const { edit, at } = builder({ a: '[1, {"k": 2}, 3]' });
  const [first, inner] = [at('a', '/0'), at('a', '/1/k')];
  edit.insert(at('a', ''), 0, fragmentOf('new'));
  expect(edit.sourceOf(inner).pointer).toBe('/2/k');
  edit.cut(first);
  expect(edit.sourceOf(inner).pointer).toBe('/1/k');
  expect(() => edit.sourceOf(first)).toThrow('no longer there');
});

test('a file with a syntax error is refused by name', () => {
  expect(() => builder({ a: '[1,,' }).at('a', '/0')).toThrow('Fix the syntax error in a.json first.');
});

test('however a list is laid out, a move gives the right order and loses no comment', () => {
  const gap = fc.constantFrom(
    '',
    ' ',
    '\n  ',
    '\r\n\t',
    ' // c\n  ',
    ' /* c */ ',
    '\n  // c\n  ',
    '\n\n  /* c\n c */\n  ',
  );
  const list = fc.tuple(fc.array(fc.tuple(gap, gap), { maxLength: 4 }), fc.boolean(), gap);
  const print = ([items, hasTrailingComma, end], start) =>
    `[${items.map(([before, after], index) => `${before}{"n": ${start + index}}${after}`).join(',')}${hasTrailingComma && items.length ? ',' : ''}${end}]`;
  const read = (text) => parseJson(text).value.map(({ n }) => n);
  const comments = (...texts) => texts.flatMap((text) => parseJson(text).comments).length;
  fc.assert(
    fc.property(list, list, fc.nat(3), fc.nat(4), (from, to, index, place) => {
      fc.pre(index < from[0].length);
      const [a, b] = [print(from, 0), print(to, 10)];
      const { edit, at, text } = builder({ a, b });
      edit.insert(at('b', ''), place, edit.cut(at('a', `/${index}`)));
      expect([parseJson(text('a')).fault, parseJson(text('b')).fault]).toEqual([undefined, undefined]);
      expect(read(text('a'))).toEqual(read(a).filter((n) => n !== index));
      expect(read(text('b'))).toEqual([...read(b).slice(0, place), index, ...read(b).slice(place)]);
      expect(comments(text('a'), text('b'))).toBe(comments(a, b));
    }),
    { seed: 1, numRuns: 400 },
  );
});
