import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { LAYER, optionsFor, stack, text, use } from '../../e2e/support/rlt.ts';
import { loadStarter } from '../../electron/workspace/copy';
import { loadTheme } from '../../electron/workspace/theme';
import { StudioError } from '../errors';
import { assemble, documentOf } from '../page/assemble';
import { folderOf } from '../theme/asset-names';
import { withEdits } from '../theme/edit';
import { isPictureOrFont } from '../theme/file-kinds';
import { showsOn } from './contract/design';
import { formatById, FORMATS } from './registry';

const designOf = async (id) => (await formatById(id).load()).loadDesign();

function withAssets(contents, ...paths) {
  const asset = (path) => ({ kind: 'asset', path, bytes: 1, revision: '1' });
  return new Map([...filesOf(contents), ...paths.map((path) => [path, asset(path)])]);
}

function renamed({ assets }, files, from, to) {
  const edited = withEdits(files, assets.rename(files, from, to));
  return new Map(
    Array.from(edited, ([path, file]) => (path === from ? [to, { ...file, path: to }] : [path, file])),
  );
}

/** Expects the rename to turn each `«old|new»` from the one into the other, and to change nothing else. */
async function expectRename(format, contents, [from, to, ...others]) {
  const side = (group) =>
    Object.fromEntries(
      Array.from(filesOf(contents).values(), (file) => [
        file.path,
        file.text.replace(/«(.*?)\|(.*?)»/g, group),
      ]),
    );
  const [design, files] = [await designOf(format), withAssets(side('$1'), from, ...others)];
  const after = renamed(design, files, from, to);
  expect(Object.fromEntries(Object.keys(contents).map((path) => [path, after.get(path).text]))).toEqual(
    side('$2'),
  );
  expect(design.assets.usesOf(files, from)).not.toEqual([]);
  expect(design.assets.usesOf(after, to)).toEqual(design.assets.usesOf(files, from));
}

async function expectRefusal(format, contents, [from, to, ...others], message) {
  const { assets } = await designOf(format);
  expect(() => assets.rename(withAssets(contents, from, ...others), from, to)).toThrow(message);
}

describe.each(FORMATS)('$id', (format) => {
  test('a new picture or font gets a plain name, in a place that belongs to the theme', async () => {
    const theme = await loadStarter(format);
    const { assets } = await theme.format.loadDesign();
    for (const name of ['Logo.PNG', 'C:\\in\\.a{b}?.jpg', '../Face Bold.ttf']) {
      const path = assets.pathFor(theme.files, name);
      expect(path).toMatch(/^([\w-]+\/)+\w[\w .-]*$/);
      expect(theme.format.belongs(path, withAssets({}, path))).toBe(true);
    }
    expect(() => assets.pathFor(theme.files, 'art.psd')).toThrow(/cannot use art\.psd.*\.png.*\.ttf/);
  });
});

describe('a car theme', () => {
  test('follows a picture in every slot, and keeps comments', () =>
    expectRename(
      'i99dash',
      {
        'theme.json':
          '{ // a.png\n "icon": "«./a.png|./art/b.png»", "screenshots": ["«a.png|art/b.png»"], "id": "a.png" }',
      },
      ['a.png', 'art/b.png'],
    ));

  test.each([
    [{ icon: 'a.png' }, ['a.png', 'a.jpg'], 'icon, which must be PNG or SVG'],
    [{ spec: { typography: { bundled: true } } }, ['fonts/a.ttf', 'a.ttf'], 'under fonts/'],
    ['{ "icon": "a.png", "x" }', ['a.png', 'b.png'], 'syntax error in theme.json'],
  ])('refuses %j %j', (manifest, paths, message) =>
    expectRefusal('i99dash', { 'theme.json': manifest }, paths, message),
  );
});

