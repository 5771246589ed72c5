import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderTemplate } from './render';
import { TemplateError } from './syntax';

const VARIABLES = {
  name: `<a href="x">'&'`,
  zero: '0',
  none: [],
  list: ['a', 'b', 'c'],
  key: 'size',
  map: { hero: { title: 'Hi' } },
  own: { size: 'XL', _hidden: 1 },
};
const FILES = {
  'parts/hero.tt': '([% data.title %][% name = "inner" %])',
  'loop.tt': '[% INCLUDE loop.tt %]',
};
const render = (text) =>
  renderTemplate(
    { path: 'layout.tt', text },
    VARIABLES,
    (path) => FILES[path] && { path, text: FILES[path] },
  );

// Each result is also Template Toolkit 2.27's.
test.each([
  ['[% name %]|[% name | html %]', `<a href="x">'&'|&lt;a href=&quot;x&quot;&gt;'&amp;'`],
  ['[% gone.away.size %].', '.'],
  ['[% IF zero %]a[% ELSIF none %]b[% ELSE %]c[% END %][% UNLESS none.size %]d[% END %]', 'bd'],
  ['[% gone || zero || "x" %] [% list.0 && list.1 %] [% NOT zero %]', 'x b 1'],
  ['[% zero == 0 ? "same" : "other" %] [% "1.0" == 1 ? "same" : "other" %]', 'same other'],
  ['[% n = 1; n = n + 2 * 3 %][% n %] [% n _ "px" %] [% n / 2 %] [% n % 4 %] [% n > 10 %]', '7 7px 3.5 3 '],
  [
    '[% FOREACH x IN list %][% "<" IF loop.first %][% x %][% loop.last ? ">" : loop.count %][% END %][% x %]',
    '<a1b2c>c',
  ],
  [
    '[% FOREACH x IN gone %]no[% END %][% FOREACH x IN key %][% x %][% END %][% FOREACH x IN map %][% x.key %][% END %]',
    'sizehero',
  ],
  ['[% FOREACH x IN list %][% FOREACH y IN list %][% END %][% loop.index %][% END %]', '012'],
  ['[% own.size %] [% map.size %] [% map.$key %] [% map.items.0 %] [% own._hidden %]', 'XL 1 1 hero '],
  [
    '[% key.substr(0, 1) %][% key.substr(-2) %][% key.size %][% key.length %][% list.join("-") %]',
    'sze14a-b-c',
  ],
  [
    '[% type = map.keys.first %][% INCLUDE "parts/${type}.tt" data = map.$type %][% name.length %][% data %]',
    '(Hi)15',
  ],
  ['[% PROCESS parts/hero.tt %][% name %]', '()inner'],
  ['[% twice = BLOCK %]x[% list.size %][% END %][% twice %][% twice %]', 'x3x3'],
  ['[% safe = name | html %][% safe.length %][% DEFAULT zero = "z" %][% zero %]', '35z'],
  ['a \n  [%- "b" -%]  \n c [%- "d" %]\n[%# one\n two -%]\ne [%~ "f" ~%]\n\n g', 'a b c d\nefg'],
  ['[% FOREACH x IN [1, "two", {k = 3}] %][% x.k || x %][% END %]', '1two3'],
  ['[% FILTER upper %]a[% key %][% END %] [% "$key.length\\$" # why\n %] [% open', 'ASIZE 4$ [% open'],
])('%j', (text, expected) => {
  expect(render(text)).toBe(expected);
});

test.each([
  ['\n\n[% WRAPPER box %][% END %]', 'layout.tt, line 3: The preview does not know the directive WRAPPER.'],
  ['[% USE date %]', 'directive USE'],
  ['[% name | truncate(3) %]', 'filter truncate'],
  ['[% name | xml %]', 'filter xml'],
  ['[% name.replace("a", "b") %]', 'method .replace'],
  ['[% list.sort %]', 'method .sort'],
  ['[% IF name %]', 'no END'],
  ['[% END %]', 'nothing to close'],
  ['[% "open %]', 'no closing quote'],
  ['[% INCLUDE gone.tt %]', 'no file "gone.tt"'],
  ['[% INCLUDE loop.tt %]', 'loop.tt, line 1: Includes are nested deeper than the limit'],
  [`[% ${'('.repeat(10_000)} %]`, 'nested deeper'],
  [`${'[% FOREACH x IN list %]'.repeat(30)}${'[% END %]'.repeat(30)}`, 'limit of 200,000 steps'],
  [`[% x = "ab" %]${'[% x = x _ x %]'.repeat(40)}`, 'limit of 8 MB'],
])('%.40j is named', (text, message) => {
  expect(() => render(text)).toThrow(message);
});

test('any run of words renders, or fails with its place', () => {
  const word = fc.constantFrom(
    ...'[% %] -%] IF ELSE END FOREACH x IN list INCLUDE BLOCK = . $ ( ) [ ] { } | html ? : " \' 1 / ; ! _'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 14 }), (words) => {
      try {
        return typeof render(`[% ${words.join(' ')} %]`) === 'string';
      } catch (error) {
        return error instanceof TemplateError;
      }
    }),
    { numRuns: 3000 },
  );
});
