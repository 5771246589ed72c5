import { expect, test } from 'vitest';
import { filesOf } from '../../../e2e/support/files.ts';
import { check } from './check';

const found = (css) =>
  check(filesOf({ 'a.theme.css': `/**\n * @name A\n */\n${css}` })).map(
    ({ severity, code, line }) => `${severity} ${code} ${line}`,
  );

test.each([
  '.visual-refresh.theme-dark { --background-primary: #111 }',
  '.visual-refresh { .theme-dark { --background-primary: #111 } }',
  '.theme-darker, .theme-midnight { --background-primary: #111 }',
  ':root { --background-base-lower: #111 }',
  ':root { --primary-600: #111; --primary-630: #222; --primary-660: #333 }',
  '.panel_a1b2c3 { color: red }',
  '.panel__a1b2c { color: red }',
  '._0123456789abcdef-panel { color: red }',
  '[class^="panel_"] { color: red }',
])('%s is for a later client', (css) => {
  expect(found(css)).toEqual(['warning theme/later-client 4']);
});

test.each([
  '.theme-dark, .visual-refresh { --background-primary: #111 }',
  ':is(.theme-dark, .theme-darker) { --background-primary: #111 }',
  'html:not(.visual-refresh) { --background-primary: #111 }',
  '.theme-dark { --background-primary: #111; --background-base-lower: #111 }',
  ':root { --text-default: #111; --primary-100: #222 }',
  '.panel-3aB4cD, .list-1xY_z2 { color: red } .panel_a1b2c3 { color: red }',
  '.card__title, .my_button { color: red } /* .visual-refresh */',
])('%s is not taken for a later client’s', (css) => {
  expect(found(css)).toEqual([]);
});

test('a later theme whose backgrounds do show gets a hint', () => {
  expect(found(':root { --background-primary: #111 }\n.a_a1b2c3 { top: 0 } .b_a1b2c3 { top: 0 }')).toEqual([
    'hint theme/later-client 5',
  ]);
});

test('an import is late after a rule, but not after a charset or a layer order', () => {
  expect(found('a { top: 0 }\n@import "https://a.invalid/a.css";')).toEqual(['warning css/late-import 5']);
  expect(found('@charset "utf-8"; @layer a; @import "https://a.invalid/a.css";')).toEqual([]);
});