describe('league graphics', () => {
  const image = (Source, more) => ({ BlockType: 'image', Source, ...more });
  const theme = (items, others) => ({ [LAYER]: { BlockRoot: stack(items) }, ...others });

  test('follow a picture in any spelling, and through variables, options, arguments and triggers', () =>
    expectRename(
      'rlt',
      theme(
        [
          image('«ART/Glow.PNG|art/new/shine.png»'),
          image('«art\\glow|art\\new\\shine»'),
          image('{Folder}/«glow.png|new/shine.png»'),
          image('{Bare}', { BackgroundImage: '{Option}' }),
          image('{Own}', {
            Vars: { Own: '«art/glow|art/new/shine»' },
            Triggers: [{ Property: 'Source', Value: '«/art/glow.png|/art/new/shine.png»' }],
          }),
          use('Badge', { picture: '«art/glow|art/new/shine»', label: 'art/glow' }),
          text('art/glow', { Name: 'art/glow.png' }),
        ],
        {
          'globals/global_vars.json': { Folder: 'art', Bare: '«art/glow|art/new/shine»', Label: 'art/glow' },
          'globals/public_properties.json': {
            Properties: [{ Name: 'Option', Type: 'Enum', EnumValues: ['none', '«art/glow|art/new/shine»'] }],
          },
          'components/badge.json': {
            ComponentName: 'Badge',
            ...stack([image('<picture>'), text('<label>')]),
          },
          'layouts/other/layer1.json': { BlockRoot: image('art/glow.png') },
        },
      ),
      ['images/art/glow.png', 'images/art/new/shine.png', 'layouts/other/images/art/glow.png'],
    ));

  test('follow a font, which goes by its file’s name', () =>
    expectRename(
      'rlt',
      theme([text('Face', { FontName: '«face|Display»' })], {
        'globals/global_vars.json': { FontNameDefault: '«Face|Display»', Title: 'Face' },
      }),
      ['fonts/Face.ttf', 'fonts/more/Display.ttf'],
    ));

  test.each([
    [[image('tyres/{Item.Tyre}.png')], ['images/tyres/soft.png', 'images/tyres/red.png'], 'builds the name'],
    [[], ['images/flags/italy.png', 'images/flags/it.png'], 'by its name'],
    [[], ['preview.png', 'cover.png'], 'theme list'],
    [[image('a.png')], ['images/a.png', 'a.png'], 'under images/'],
    [[image('a.png')], ['images/a.png', 'images/b.png', 'layouts/main/images/b.png'], 'no longer lead'],
    [
      [image('{Side}/a.png', { Vars: { Side: 'x' } }), image('{Side}/b.png')],
      ['images/x/a.png', 'images/y/a.png', 'images/x/b.png'],
      'no longer lead',
    ],
    [
      [image('{Art}', { Vars: { Art: 'a' }, RenderIf: '{Art, Converter=StringEquals, Parameter=a}' })],
      ['images/a.png', 'images/b.png'],
      'also tests',
    ],
  ])('refuse %j %j', (items, paths, message) => expectRefusal('rlt', theme(items), paths, message));
});

test('a device theme follows the sources of an app’s image and font sets', async () => {
  const images = [{ src: '«./art/a.png|../pictures/b.png»' }, { src: '${constant.logo}' }];
  await expectRename(
    'brookesia',
    {
      'app/root.json': { assets: [{ type: 'imageSet', images }, 'values/all.json'] },
      'app/values/all.json': {
        type: 'constant',
        data: { logo: '«art/a.png|../pictures/b.png»', label: 'art/a.png' },
      },
    },
    ['app/art/a.png', 'pictures/b.png'],
  );
  await expectRename('brookesia', { 'fonts.json': { type: 'fontSet', fonts: [{ src: '«a.ttf|b.ttf»' }] } }, [
    'a.ttf',
    'b.ttf',
  ]);
});

describe('a web theme', () => {
  test('follows addresses in stylesheets, tokens, templates and the list of files', () =>
    expectRename(
      'lazysite',
      {
        'theme.json': {
          name: 'quay',
          files: ['«assets/my art.png|assets/img/new (1).png»'],
          config: {
            page: {
              art: "url('«/lazysite-assets/dock/quay/my%20art.png|/lazysite-assets/dock/quay/img/new%20%281%29.png»')",
            },
          },
        },
        'assets/css/main.css': `/* url(../my%20art.png) */
          a { background: URL( «../my%20art.png|../img/new%20%281%29.png»?v=1#x ), url(my%20art.png); content: "../my art.png" }
          b { background: red image-set("«../my art.png|../img/new%20%281%29.png»" 1x) }
          @font-face { src: url('«../my\\ art.png|../img/new%20%281%29.png»') format("x") }`,
        'layout.tt': '<img src="[% theme_assets %]/«my%20art.png|img/new%20%281%29.png»">',
      },
      ['assets/my art.png', 'assets/img/new (1).png'],
    ));

  test.each([
    [{ '../../layout.tt': '<link href="[% theme_assets %]/a.svg">' }, 'assets/b.svg', 'layout asks for it'],
    [{ 'layout.tt': '<img src="[% theme_assets %]/[% icon %].svg">' }, 'assets/b.svg', 'an expression'],
    [{ 'assets/main.css': 'a { mask: url(a.svg) }' }, 'a.svg', 'serves only'],
    [{ 'assets/main.css': 'a { mask: url(a.svg) }' }, 'assets/a.ttf', 'name of a font'],
  ])('refuses %j', (contents, to, message) =>
    expectRefusal('lazysite', contents, ['assets/a.svg', to], message),
  );
});

