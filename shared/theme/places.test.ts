import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeText } from './places';

const FILES = [
  {
    path: 'theme.json',
    text: '{\n  "a": "1", // one\n  "b": { "c": 2, "d": [3, "4"] },\n  "e": null\n}\n',
    pointers: ['/a', '/b', '/b/c', '/b/d/1', '/e', '/e/f', '/g'],
    values: ['', 'a longer text', 7, true, { h: 1 }],
  },
  {
    path: 'theme.css',
    text: '/**\n * @name A\n */\n:root { --a: 1; /* one */ --b:; --a: 2 }\n.dark {\n  --c: red;\n}\n',
    pointers: ['/:root/--a', '/:root/--b', '/:root/--d', '/.dark/--c', '/.new/--e', '/@/name'],
    values: ['', '#123456', 'rgb(1 2 3)', 'a; b'],
  },
];

test.each(FILES)('changes to $path give the same text together as one by one', ({ path, text, ...given }) => {
  const [pointer, value] = [fc.constantFrom(...given.pointers), fc.constantFrom(...given.values)];
  const change = fc.oneof(
    { weight: 5, arbitrary: fc.record({ kind: fc.constant('set'), pointer, value }) },
    { weight: 1, arbitrary: fc.record({ kind: fc.constant('remove'), pointer }) },
  );
  fc.assert(
    fc.property(fc.array(change, { maxLength: 8 }), (changes) => {
      const oneByOne = changes.reduce((before, each) => changeText(path, before, [each]), text);
      expect(changeText(path, text, changes)).toBe(oneByOne);
    }),
  );
});
