import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeCss, commentPointer, cssPointerAt, variablePointer } from './places';
import { scanCss, textIn } from './stylesheet';

const CSS = `/**
 * @name Dusk
 * @description one
 * two
 */
@import "a.css" print;
@import url(https://fonts.example/css?x=1;2);
:root { --a: 1px !important; /* --no: url(no) */ --b:url( 'x;y.png' ) ; content: "url(no)" }
@media (min-width: 1px) { .x { --a: var(--b, var(--c)); & .y { --d: } } }
`;
const set = (scope, name, value) => ({ kind: 'set', pointer: variablePointer({ scope, name }), value });

test('variables, uses and addresses are found, and not those in comments or strings', () => {
  const { variables, uses, addresses } = scanCss(CSS);
  expect(variables.map(({ scope, name, value }) => `${scope} ${name}=${textIn(CSS, value)}`)).toEqual([
    ':root --a=1px',
    ":root --b=url( 'x;y.png' )",
    '@media (min-width: 1px) .x --a=var(--b, var(--c))',
    '@media (min-width: 1px) .x & .y --d=',
  ]);
  expect(uses.map(({ name }) => name)).toEqual(['--b', '--c']);
  expect(addresses.map(({ url, import: rule }) => [url, rule?.conditions])).toEqual([
    ['a.css', 'print'],
    ['https://fonts.example/css?x=1;2', ''],
    ['x;y.png', undefined],
  ]);
  expect(cssPointerAt({ text: CSS }, CSS.indexOf('1px'))).toBe('/:root/--a');
});

test.each([
  [set(':root', '--a', '2rem'), CSS.replace('1px !', '2rem !')],
  [set(':root', '--new', 'red'), CSS.replace(':root {', ':root {\n  --new: red;')],
  [set('.dark', '--new', 'red'), `${CSS}\n.dark {\n  --new: red;\n}\n`],
  [{ kind: 'remove', pointer: '/:root/--a' }, CSS.replace(' --a: 1px !important;', '')],
  [{ kind: 'set', pointer: commentPointer('description'), value: 'new' }, CSS.replace('one\n * two', 'new')],
  [
    { kind: 'set', pointer: commentPointer('author'), value: 'Me' },
    CSS.replace('two\n', 'two\n * @author Me\n'),
  ],
  [{ kind: 'set', pointer: commentPointer('name'), value: 'a */ b' }, CSS],
])('%j changes only its own place', (change, expected) => {
  expect(changeCss(CSS, [change])).toBe(expected);
});

test('whatever is typed as a value, every other variable stays as it was', () => {
  const piece = fc.constantFrom(
    ...`red ( ) [ " ' ; { } /* */ \\ url( !important 1px ,`.split(' '),
    ' ',
    '\n',
  );
  const others = (css) =>
    scanCss(css)
      .variables.slice(1)
      .map(({ scope, name, value }) => [scope, name, textIn(css, value)]);
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      expect(others(changeCss(CSS, [set(':root', '--a', pieces.join(''))]))).toEqual(others(CSS));
    }),
    { numRuns: 1500 },
  );
});
