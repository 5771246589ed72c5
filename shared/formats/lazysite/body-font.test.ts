import { expect, test } from 'vitest';
import { filesOf } from '../../../e2e/support/files.ts';
import { withEdits } from '../../theme/edit';
import { applyFont } from './body-font';

const FONT = 'assets/fonts/Quay-Bold.woff2';
const CSS = '@import "base.css";\n';
const dropped = (files) => withEdits(files, applyFont(files, FONT).edits);

test('a dropped font is declared and leads the body’s stack, once however often it is dropped', async () => {
  const files = await filesOf({
    'theme.json': { config: { fonts: { body: 'Georgia, serif' } } },
    'assets/main.css': CSS,
  });
  const twice = dropped(dropped(files));
  expect(JSON.parse(twice.get('theme.json').text).config.fonts.body).toBe("'Quay-Bold', Georgia, serif");
  expect(twice.get('assets/main.css').text).toBe(
    `${CSS}\n@font-face {\n  font-family: 'Quay-Bold';\n  src: url('fonts/Quay-Bold.woff2');\n}\n`,
  );
});

test('a theme with no body font or no main stylesheet is told what is left to do', async () => {
  const plain = await filesOf({ 'theme.json': {}, 'assets/main.css': CSS });
  expect(applyFont(plain, FONT)).toMatchObject({
    edits: [{ file: 'assets/main.css' }],
    summary: expect.stringContaining('font stack'),
  });
  expect(applyFont(await filesOf({ 'theme.json': {} }), FONT)).toMatchObject({
    edits: [],
    summary: expect.stringContaining('@font-face'),
  });
});
