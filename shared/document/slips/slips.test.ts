import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../../e2e/support/cli.ts';
import { SLIPS, withSlip } from '../../../e2e/support/slips.ts';
import { syntaxFinding } from '../../theme/report';
import { parseJson } from '../json-document';
import { changeJson } from '../json-edit';

function offered(text) {
  const { mark, message, fixes = [] } = syntaxFinding(parseJson(text));
  return {
    mark,
    message,
    marked: text.slice(mark.offset, mark.offset + mark.length),
    titles: fixes.map(({ title }) => title),
    results: fixes.map(({ changes }) => changeJson(text, changes)),
  };
}

test.each([
  ['{\n  "a": 1.10 // why\n  "b": 2\n}', '1.10', /comma is missing/, ['{\n  "a": 1.10, // why\n  "b": 2\n}']],
  ['{"a":false;"b":1}', ';', /comma goes between/, ['{"a":false,"b":1}']],
  ['{"a" 1}', '"a"', /colon is missing/, ['{"a": 1}']],
  ['{"a": true، "b": "أ، ب"}', '،', /Arabic comma/, ['{"a": true, "b": "أ، ب"}']],
  ['{"a": 1.10，"b": 2}', '，', /full-width comma/, ['{"a": 1.10,"b": 2}']],
  ['｛"a": 1}', '｛', /full-width brace/, ['{"a": 1}']],
  ['{"a": \u200f1}', '\u200f', /U\+200F/, ['{"a": 1}']],
  [`{"a": 'it's "on"'}`, `'it's "on"'`, /single quotes/, ['{"a": "it\'s \\"on\\""}']],
  [`{"a": 'it\\'s'}`, `'it\\'s'`, /single quotes/, ['{"a": "it\'s"}']],
  ['{„a“: 1}', '„a“', /curly quotes/, ['{"a": 1}']],
  ['{"a": “x", "b": 1}', '“x"', /curly quotes/, ['{"a": "x", "b": 1}']],
  ['{"a": "x”, "b": 1}', '"x”', /another kind of quote/, ['{"a": "x", "b": 1}']],
  ['{"a : "x"}', '"a', /key has no closing/, ['{"a" : "x"}']],
  ['{"a": ["x", "b": ["y"]}', '"x"', /closing bracket/, ['{"a": ["x"], "b": ["y"]}']],
  ['{"a: "x"}', '"a', /key has no closing/, ['{"a": "x"}']],
  ['{\n"a": "x, y, // z\n"b": 1}', '"x, y', /no closing/, ['{\n"a": "x, y", // z\n"b": 1}']],
  ['{"a": {Driver.Name}"}', '{Driver.Name}"', /no opening/, ['{"a": "{Driver.Name}"}']],
  ['{"a": https://a.test/x"}', 'https://a.test/x"', /no opening/, ['{"a": "https://a.test/x"}']],
  ['{"a": "x""}', '"', /one too many/, ['{"a": "x"}']],
  ['{"a": "a "b" c"}', '"a "b" c"', /needs a backslash/, ['{"a": "a \\"b\\" c"}']],
  ['{"a": "b\nc"}', '"b\nc"', /next line/, ['{"a": "b\\nc"}']],
  ['{"a": "b\tc"}', '"b\tc"', /tab/, ['{"a": "b\\tc"}']],
  ['{"a": ".\\images"}', '".\\images"', /backslash/, ['{"a": ".\\\\images"}']],
  ['{"a": "\\i\\new"}', '"\\i\\new"', /backslash/, ['{"a": "\\\\i\\\\new"}', '{"a": "\\\\i\\new"}']],
  ['{500: 1}', '500', /key goes between/, ['{"500": 1}']],
  ['{"a": #00AAFF}', '#00AAFF', /has none/, ['{"a": "#00AAFF"}']],
  ['{"a": 1.10.0}', '1.10.0', /has none/, ['{"a": "1.10.0"}']],
  ['{"a": 007}', '007', /has none/, ['{"a": "007"}']],
  ['{"a": 12px, "b": 1}', '12px', /has none/, ['{"a": "12px", "b": 1}']],
  ['{"a": rgb(1, 2, 3)}', 'rgb(1, 2, 3)', /has none/, ['{"a": "rgb(1, 2, 3)"}']],
  ['{"a": Inter, serif, "b": 1}', 'Inter, serif', /has none/, ['{"a": "Inter, serif", "b": 1}']],
  ['{"a": ${color.x}}', '${color.x}', /has none/, ['{"a": "${color.x}"}']],
  ['{"a": .50}', '.50', /number/, ['{"a": 0.50}']],
  ['{"a": ١٢}', '١٢', /number/, ['{"a": 12}']],
  ['{"a": 1,5}', '1,5', /number/, ['{"a": 1.5}', '{"a": "1,5"}']],
  ['{"a": True}', 'True', /lower case/, ['{"a": true}']],
  ['{"a": None}', 'None', /null/, ['{"a": null}', '{"a": "None"}']],
  ['{"a": flase}', 'flase', /Did you mean false/, ['{"a": false}', '{"a": "flase"}']],
  ['{\n# why\n"a": 1}', '#', /comment/, ['{\n// why\n"a": 1}']],
  ['{"a": [1, 2}}', '}', /closes with \]/, ['{"a": [1, 2]}']],
  ['{"a": 1},', ',', /one too many/, ['{"a": 1}']],
  [
    '{\n  "a": {\n    "b": 1 // why\n  "c": 2\n}',
    '1',
    /comma is missing/,
    ['{\n  "a": {\n    "b": 1, // why\n  "c": 2\n}', '{\n  "a": {\n    "b": 1\n  }, // why\n  "c": 2\n}'],
  ],
  [
    '{\r\n\t"a": {\r\n\t\t"b": 1,\r\n\t"c": 2\r\n}',
    '1',
    /closing brace } is missing after this, for the { in line 2/,
    ['{\r\n\t"a": {\r\n\t\t"b": 1\r\n\t},\r\n\t"c": 2\r\n}'],
  ],
  ['{"a":{"b":1,"c":2}', '}', /closing brace/, ['{"a":{"b":1,"c":2}}', '{"a":{"b":1},"c":2}']],
  ['{\n  "a":\n  "b": 1\n}', '"a":', /value is missing/, []],
  ['{"a": }', '}', /value is missing/, []],
  ['{"a": NaN}', 'NaN', /not JSON/, []],
])('%j is marked at %j', (text, marked, message, results) => {
  expect(offered(text)).toMatchObject({ marked, message: expect.stringMatching(message), results });
});

