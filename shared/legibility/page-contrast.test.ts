import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CASCADE_CASES, CASE_BODY } from '../../e2e/support/cascade-cases.ts';
import { filesOf } from '../../e2e/support/files.ts';
import { formatHex } from '../color/hex';
import { measurePage } from './page-contrast';

const measured = (css, others = {}) =>
  measurePage(
    {
      html: `<link rel="stylesheet" href="a.css">${CASE_BODY}`,
      url: 'https://site.invalid/',
      mount: { at: '/', folder: '' },
      tokens: new Map(),
    },
    filesOf({ 'a.css': css, ...others }),
    { width: 1280, height: 800 },
  );
const colorsIn = ({ measurements }) =>
  measurements.map(({ ink, grounds }) =>
    [ink, grounds[0]].map((each) => formatHex(each, 'none')).join(' on '),
  );

test.each(CASCADE_CASES)('a page’s styles follow %s', async (_name, css) => {
  const result = await measured(css);
  expect([colorsIn(result), result.gaps]).toEqual([['#777777 on #FFFFFF'], []]);
});

test.each([
  [
    'translucent layers',
    'html { background: #000 } p { background: rgb(255 255 255 / 50%) }',
    ['#000000 on #808080'],
  ],
  [
    'a gradient’s worst stop',
    'body { background: linear-gradient(to top left, #fff 10%, #000) }',
    ['#000000 on #000000'],
  ],
  [
    'a plate over a picture',
    'body { background: url(a.png) } p { background: #eee }',
    ['#000000 on #EEEEEE'],
  ],
  ['nothing hidden', 'body { display: none; color: red }', []],
])('a page’s grounds are %s', async (_name, css, expected) => {
  const result = await measured(css);
  expect([colorsIn(result), result.gaps]).toEqual([expected, []]);
});

test.each([
  ['p { font-size: 1.6rem }', true],
  ['html { font-size: 62.5% } p { font-size: 1.6rem }', false],
  ['html { font-size: 2rem } body { font-size: 10px } p { font-size: 1rem }', true],
  ['p { font-size: clamp(1rem, 0.5rem + 2vw, 4rem) }', true],
  ['body { font-size: 30px } p { font-size: calc(1em - 10px) }', false],
])('under %s, text is large: %s', async (css, isLarge) => {
  expect((await measured(`${css} p { color: #000 }`)).measurements).toMatchObject([{ isLarge }]);
});

test.each([
  ['«@container (width > 1px)» { p { color: red } }', false],
  ['p { color: var(--a, #777) } «@container style(--on: 1)» { body { --a: red } }', false],
  ['«@scope (.box) to (i)» { p.a { background: red } }', false],
  ['«@supports (sparkle: on)» { p { color: red } }', false],
  ['«@media (color-gamut: p3)» { p { color: red } }', false],
  ['«@container (width > 1px)» { p { font-size: 30px } }', false],
  ['«p:dir(ltr)» { color: red }', false],
  ['«p:nth-child(1 of .a)» { color: red }', false],
  ['«p:not(:contains(x))» { color: red }', false],
  ['p { color: «light-dark(red, blue)» }', false],
  ['p { --a: «CanvasText»; color: var(--a) }', false],
  ['p { background: «#12345» }', false],
  ['body { background: «#fff url(a.png)» }', true],
  ['body { filter: «invert(1)» }', true],
  ['p { animation: «glow 1s infinite» } @keyframes glow { to { color: red } }', true],
  [':root { color-scheme: «dark» }', true],
])('%s is not measured, and the marked place is named', async (marked, isMinor) => {
  const css = `p { color: #777 } ${marked}`;
  const { measurements, gaps } = await measured(css.replace(/[«»]/g, ''));
  const range = { offset: css.indexOf('«'), length: css.indexOf('»') - css.indexOf('«') - 1 };
  expect([measurements, gaps]).toMatchObject([[], [{ place: { file: 'a.css', range } }]]);
  expect(gaps[0].isMinor ?? false).toBe(isMinor);
});

test('rules for a dark system are named, and the light page is measured all the same', async () => {
  const result = await measured('p { color: #777 } @media (prefers-color-scheme: dark) { p { color: red } }');
  expect([colorsIn(result), result.gaps]).toMatchObject([['#777777 on #FFFFFF'], [{ isMinor: true }]]);
});

test('an imported file keeps its layer and its conditions, and a doubt in it is placed there', async () => {
  const others = { 'b.css': '#p { color: red }', 'c.css': '@container (width > 1px) { p { opacity: .5 } }' };
  const layered = await measured(
    '@import "b.css" layer(b); @import "c.css" print; p { color: #777 }',
    others,
  );
  expect([colorsIn(layered), layered.gaps]).toEqual([['#777777 on #FFFFFF'], []]);
  expect((await measured('@import "c.css";', others)).gaps).toMatchObject([{ place: { file: 'c.css' } }]);
});

test('any stylesheet is measured without a fault, with ratios that are numbers and places inside it', async () => {
  const piece = fc.constantFrom(
    ...'{ } } ; ( ) , & p .a :not( :dir( /* */ " \\ var(--a --a: color: background: #777 red url(a) !important'.split(
      ' ',
    ),
    ...[
      '@media ',
      '@supports ',
      '@container ',
      '@scope ',
      '@layer ',
      '@import ',
      '@property --a',
      'not ',
      ' and ',
    ],
    'p { color: ',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      const css = pieces.join('');
      const { measurements, gaps } = await measured(css);
      for (const { ratio } of measurements) expect(ratio).toBeGreaterThanOrEqual(1);
      for (const { place } of gaps)
        expect(place.range.offset + place.range.length).toBeLessThanOrEqual(css.length);
    }),
    { numRuns: 300 },
  );
});
