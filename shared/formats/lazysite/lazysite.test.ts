import { strFromU8 } from 'fflate';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../../e2e/support/files.ts';
import { CORPUS, readCorpus } from '../../../e2e/support/fixtures.ts';
import { loadTheme } from '../../../electron/workspace/theme';
import { allControls } from '../contract/controls';
import { lazysite } from '.';
import { design } from './design';
import { perlNumber } from './tokens';

const MANIFEST = {
  name: 'quay',
  version: '1.0.0',
  description: 'd',
  author: 'a',
  layouts: ['dock'],
  config: { colours: { ink: '#102030' } },
};
const CSS = 'p { color: var(--theme-colours-ink) }';
const themeWith = (manifest = {}, others = {}) =>
  filesOf({ 'theme.json': { ...MANIFEST, ...manifest }, 'assets/main.css': CSS, ...others });
const ink = (value) => ({ config: { colours: { ink: value } } });
const brief = (files) =>
  lazysite.check(files).map(({ severity, code, file, pointer }) => `${severity} ${code} ${pointer || file}`);
const packed = (entries) =>
  Object.fromEntries(entries.map(({ path, content }) => [path, strFromU8(content)]));

describe.skipIf(!CORPUS)('the engine’s own results', () => {
  const { themes = [], edge_cases: edges = [] } = CORPUS ? readCorpus('lazysite/expected.json') : {};
  const agrees = (files, { layout, theme, ...expected }) =>
    expect(
      lazysite.resolve(files, { folder: `/site/lazysite/layouts/${layout}/themes/${theme}` }),
      theme,
    ).toEqual({
      themeCss: expected.theme_css,
      themeAssets: expected.theme_assets,
      themeCssAfterActivation: expected.theme_css_after_activation,
      themeTokensCss: expected.theme_tokens_css,
    });

  test('all 33 real themes agree, and have no error', async () => {
    expect(themes).toHaveLength(33);
    for (const expected of themes) {
      const { format, files } = await loadTheme(join(CORPUS, 'lazysite', expected.file));
      agrees(files, expected);
      expect([format.id, ...brief(files).filter((line) => line.startsWith('error'))]).toEqual(['lazysite']);
    }
  });

  test('all 18 edge cases agree', () => {
    expect(edges).toHaveLength(18);
    for (const expected of edges) agrees(filesOf({ 'theme.json': expected.theme_json_text }), expected);
  });
});

test('tokens are written in byte order, without what the engine deletes or skips', () => {
  const config = { b: { 9: 1.5, 10: null, Z: true, 'a b': 'x', _: 'a;</style>' }, B: { k: [] }, a: 'text' };
  expect(lazysite.resolve(themeWith({ name: 'My Quay!', config }))).toMatchObject({
    themeCss:
      '<style>\n:root {\n  --theme-b-10: ;\n  --theme-b-9: 1.5;\n  --theme-b-_: a/style;\n}\n</style>',
    themeAssets: '/lazysite-assets/dock/myquay',
  });
});

test.each([
  ['1.0', '1'],
  ['-0.0', '0'],
  ['1e3', '1000'],
  ['1.5e15', '1.5e+15'],
  ['0.00001', '1e-05'],
  ['1e21', '1e+21'],
  ['9007199254740993', '9007199254740993'],
  ['0.1234567890123456789', '0.123456789012346'],
])('Perl prints %s as %s', (source, printed) => {
  expect(perlNumber(source)).toBe(printed);
});

test.each([
  [[], {}],
  [['error upload/name /name'], { name: '!?' }],
  [['error upload/name /name'], { name: 0 }],
  [['error upload/layouts /layouts'], { layouts: 'dock' }],
  [['error upload/layouts /layouts'], { layouts: ['!'] }],
  [['error site/layout-name /layouts/0'], { layouts: ['do ck'] }],
  [['warning schema/missing-key /author'], { author: undefined }],
  [['warning json/not-ascii /author'], { author: 'René' }],
  [['warning token/stripped /config/colours/ink'], ink('url(data:a;base64,b)')],
  [['warning token/unclosed /config/colours/ink'], ink('red /* x')],
  [['warning token/relative-url /config/colours/ink'], ink('url(a.png)')],
  [['warning token/skipped /config/colours/ink', 'warning token/not-supplied assets/main.css'], ink(true)],
  [
    ['warning token/unused /config/colours/inc', 'warning token/not-supplied assets/main.css'],
    { config: { colours: { inc: 'red' } } },
  ],
  [
    ['warning files/outside /files/0', 'warning files/missing /files/1'],
    { files: ['a..b', 'gone.css', 'assets/main.css'] },
  ],
  [
    ['warning asset/misplaced extra.css', 'warning asset/executable assets/a.php.txt'],
    {},
    { 'extra.css': '', 'assets/a.php.txt': '' },
  ],
  [['warning asset/missing assets/b.css'], {}, { 'assets/b.css': 'a { background: url(../theme.json) }' }],
  [['warning asset/fonts theme.json'], {}, { '../../../dock/layout.tt': '[% theme_assets %]/fonts.css' }],
  [['warning site/layout-unlisted /layouts'], {}, { '../../../pier/layout.tt': '' }],
  [
    ['warning token/not-supplied /config/fonts/body', 'hint token/undeclared /config/colours/ink'],
    {},
    { '../../../dock/layout.json': { tokens: { fonts: ['body'] } } },
  ],
  [
    ['warning template/syntax ../../../dock/layout.tt'],
    {},
    { '../../../dock/layout.tt': '[% MACRO a BLOCK %]' },
  ],
])('the check finds %j', (expected, manifest, others) => {
  expect(brief(themeWith(manifest, others)).sort()).toEqual([...expected].sort());
});

