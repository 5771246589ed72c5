import { expect, test } from 'vitest';
import { filesOf } from '../../../e2e/support/files.ts';
import { withEdits } from '../../theme/edit';
import { planBundle } from './bundle';
import { embedFont } from './embedded-font';

const SHEET = 'dusk.theme.css';
const STOCK = "'Helvetica Neue', Helvetica, Arial, sans-serif";
const themeOf = (css) => filesOf({ 'cumcord_theme.json': { name: 'Dusk' }, [SHEET]: css });
const dropped = (files, name, bytes = Uint8Array.of(1, 2, 3)) =>
  withEdits(files, embedFont(files, { name, bytes }).edits);

test('a dropped font leads every stack for text and headings, and is published inside the stylesheet', async () => {
  const files = dropped(
    await themeOf(
      '@import "https://a.test/b.css";\n:root { --font-primary: var(--own, "A, B"), serif !important; --font-code: monospace }\n.theme-dark { --font-display: inherit }\n',
    ),
    "Quay's.woff2",
  );
  const { text } = files.get(SHEET);
  expect(text).toMatch(/^@import/);
  for (const part of [
    `--font-primary: 'Quay s', var(--own, "A, B"), serif !important; --font-code: monospace }`,
    `--font-display: 'Quay s', ${STOCK};`,
    ".theme-dark { --font-display: 'Quay s' }",
    "font-family: 'Quay s';\n  src: url('data:font/woff2;base64,AQID');",
  ])
    expect(text).toContain(part);
  expect(new TextDecoder().decode(planBundle(files).entries.find(({ from }) => from === SHEET).content)).toBe(
    text,
  );
});

test.each(['\n', '\r\n'])('a second font takes the place of the first, with line ends %j', async (end) => {
  const files = await themeOf(
    [':root {', '  --font-primary: serif;', '  --font-display: serif;', '}', ''].join(end),
  );
  const twice = dropped(dropped(files, 'Old.ttf'), 'New.ttf').get(SHEET).text;
  expect(twice).toBe(dropped(files, 'New.ttf').get(SHEET).text);
  expect(new Set(twice.match(/\r?\n/g))).toEqual(new Set([end]));
});

test('a font past the limit, or for a theme with no stylesheet, is refused by name', async () => {
  const [files, bare] = [await themeOf('a {}'), await filesOf({ 'repo.json': { themes: [] } })];
  expect(() => dropped(files, 'Big.ttf', new Uint8Array(2 ** 20 + 1))).toThrow(
    /^Big.ttf was not added.*WOFF2/,
  );
  expect(() => dropped(bare, 'Quay.ttf')).toThrow('has no stylesheet');
});