describe('a chat theme', () => {
  test('follows the addresses that its files are hosted at', () =>
    expectRename(
      'cumcord',
      {
        'repo.json': { themes: ['https://me.example/themes/a.css'] },
        'cumcord_theme.json': { media: ['https://me.example/themes/«bg.png|art/night.png»'], name: 'bg.png' },
        'a.css': `/**\n * @media https://me.example/themes/«bg.png|art/night.png»\n */
          :root { --a: url(https://me.example/themes/«bg.png|art/night.png»?raw=1); --b: url("«bg.png|art/night.png»") }`,
      },
      ['bg.png', 'art/night.png'],
    ));

  test('refuses when an address may or may not be the file’s', () =>
    expectRefusal(
      'cumcord',
      { 'a.css': 'a { mask: url(https://x.example/bg.png) }' },
      ['bg.png', 'b.png'],
      'may be this file',
    ));
});

/** What the first views show, with each file named by its content. */
function drawingsOf(design, files) {
  const preview = design.preview(files);
  const contentOf = (path) => `${files.get(path).bytes} ${files.get(path).revision}`;
  const fonts = new Map(
    preview.fonts.map(({ family, path }) => [family, family.startsWith('theme-') && contentOf(path)]),
  );
  return preview.views.slice(0, 4).map((view) => {
    if (preview.page)
      return documentOf(assemble(preview.page(view.id, {}), files, ({ path }) => contentOf(path)));
    const scene = preview.layout(
      view.id,
      design.screens.find((screen) => showsOn(view, screen)),
      optionsFor(),
    );
    return JSON.stringify(scene, (key, value) =>
      key === 'path' && files.has(value) ? contentOf(value) : fonts.get(value) || value,
    );
  });
}

const corpus = process.env.THEME_CORPUS && join(process.env.THEME_CORPUS, 'rlt');
const THEMES = [
  ...['i99dash', 'rlt', 'lazysite'].map((id) => [`the ${id} starter`, () => loadStarter(formatById(id))]),
  ...(corpus ? readdirSync(corpus).filter((name) => /^[a-z][\w-]+$/.test(name)) : []).map((name) => [
    name,
    () => loadTheme(join(corpus, name)),
  ]),
];

test.each(THEMES)(
  'after a rename in %s, the check finds nothing new and the views are the same',
  async (_name, load) => {
    const { format, files } = await load();
    const design = await format.loadDesign();
    const codesOf = (each) => format.check(each).map(({ file, code }) => `${file} ${code}`);
    const [known, drawings] = [codesOf(files), drawingsOf(design, files)];
    const paths = [...files.keys()].filter(
      (path) => isPictureOrFont(path) && !/\/(flags|logotypes)\//.test(path),
    );
    const names = fc.constantFrom('new', 'deeper/New name', 'é (2) 100%', "it's #1");
    const renames = fc.sample(fc.tuple(fc.constantFrom(...paths), names), 4);
    for (const [from, name] of renames) {
      let after;
      try {
        after = renamed(design, files, from, folderOf(from) + name + from.slice(from.lastIndexOf('.')));
      } catch (error) {
        expect(error).toBeInstanceOf(StudioError);
        expect(error.message).toMatch(/cannot be renamed so/);
        continue;
      }
      expect(known, from).toEqual(expect.arrayContaining(codesOf(after)));
      expect(
        drawingsOf(design, after).every((drawing, index) => drawing === drawings[index]),
        from,
      ).toBe(true);
    }
  },
);
