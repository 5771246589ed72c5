import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJson } from './json-document';
import { changeJson } from './json-edit';
import { applyEdits, editBetween } from './text';

const set = (pointer, value) => ({ kind: 'set', pointer, value });
const remove = (pointer, prune) => ({ kind: 'remove', pointer, prune });

test.each([
  ['replaces a value alone', '{ "a" :  1 /* one */ }', set('/a', 2), '{ "a" :  2 /* one */ }'],
  [
    'adds in the file’s indent and line ends',
    '{\r\n\t"a": 1\r\n}',
    set('/b/c', 2),
    '{\r\n\t"a": 1,\r\n\t"b": {\r\n\t\t"c": 2\r\n\t}\r\n}',
  ],
  [
    'leaves a remark with its member',
    '{\n  "a": 1 // why\n}',
    set('/b', 2),
    '{\n  "a": 1, // why\n  "b": 2\n}',
  ],
  ['keeps a trailing comma', '{\n  "a": 1,\n}', set('/b', 2), '{\n  "a": 1,\n  "b": 2,\n}'],
  ['keeps one line as one', '{ "en": "x" }', set('/ar', 'y'), '{ "en": "x", "ar": "y" }'],
  ['opens an empty block', '{\n  "a": {}\n}', set('/a/b', 1), '{\n  "a": {\n    "b": 1\n  }\n}'],
  [
    'writes a new list on one line',
    '{\n  "a": 1\n}',
    set('/t', ['x', 'y']),
    '{\n  "a": 1,\n  "t": ["x", "y"]\n}',
  ],
  ['replaces what is in a block’s way', '{"a": null}', set('/a/b', 1), '{"a": {\n  "b": 1\n}}'],
  ['sets the duplicate that counts', '{"a": 1, "a": 2}', set('/a', 3), '{"a": 1, "a": 3}'],
  ['removes a line', '{\n  "a": 1,\n  "b": 2\n}', remove('/a'), '{\n  "b": 2\n}'],
  [
    'removes the last member and its comma',
    '{\n  "a": 1, // why\n  "b": 2\n}',
    remove('/b'),
    '{\n  "a": 1 // why\n}',
  ],
  ['removes a first item', '["a", "b"]', remove('/0'), '["b"]'],
  ['removes every duplicate', '{"a": 1, "b": 0, "a": 2}', remove('/a'), '{ "b": 0}'],
  [
    'prunes a block that it empties',
    '{\n  "a": 1,\n  "b": { "c": 2 }\n}',
    remove('/b/c', true),
    '{\n  "a": 1\n}',
  ],
  [
    'renames in place',
    '{"acent": 1, "z": 2}',
    { kind: 'rename', pointer: '/acent', key: 'accent' },
    '{"accent": 1, "z": 2}',
  ],
  [
    'removes comments, and nothing else',
    '{\n  // note\n  "a": "//", /* x */\n  "b": [1,],\n}',
    { kind: 'remove-comments' },
    '{\n  "a": "//",\n  "b": [1,],\n}',
  ],
])('%s', (_name, before, change, after) => {
  expect(changeJson(before, [change])).toBe(after);
});

test('declines text that does not parse', () => {
  expect(changeJson('{"a": ', [set('/a', 1)])).toBeUndefined();
});

describe('on any layout', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'd');
  const leaf = fc.oneof(fc.integer(), fc.string(), fc.array(fc.integer(), { maxLength: 2 }));
  const blocks = fc.dictionary(key, fc.dictionary(key, leaf, { noNullPrototype: true }), {
    noNullPrototype: true,
  });
  const gaps = fc.array(fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' /* kept */ ', ' // kept\n'), {
    minLength: 1,
    size: 'medium',
  });

  /** Puts a gap on both sides of each bracket and comma of the two outer levels. */
  const documents = fc.tuple(blocks, gaps, fc.boolean()).map(([value, between, hasTrailingCommas]) => {
    let used = 0;
    const gap = () => between[used++ % between.length];
    const print = (block, printValue) => {
      const members = Object.entries(block).map(
        ([name, inner]) => `${gap()}"${name}": ${printValue(inner)}${gap()}`,
      );
      return `{${members.join(',')}${hasTrailingCommas && members.length > 0 ? ',' : ''}${gap()}}`;
    };
    return { value, text: print(value, (inner) => print(inner, JSON.stringify)) };
  });

  function expectResult(before, change, wanted) {
    const after = parseJson(changeJson(before, [change]));
    expect(after.fault).toBeUndefined();
    expect(JSON.stringify(after.value)).toBe(JSON.stringify(wanted));
    expect(after.comments).toHaveLength(parseJson(before).comments.length);
  }

  test('set changes one value, and keeps key order and comments', () => {
    fc.assert(
      fc.property(documents, key, key, leaf, ({ value, text }, outer, inner, added) => {
        expectResult(text, set(`/${outer}/${inner}`, added), {
          ...value,
          [outer]: { ...value[outer], [inner]: added },
        });
      }),
    );
  });

  test('remove takes one key, and keeps key order and comments', () => {
    fc.assert(
      fc.property(documents, key, key, ({ value, text }, outer, inner) => {
        expectResult(
          text,
          remove(`/${outer}/${inner}`),
          outer in value ? { ...value, [outer]: { ...value[outer], [inner]: undefined } } : value,
        );
      }),
    );
  });

  test('without comments and trailing commas, it is text that JSON.parse reads as the same value', () => {
    fc.assert(
      fc.property(documents, ({ value, text }) => {
        expect(
          JSON.parse(changeJson(text, [{ kind: 'remove-comments' }, { kind: 'remove-trailing-commas' }])),
        ).toEqual(value);
      }),
    );
  });
});

test('editBetween turns one text into the other without splitting a pair', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\r\n', '😀', '😁', '🨀') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const edit = editBetween(before, after);
      expect(applyEdits(before, [edit])).toBe(after);
      expect(edit.content.isWellFormed() && !/^\n|\r$/.test(edit.content)).toBe(true);
    }),
  );
});

test('a moved item takes the comments above it along, and a repeated one keeps those inside it', () => {
  const text = '[\r\n  // first\r\n  { "a": 1 /* one */ }, // stays\r\n  2\r\n]';
  expect(changeJson(text, [{ kind: 'move', pointer: '/0', to: 1 }])).toBe(
    '[\r\n  2, // stays\r\n  // first\r\n  { "a": 1 /* one */ }\r\n]',
  );
  expect(changeJson(text, [{ kind: 'duplicate', pointer: '/0' }])).toBe(
    '[\r\n  // first\r\n  { "a": 1 /* one */ },\r\n  { "a": 1 /* one */ }, // stays\r\n  2\r\n]',
  );
});

test('moving and repeating do to the text what they do to the list', () => {
  fc.assert(
    fc.property(
      fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 }),
      fc.nat(),
      fc.nat(),
      fc.constantFrom(0, 2, '\t'),
      (given, a, b, indent) => {
        const text = JSON.stringify(given, null, indent);
        const list = JSON.parse(text);
        const [from, to] = [a % list.length, b % list.length];
        const after = (change) => JSON.parse(changeJson(text, [{ pointer: `/${from}`, ...change }]));
        expect(after({ kind: 'duplicate' })).toEqual(list.toSpliced(from, 0, list[from]));
        expect(after({ kind: 'move', to })).toEqual(list.toSpliced(from, 1).toSpliced(to, 0, list[from]));
      },
    ),
  );
});
