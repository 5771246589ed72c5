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
  const before = others(CSS);
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      expect(others(changeCss(CSS, [set(':root', '--a', pieces.join(''))]))).toEqual(before);
    }),
    { numRuns: 1500 },
  );
});

const variablesIn = (css) => scanCss(css).variables.map(({ name, value }) => `${name}=${textIn(css, value)}`);

test.each([
  [
    'a quote that its line leaves open',
    'a { font: "Ge;\n --a: 1; content: "x"; --b: 2 }',
    ['--a=1', '--b=2'],
  ],
  ['a missing semicolon', 'a { --a: 1\n --b: 2; --c: 3 }', ['--a=1\n --b: 2', '--c=3']],
  ['a name with no value yet', 'a { --ne\n --a: 1; --b: 2 }', ['--b=2']],
  ['a stray brace and an open block', '} a { --a: 1; b:hover { --b: 2 /* c */', ['--a=1', '--b=2']],
  ['a byte order mark and an escape', '\uFEFFa { --a\\.b : 1 }', ['--a.b=1']],
  ['a source map', 'a { --a: 1 } /*# sourceMappingURL=data:application/json;x,{ */', ['--a=1']],
])('%s is read as a browser reads it', (_name, css, expected) => {
  expect(variablesIn(css)).toEqual(expected);
});

test('any run of signs is read, with places that hold what they claim', () => {
  const sign = fc.constantFrom(
    ...`a --a : ; { } ( ) [ " ' /* */ \\ url( @ @import @media !important *`.split(' '),
    ' ',
    '\n',
  );
  fc.assert(
    fc.property(fc.array(sign, { maxLength: 14 }), (signs) => {
      const css = signs.join('');
      const { blocks, variables } = scanCss(css);
      for (const offset of blocks.values()) expect(css[offset - 1]).toBe('{');
      for (const { whole } of variables) expect(textIn(css, whole)).toMatch(/^--/);
    }),
    { numRuns: 1000 },
  );
});

test('neither deep nesting nor thousands of missing semicolons overflow the stack', () => {
  expect(variablesIn(`${'a{'.repeat(20_000)}--a:1`)).toEqual(['--a=1']);
  expect(variablesIn(`a{${'--a: 1\n'.repeat(20_000)}}`)).toHaveLength(1);
});