test('the bundle is ASCII where the engine needs it, and holds nothing that could run', () => {
  const text = `// Mine\n${JSON.stringify({ ...MANIFEST, author: 'René 🎨' })}`;
  const bundle = packed(
    lazysite.bundle(
      themeWith(
        {},
        {
          'theme.json': text,
          'assets/x.PHP': '',
          'assets/.htaccess': '',
          'assets/theme-tokens.css': '',
          'notes.json': '',
        },
      ),
    ).entries,
  );
  expect(Object.keys(bundle)).toEqual(['theme.json', 'assets/main.css']);
  expect(bundle['theme.json']).toContain('"Ren\\u00e9 \\ud83c\\udfa8"');
  expect(JSON.parse(bundle['theme.json']).author).toBe('René 🎨');
});

test('the remote form lists its files, and carries its tokens in the stylesheet', () => {
  const folder = packed(
    lazysite.folderForm.plan(themeWith({}, { 'assets/fonts/a.css': '', '../../../dock/layout.tt': 'page' }))
      .entries,
  );
  expect(JSON.parse(folder['theme.json']).files).toEqual(['theme.json', 'main.css', 'fonts/a.css']);
  expect(folder).toMatchObject({
    'layout.tt': 'page',
    'main.css': `${CSS}\n:root {\n  --theme-colours-ink: #102030;\n}\n`,
  });
});

test('the page is the layout’s own, with samples for its components’ fields, or else says that it is generic', () => {
  const layout = {
    '../../../pier/layout.tt':
      '[% theme_assets %] [% FOREACH s IN sections %][% t = s.keys.first %][% INCLUDE "components/${t}.tt" data = s.$t %][% END %]',
    '../../../pier/components/cards.tt':
      '[% FOREACH card IN data.cards %]<a href="[% card.to %]">[% card.title %]</a>[% END %]',
  };
  const preview = design.preview(themeWith({ layouts: ['dock', 'pier'] }, layout));
  expect(preview.page('home', {})).toMatchObject({
    html: '/lazysite-assets/pier/quay <a href="#">Design</a><a href="#">Making</a><a href="#">Repair</a>',
    note: undefined,
  });
  expect(preview.page('home', { entry: 'dock' })).toMatchObject({
    html: expect.stringContaining('--theme-colours-ink: #102030'),
    note: expect.stringContaining('generic'),
  });
});

test('any group gets the control that suits its values', () => {
  const config = { x: { a: 'hsl(0 100% 50%)', b: '1.5rem', c: 'Georgia, serif', d: 400 } };
  expect(allControls(design.controls(themeWith({ config }))).slice(0, 4)).toMatchObject([
    { kind: 'color', value: { red: 255 } },
    { kind: 'slider', value: 1.5, unit: 'rem' },
    { kind: 'text' },
    { kind: 'text', value: '400' },
  ]);
});

test('of many layouts at hand, only the theme’s own and the shown one offer their tokens', () => {
  const files = themeWith(
    {},
    {
      '../dock/layout.json': { tokens: { colours: ['ink', 'paper'] } },
      '../dock/layout.tt': '',
      '../mill/layout.json': { tokens: { colours: ['accent'] } },
      '../mill/layout.tt': '',
    },
  );
  const colors = (viewing) =>
    allControls(design.controls(files, viewing)).flatMap(({ kind, label }) =>
      kind === 'color' ? label : [],
    );
  expect([colors(), colors({ entry: 'mill' })]).toEqual([
    ['ink', 'paper'],
    ['ink', 'paper', 'accent'],
  ]);
});

test('a layout’s folder without its template is said to lack that', () => {
  const files = themeWith({}, { '../dock/layout.json': {} });
  expect(design.preview(files).page('home', {}).note).toContain('"dock" has no layout.tt');
});
