import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CORPUS, picture } from '../../../../../e2e/support/fixtures.ts';
import { optionsFor, text, themeFiles } from '../../../../../e2e/support/rlt.ts';
import { loadTheme } from '../../../../../electron/workspace/theme';
import { leavesOf } from '../../../../scene/scene';
import { withEdits } from '../../../../theme/edit';
import { design } from '../../design';
import { rlt } from '../../index';

const { sizes, templates } = design.views;
const starter = async () => (await loadTheme('resources/starters/rlt/chequered')).files;
const templateOf = (files, label) => templates(files, optionsFor()).find((each) => each.label === label);
const sceneOf = (files, view, data?) =>
  design.preview(files).layout(view, design.screens[0], optionsFor({ data }));
const problems = (files) =>
  new Set(
    rlt
      .check(files)
      .flatMap(({ severity, file, message }) => (severity === 'hint' ? [] : `${file}: ${message}`)),
  );

function added(files, label, size = sizes[0], kind?) {
  const { edits, view } = templateOf(files, label).make('Fresh', size, kind);
  const written = Object.fromEntries(
    edits.map(({ file, text }) => [file.replace('layouts/fresh/', ''), JSON.parse(text)]),
  );
  const grown = withEdits(files, edits);
  return {
    written,
    texts: (data?) => leavesOf(sceneOf(grown, view, data).nodes).flatMap((node) => node.text ?? []),
  };
}

/** Adds every template to the theme, and expects each to be of its size and to bring no problem. */
function expectAllSound(files, wanted, kindsOf) {
  let grown = files;
  for (const size of wanted) {
    for (const { label, kinds } of templates(files, optionsFor())) {
      for (const { id } of kindsOf(kinds)) {
        const template = templateOf(grown, label);
        const { edits, view } = template.make(template.freeName(size), size, id);
        grown = withEdits(grown, edits);
        expect(sceneOf(grown, view), view).toMatchObject({ width: size.width, height: size.height });
      }
    }
  }
  const known = problems(files);
  expect([...problems(grown)].filter((problem) => !known.has(problem))).toEqual([]);
}

test.each(sizes)('in the starter, every template is sound at $label', async (size) => {
  expectAllSound(await starter(), [size], (kinds) => (size === sizes[0] ? kinds : kinds.slice(0, 2)));
});

test('every template is sound in a theme with no variables, fonts or backdrop', async () => {
  expectAllSound(await themeFiles(), sizes, (kinds) => kinds.slice(0, 1));
});

describe.skipIf(!CORPUS)('in real themes', () => {
  test.each(['neon', 'wec-2025', 'sro', 'fia-universal', 'fia-penalty', 'stardust'])(
    'every template is sound in %s',
    async (name) => {
      const { files } = await loadTheme(join(CORPUS, 'rlt', name));
      expectAllSound(files, sizes.slice(1, 2), (kinds) => kinds.slice(0, 1));
    },
  );
});

test.each([
  ['Results', ['RACE RESULT', 'NICO NOSECONE', '41:53.268', 'DNF']],
  ['Podium', ['NICO NOSECONE', 'ADA APEX', 'HUGO HAIRPIN']],
  ['Driver of the day', ['ADA APEX', 'Red Herring', 'P2']],
  ['Line-up', ['RED HERRING', 'Ada Apex', 'Rex Slipstream']],
  ['Standings', ['AFTER ROUND 7', 'ADA APEX', '139']],
  ['Calendar', ['12 ROUNDS', 'Zandvoort', '16 Mar']],
])('%s shows the league’s data, and the theme’s footer', async (label, expected) => {
  const { texts } = added(await starter(), label);
  expect(texts()).toEqual(expect.arrayContaining([...expected, '#RaceDay']));
  for (const data of ['full', 'empty']) expect(texts(data)).toContain('#RaceDay');
});

test.each([
  [{ name: 'Quay Cup', season: 'Winter' }, ['QUAY CUP', '·', 'WINTER']],
  [{ name: 'Quay Cup' }, ['QUAY CUP']],
  [{ season: 'Winter' }, ['WINTER']],
])('the header of the league %j has a dot only between two names', async (league, expected) => {
  const tables = { league: [league], results: [{ position: '1', driver: 'Ilse Marrow' }] };
  const files = await themeFiles(text('Main'), { '.theme-studio/league.json': { version: 1, tables } });
  const words = added(files, 'Results').texts();
  expect(words.filter((word) => /QUAY|·|WINTER/.test(word))).toEqual(expected);
});

test('a template names the theme’s variables and translations, and not their values', async () => {
  const json = JSON.stringify(added(await starter(), 'Results').written);
  for (const name of ['{Accent}', '{Panel}', '{InkMuted}', '{FontDisplay}', '{FontStrong}', '[RaceResult]'])
    expect(json).toContain(name);
  expect(json).not.toMatch(/#[\dA-F]{6}|Barlow|\d\.\d/i);
});

test('the blank one is a canvas on the theme’s backdrop', async () => {
  expect(added(await starter(), 'Blank', sizes[3], 'Calendar').written).toEqual({
    'layout_description.json': { RenderType: 'Calendar', RenderVersion: 2, RenderCaption: 'Fresh' },
    'layer0_bg.json': { BlockRoot: { BlockType: 'component', Component: 'Backdrop' } },
    'layer1_main.json': {
      BlockRoot: { BlockType: 'canvas', Name: 'Page', Width: 1080, Height: 1920, Items: [] },
    },
  });
});

test('of a backdrop with a fault, only the picture is taken, and a veil keeps the text legible', async () => {
  const files = await themeFiles(text('Hello'), {
    'images/photo.png': picture(80, 80, 'png', '#808080'),
    'layouts/main/layer0.json': { BlockRoot: { BlockType: 'image', Source: 'photo.png', Witdh: 5 } },
  });
  expect(added(files, 'Podium').written).toMatchObject({
    'layer0_bg.json': { BlockRoot: { Source: 'photo.png' } },
    'layer1_veil.json': { BlockRoot: { Name: 'Veil' } },
  });
  expect(added(files, 'Podium').written['layer0_bg.json'].BlockRoot).not.toHaveProperty('Witdh');
});

test('a name that is taken or has no letters is refused', async () => {
  const blank = templateOf(await themeFiles(), 'Blank');
  expect(() => blank.make('MAIN', sizes[0])).toThrow('There is a layout "main" already.');
  expect(() => blank.make('…', sizes[0])).toThrow('Latin letters or digits');
});

test('the sixth layout of a type says that the app’s menu has no room for it', async () => {
  let files = await themeFiles();
  const caveats = [2, 3, 4, 5, 6].map((number) => {
    const { edits, caveat } = templateOf(files, 'Blank').make(`Layout ${number}`, sizes[0]);
    files = withEdits(files, edits);
    return caveat;
  });
  expect(caveats).toEqual([...Array(4), expect.stringContaining('at most 5 layouts of race results')]);
});