test.each([
  [`{'a': [True, None], b: 'x', 'c': [d, e]}`, 8, '{"a": [true, null], "b": "x", "c": ["d", "e"]}'],
  ['{“a”: “b”، “c”: 1.10}', 4, '{"a": "b", "c": 1.10}'],
  ['{"a": "b"، "c": "d"، "e": 1}', 2, '{"a": "b", "c": "d", "e": 1}'],
  ['```json\n{"a": 1}\n```\n', 2, '{"a": 1}\n'],
  ['{\n  a: 1\n  b: 2\n}', 3, '{\n  "a": 1,\n  "b": 2\n}'],
  ['{\n  "a": [\n    {\n      "b": 1', 3, '{\n  "a": [\n    {\n      "b": 1\n    }\n  ]\n}'],
])('all the slips of %j are mended at once', (text, slips, mended) => {
  const { titles, results } = offered(text);
  expect([titles.at(-1), results.at(-1)]).toEqual([`Mend all ${slips} slips`, mended]);
});

test('where a minified text could be closed in many places, none is guessed', () => {
  expect(offered('{"a":{"b":1,"c":2,"d":3,"e":4,"f":5}').titles).toEqual([]);
});

test('a fix that was offered for an earlier text follows the text, or does nothing', () => {
  const [{ changes }] = syntaxFinding(parseJson('[1 2]')).fixes;
  expect(['[0, 1 2]', '[1, 2]', '[True]'].map((text) => changeJson(text, changes))).toEqual([
    '[0, 1, 2]',
    '[1, 2]',
    '[True]',
  ]);
});

test('a brace is found in the middle of a huge file', () => {
  const text = JSON.stringify(
    Object.fromEntries(Array.from({ length: 8000 }, (_, index) => [`t${index}`, { value: index }])),
    null,
    2,
  );
  expect(offered(withSlip(text, 'no closing brace', 4000).text).results.map((each) => each === text)).toEqual(
    [true],
  );
});

test('any text has a finding within it, and each of its fixes changes it', () => {
  const pieces = fc.constantFrom(...'{}[],:"\'“” \n\\/*#.1،', 'True', 'a', '"a"', '"a":', '//');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      const text = parts.join('');
      fc.pre(parseJson(text).fault !== undefined);
      const { mark, results } = offered(text);
      expect(mark.offset + mark.length).toBeLessThanOrEqual(text.length);
      expect(results).not.toContain(text);
    }),
    { numRuns: 3000 },
  );
});

describe('a slip in a starter’s file', () => {
  const folder = join(ROOT, 'resources/starters');
  const withComments = (text) =>
    text.replace(
      /\n/g,
      (end, offset) => ({ 0: ` // it's "so", {${end}`, 1: ` /* ] */${end}` })[offset % 11] ?? end,
    );
  const texts = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.json'))
    .sort()
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .flatMap((text) => [text, withComments(text).replaceAll('\n', '\r\n')]);
  const contentOf = (text) => {
    const { fault, value, comments } = parseJson(text);
    return JSON.stringify([fault, value, comments.map(({ offset, length }) => text.substr(offset, length))]);
  };

  test.each(Object.keys(SLIPS))('%s is mended, with the comments kept', (name) => {
    fc.assert(
      fc.property(fc.nat(texts.length - 1), fc.nat(), (index, choice) => {
        const slipped = withSlip(texts[index], name, choice);
        fc.pre(slipped !== undefined);
        expect(offered(slipped.text).results.map(contentOf)).toContain(contentOf(texts[index]));
      }),
      { numRuns: 40, endOnFailure: true },
    );
  });
});
