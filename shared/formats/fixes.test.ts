// What holds for the quick fixes of every format.
import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { SLIPS, withSlip } from '../../e2e/support/slips.ts';
import { loadTheme } from '../../electron/workspace/theme';
import { parseJson } from '../document/json-document';
import { changeJson } from '../document/json-edit';

const STARTERS = {
  i99dash: 'harbour-night',
  rlt: 'chequered',
  brookesia: 'tidepool',
  lazysite: 'northlight',
  cumcord: 'afterglow',
};
const themes = Object.fromEntries(
  await Promise.all(
    Object.entries(STARTERS).map(async ([id, name]) => [
      id,
      await loadTheme(join(ROOT, 'resources/starters', id, name)),
    ]),
  ),
);
const known = Object.fromEntries(
  Object.entries(themes).map(([id, { format, files }]) => [
    id,
    new Set(format.check(files).map(({ message }) => message)),
  ]),
);
const jsonFiles = (id) =>
  [...themes[id].files.values()].filter(({ kind, path }) => kind === 'text' && /^[^.@].*\.json$/.test(path));

/** The problems that a file's new text adds. */
function added(id, file, text) {
  const { format, files } = themes[id];
  return format
    .check(new Map(files).set(file.path, { ...file, text }))
    .filter(({ message }) => !known[id].has(message));
}

describe.each(Object.keys(STARTERS))('%s', (id) => {
  test('a slip in any file is one finding, whose fix gives the value back', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...jsonFiles(id).map(({ path }) => path)),
        fc.constantFrom(...Object.keys(SLIPS)),
        fc.nat(),
        (path, name, choice) => {
          const file = themes[id].files.get(path);
          const slipped = withSlip(file.text, name, choice);
          fc.pre(slipped !== undefined);
          const found = added(id, file, slipped.text);
          expect(found.map((each) => `${each.code} ${each.file}`)).toEqual([`json/syntax ${path}`]);
          const values = found[0].fixes.map(
            ({ changes }) => parseJson(changeJson(slipped.text, changes)).value,
          );
          expect(values).toContainEqual(parseJson(file.text).value);
        },
      ),
      { numRuns: 30, endOnFailure: true },
    );
  });
});

/** Puts `written` in place of the first match, and gives what each fix that is then offered makes of it. */
function fixed(id, pattern, written) {
  const file = jsonFiles(id).find(({ text }) => pattern.test(text));
  const { index, 0: match } = pattern.exec(file.text);
  const [before, after] = [file.text.slice(0, index), file.text.slice(index + match.length)];
  const text = before + written + after;
  const found = added(id, file, text);
  expect(found).not.toEqual([]);
  const results = found.flatMap(({ fixes }) => fixes.map(({ changes }) => changeJson(text, changes)));
  return [...new Set(results)].map((result) =>
    result.slice(before.length, result.length - after.length).replace(/\s+/g, ' '),
  );
}

const member = (key) => new RegExp(`"${key}": ("[^"]*"|\\[[^\\]]*\\]|\\{[^{}]*\\}|[\\d.]+)`);
const LENGTH = /"radius": "[^"]*"/;

test.each([
  ['i99dash', member('version'), '"version": 1.10', ['"version": "1.10"']],
  ['lazysite', member('description'), '"description": 2.50', ['"description": "2.50"']],
  [
    'cumcord',
    member('description'),
    '"description": 12345678901234567890',
    ['"description": "12345678901234567890"'],
  ],
  ...['arabic', 'Arabic', 'العربية', 'ara', 'AR', 'ar_SA'].map((key) => [
    'i99dash',
    member('ar'),
    `"${key}": "ميناء"`,
    ['"ar": "ميناء"'],
  ]),
  ['i99dash', member('ar'), '"Français": "Port"', ['"fr": "Port"']],
  ['i99dash', member('ar'), '"ar": "أ", "arabic": "ب"', []],
  ['i99dash', member('ar'), '"elvish": "Lond"', []],
  ['i99dash', member('name'), '"name": "ميناء"', ['"name": { "ar": "ميناء" }']],
  ['i99dash', member('id'), '"id": "ميناء 22"', []],
  ['i99dash', member('tags'), '"tags": ["A tag that is far too long to keep whole"]', []],
  ['i99dash', member('tags'), '"tags": "dark, teal"', ['"tags": ["dark", "teal"]', '"tags": ["dark, teal"]']],
  [
    'i99dash',
    member('id'),
    '"id": "quay", "minHostVersion": "v3,10"',
    ['"id": "quay", "minHostVersion": "3.10"'],
  ],
  ['i99dash', member('id'), '"id": "quay", "minHostVersion": "from 3 to 4"', []],
  ['i99dash', member('accent'), '"accent": "rgb(300, 0, 0)"', []],
  ['i99dash', member('accent'), '"accent": "#112233", "mine": {"a": "#445566"}', []],
  ['i99dash', member('tags'), '"tags": ["a",]', ['"tags": ["a"]']],
  ['lazysite', member('name'), '"name": "ميناء"', []],
  ['lazysite', member('layouts'), '"layouts": "one, two"', ['"layouts": ["one", "two"]']],
  ['lazysite', member('layouts'), '"layouts": {"one": true}', []],
  ['lazysite', /"fonts": \{/, '"fonts": {"a b": "x", "a-b": "y",', []],
  ['lazysite', /"fonts": \{/, '"fonts": {"خط 2": "x",', []],
  ['lazysite', /"fonts": \{/, '"fonts": {"a": "url(data:font/ttf;base64,AA)",', []],
  ['rlt', member('ThemeId'), '"ThemeId": "été.bleu"', ['"ThemeId": "ete.bleu"']],
  ['rlt', member('ThemeId'), '"ThemeId": "me.سباق"', []],
  ['rlt', /"FontSize": \d+/, '"FontSize": 20, "fontsize": 30', []],
  ['rlt', /"FontSize": \d+/, '"FontSise": 20', ['"FontSize": 20']],
  ['brookesia', LENGTH, '"radius": "1,5dp"', ['"radius": "1.5dp"']],
  ['brookesia', LENGTH, '"radius": "12px"', ['"radius": "12dp"', '"radius": 12']],
  ['brookesia', LENGTH, '"radius": "50%"', []],
  ['brookesia', LENGTH, '"radius": "8 16dp"', []],
  ['brookesia', LENGTH, '"radius": "8dp", "raduis": "9dp"', []],
])('%s: at %s, the fixes for %s keep its meaning', (id, pattern, written, results) => {
  expect(fixed(id, pattern, written)).toEqual(results);
});

test('the fix for a trailing comma keeps the comments', () => {
  expect(fixed('i99dash', member('tags'), '"tags": ["a", /* why */]')).toEqual([
    '"tags": ["a" /* why */]',
    '"tags": ["a",]',
  ]);
});
