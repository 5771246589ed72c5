import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { audit } from './audit';

const HEAD = '/**\n * @name Slate\n */\n';
const URL = 'https://themes.invalid/slate.css';
const UNMEASURED = { code: 'legibility/unmeasured', severity: 'warning' };

/** @returns What `audit --fix` reports, and the file afterwards. */
async function fixing(name, text, options = {}) {
  process.env.THEME_STUDIO_HOME = scratchFolder();
  const folder = scratchFolder();
  write(join(folder, name), text);
  const { json, exitCode } = await audit(folder, { fix: true, screen: ['desktop'], ...options });
  return { ...json.themes[0], exitCode, text: readFileSync(join(folder, name), 'utf8') };
}
const chat = (css, options) => fixing('slate.theme.css', HEAD + css, options);
const site = (colours) =>
  fixing(
    'theme.json',
    JSON.stringify({ name: 'slate', version: '1.0.0', layouts: ['default'], config: { colours } }),
  );

test.each([
  `@import url("${URL}");`,
  `@import url( ${URL} )`,
  `@IMPORT'${URL}' screen;`,
  `@\\69mport/**/url(${URL}) layer(base) supports(display: grid);`,
  '@import "//themes.invalid/slate.css";\r\n',
  '@import "parts/slate.css";',
])('a theme that is only %s has one finding, at the import, and is not changed', async (css) => {
  expect(await chat(css)).toMatchObject({
    diagnostics: [{ ...UNMEASURED, line: 4, column: 1, message: expect.stringContaining('slate.css') }],
    fixed: [],
    text: HEAD + css,
  });
});

test.each([
  ['sets no colour', 'body { margin: 0 }'],
  ['imports only fonts', '@import url(https://fonts.googleapis.com/css2?family=Inter:wght@400;700);'],
  [
    'sets a ground that is no worse than the stock one',
    '.theme-dark { --channeltextarea-background: #3f434a }',
  ],
  ['imports only for print', `@import "${URL}" print;`],
])('a theme that %s has no finding for the stock colours', async (_name, css) => {
  expect(await chat(css)).toMatchObject({ diagnostics: [], fixed: [], exitCode: 0 });
});

test('beside an import, a pair that the theme sets is fixed, and a colour on a stock ground is not', async () => {
  const css = `@import "${URL}";\n.theme-dark { --background-primary: #222; --text-normal: #444; --channels-default: #333 }`;
  const { diagnostics, fixed, text } = await chat(css);
  expect([diagnostics, fixed]).toMatchObject([[UNMEASURED], [{ name: 'text-normal' }]]);
  expect(text).toBe(HEAD + css.replace('#444', fixed[0].to));
});

test('stock text on the theme’s own ground is found at that ground, and no variable is added', async () => {
  const css = '.theme-dark { --background-secondary-alt: #777 }';
  expect((await chat(css, { fix: false })).diagnostics).toMatchObject([
    { code: 'legibility/contrast', pointer: '/.theme-dark/--background-secondary-alt' },
  ]);
  const { fixed, text } = await chat(css);
  expect(text).toBe(HEAD + css.replace('#777', fixed[0].to));
});

test.each([
  ['an ink', '.markup-eYLPri { color: #444 }', '/.markup-eYLPri/color'],
  ['a ground', '.panels-3wFtMD { background: #999 }', '/.panels-3wFtMD/background'],
  [
    'an important ink',
    '.markup-eYLPri { color: #444 !important }\n.markup-eYLPri { color: #fff }',
    '/.markup-eYLPri/color',
  ],
  [
    'an ink on a ground of the theme',
    '.markup-eYLPri { color: #444 }\n.theme-dark { --background-primary: #222 }',
    '/.markup-eYLPri/color',
  ],
])('%s that a rule writes out is found at that rule', async (_name, css, pointer) => {
  expect((await chat(`a { margin: 0 }\n${css}`, { fix: false, view: ['dark'] })).diagnostics).toMatchObject([
    { code: 'legibility/contrast', pointer, line: 5, column: css.indexOf('#') + 1 },
  ]);
});

test.each([
  ['a container', '.theme-dark { --text-link: #444 }\n@container style(--on: 1) { a { --text-link: #fff } }'],
  [
    'a variable of the real client',
    '.theme-dark { --text-link: #444;\n--background-primary: var(--grey-9); --background-secondary: var(--grey-9) }',
  ],
  ['a later client', '.theme-dark { --text-link: #444 }\n.visual-refresh { --background-primary: #fff }'],
])('a colour that depends on %s is not blamed or changed', async (_name, css) => {
  expect(await chat(css)).toMatchObject({ diagnostics: [{ ...UNMEASURED, line: 5 }], text: HEAD + css });
});

test.each([
  ['a wallpaper', '.bg-1QIAus { background: url(https://themes.invalid/a.png) }'],
  ['the desktop', '.theme-dark { --background-tertiary: #0000 }'],
])('clear panels over %s get a hint', async (_name, css) => {
  expect(await chat(`.theme-dark { --background-primary: #0002 } ${css}`)).toMatchObject({
    diagnostics: [{ ...UNMEASURED, severity: 'hint' }],
    fixed: [],
  });
});

test('what was not measured fails the audit until it is accepted by its line', async () => {
  const css = `@import "${URL}";`;
  expect((await chat(css)).exitCode).toBe(1);
  expect((await chat(css, { accept: ['slate.theme.css:4'], reason: 'Seen in the client' })).exitCode).toBe(0);
});

test('a web theme is not blamed for the generic page’s colours, but for its own', async () => {
  expect(await site({ bg: '#333333', text: '#ffffff' })).toMatchObject({ diagnostics: [], fixed: [] });
  expect((await site({ bg: '#333333', text: '#555555' })).fixed).toMatchObject([{ name: 'text' }]);
  expect((await site({ bg: '#333333', text: 'light-dark(red, blue)' })).diagnostics).toMatchObject([
    { ...UNMEASURED, pointer: '/config/colours/text' },
  ]);
});
