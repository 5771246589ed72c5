import fc from 'fast-check';
import { expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { each, LAYER, optionsFor, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { changeJson } from '../../../document/json-edit';
import { StudioError } from '../../../errors';
import { design } from '../design';
import { rlt } from '../index';
import { blockKeys } from './settings';

const MANIFEST = 'theme_description.json';
const DESCRIPTION = 'layouts/main/layout_description.json';
const RESOURCES = {
  'globals/global_vars.json': { Accent: '#FF0000', Bad: '#12345', Logo: 'icons/star.png' },
  'components/all.json': [
    { ComponentName: 'Badge', BlockType: 'image', Source: '<path>', Height: '<size>' },
    { ComponentName: 'Driver', ...text('<{who.Name}>') },
  ],
  'styles/s.json': { StyleName: 'Heading', FontSize: 30 },
  'triggers/t.json': { TriggerName: 'Winner', Condition: true, Property: 'Opacity', Value: 50 },
  'images/icons/star.png': picture(2, 2),
};
const image = (Source) => ({ BlockType: 'image', Source });
const checked = async (root, others) => rlt.check(await themeFiles(root, { ...RESOURCES, ...others }));

test.each([
  ['warning variable/unknown', text('{Acent}'), {}, 'Did you mean "Accent"?'],
  ['warning data/outside-list', text('{Item.Driver.Name}'), {}, 'no list or table is around it'],
  ['warning data/outside-list', use('Driver', { who: 'Item.Driver' }), {}, '"Item" is empty here'],
  ['warning size/negative', text('a', { Width: -5, MarginLeft: -5 }), {}, '"-5" is below 0'],
  ['error component/unknown', use('Bagde'), {}, 'Did you mean "Badge"?'],
  ['warning component/unknown', stack([use('Gone')], { RenderIf: false }), {}, '"Gone"'],
  ['warning style/unknown', text('a', { Style: 'Headnig' }), {}, '"Heading"'],
  ['warning trigger/unknown', text('a', { Triggers: [{ Trigger: 'Winer' }] }), {}, '"Winner"'],
  [
    'warning trigger/target',
    text('a', { Triggers: [{ Condition: true, Property: 'Forground', Value: 1 }] }),
    {},
    '"Foreground"',
  ],
  ['warning converter/unknown', text('{Accent, Converter=StringToUper}'), {}, '"StringToUpper"'],
  ['warning converter/parameter', text('{1, Converter=NumberAdd}'), {}, 'needs a Parameter='],
  ['warning converter/parameter', text('{1, Converter=NumberAdd, Parameter=one}'), {}, 'needs a number'],
  ['warning data/unknown-field', each('{Session.Drivers}', text('{Item.Driver.Nmae}')), {}, '"Name"'],
  [
    'warning data/unknown-field',
    each('{Session.Drivers}', use('Driver', { who: 'Item.Stints' })),
    {},
    '"Item.Stints" has no known field "Name"',
  ],
  [
    'warning data/unknown-field',
    each('{Session.Drivers}', text('a'), { OrderBy: '{Postion}' }),
    {},
    '"Position"',
  ],
  ['warning data/unknown-field', text('{Standings.Drivers.Count}'), {}, 'no known field "Standings"'],
  ['warning expression/malformed', text('{Accent'), {}, 'never closed'],
  ['warning expression/malformed', text('Accent}'), {}, 'no { before it'],
  ['warning expression/malformed', text('{Accent, NumberAbs}'), {}, 'Converter='],
  [
    'warning expression/malformed',
    text('{1, Converter=NumberAbs, Converter=BoolReverse}'),
    {},
    'one converter',
  ],
  ['warning color/invalid', text('a', { Foreground: 'red' }), {}, '"red" is not a colour'],
  [
    'warning color/invalid',
    text('a', { Triggers: [{ Condition: true, Property: 'Colorize.Color', Value: '{Bad}' }] }),
    {},
    '"#12345"',
  ],
  ['warning image/missing', image('star.png'), {}, 'There is one at "icons/star.png"'],
  [
    'warning image/missing',
    use('Badge', { path: 'icons/stra.png', size: 1 }),
    {},
    'Did you mean "icons/star.png"?',
  ],
  ['warning image/no-match', image('star_{Session.WeatherType}.png'), {}, '"star_*.png"'],
  ['hint image/spelling', image('Icons/Star'), {}, '"icons/star.png"'],
  ['warning font/unknown', text('a', { FontName: 'Racer-Bold' }), {}, '"Racer-Bold"'],
  ['warning component/missing-argument', use('Badge', { pth: 'x', size: 1 }), {}, 'Is "pth" meant'],
  ['hint component/missing-argument', use('Badge', { path: '{Logo}' }), {}, '"size"'],
  ['hint component/stray-argument', text('<title>'), {}, 'plain text'],
  [
    'error component/cycle',
    use('A'),
    {
      'components/a.json': [
        { ComponentName: 'A', ...stack([use('B')]) },
        { ComponentName: 'B', ...use('A') },
      ],
    },
    'A → B → A',
  ],
  [
    'warning schema/unknown-key',
    text('a', { VerticalAlginment: 'Top' }),
    {},
    'Did you mean "VerticalAlignment"?',
  ],
  ['warning schema/unknown-key', text('a', { Wrap: true }), {}, 'It belongs in "TextOptions"'],
  ['warning schema/unknown-key', text('a', { StyleName: 'Heading' }), {}, 'Did you mean "Style"?'],
  ['hint key/case', text('a', { fontsize: 3 }), {}, '"FontSize"'],
  ['error schema/choice', { BlockType: 'txet' }, {}, '"text"'],
  ['warning schema/choice', stack([], { Orientation: 'Down' }), {}, 'Horizontal or Vertical'],
  ['warning schema/type', text('a', { Margin: '1 2' }), {}, 'with commas'],
  ['warning schema/type', text('a', { Width: '10px' }), {}, 'not a size'],
  ['warning schema/type', stack('none'), {}, 'a list'],
  ['warning schema/missing-key', { Items: [] }, {}, '"BlockType"'],
  ['error schema/missing-key', undefined, { [MANIFEST]: { ThemeId: 'a.b', Name: 'n' } }, '"Author"'],
  ['error schema/missing-key', undefined, { [LAYER]: {} }, '"BlockRoot"'],
  ['error schema/type', undefined, { [MANIFEST]: [] }, 'The file must be a block'],
  ['error schema/choice', undefined, { [DESCRIPTION]: { RenderType: 'RaceResult' } }, '"RaceResults"'],
  ['error layout/description', undefined, { [DESCRIPTION]: undefined }, 'layouts/main/'],
  ['error layout/layers', undefined, { [LAYER]: undefined }, 'no layer'],
  [
    'warning manifest/id',
    undefined,
    { [MANIFEST]: { ThemeId: 'a-b', Name: 'n', Author: 'a' } },
    'underscores',
  ],
  [
    'warning option/default',
    undefined,
    {
      'globals/public_properties.json': {
        Properties: [{ Name: 'A', Type: 'Enum', EnumValues: ['x'], DefaultValue: 'y' }],
      },
    },
    '"y"',
  ],
  ['error json/syntax', undefined, { 'components/all.json': '[{"a" 1}]' }, 'colon'],
  ['warning json/syntax', undefined, { 'sample_data/mine.json': '{' }, 'brace'],
  ['warning json/empty', undefined, { 'components/later.json': '// soon\n' }, 'no JSON value'],
  ['warning json/duplicate-key', undefined, { 'vars/v.json': '{"A": 1, "A": 2}' }, 'only the last'],
  ['warning file/stray', undefined, { 'layouts/main/top.json': '{ broken' }, 'must start with "layer"'],
  ['warning asset/unreadable', undefined, { 'fonts/a.ttf': 'no font' }, 'fonts/a.ttf'],
  ['error theme/legacy', undefined, { [MANIFEST]: undefined, 'mod_description.json': {} }, 'outdated'],
])('%s for %j %j', async (expected, root, others, words) => {
  const diagnostics = await checked(root, others);
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([expected]);
  expect(diagnostics[0].message).toContain(words);
});

test('what is defined twice is marked in both places', async () => {
  const others = {
    'styles/again.json': { StyleName: 'heading' },
    'layouts/other/layout_description.json': { RenderType: 'raceresults', RenderVersion: 1 },
    'layouts/other/layer.json': { BlockRoot: text('a') },
  };
  expect((await checked(undefined, others)).map(({ code, file }) => `${code} ${file}`)).toEqual([
    `layout/clash ${DESCRIPTION}`,
    'layout/clash layouts/other/layout_description.json',
    'style/duplicate styles/again.json',
    'style/duplicate styles/s.json',
  ]);
});

test('the ways of real themes get no diagnostic', async () => {
  const row = stack(
    [
      text(
        '{Item.Index} {100} [No key] <no category> {Optional, Converter=EmptyObjectToTrue} {{Item.Team.Name}Colour} {Set}',
        { Width: '', Height: '20', FontName: 'Arial' },
      ),
      image('icons/{Item.Status}'),
    ],
    {
      Triggers: [
        {
          Condition: true,
          Setters: [
            { Property: 'Background', Value: 'null' },
            { Var: 'Set', Value: 1 },
          ],
        },
      ],
    },
  );
  const root = {
    BlockType: 'Table',
    TableOptions: {
      ItemsSource: '{Session.Drivers}',
      OrderBy: '{Car.Vendor.Name}',
      Columns: [{ Name: 'n', WidthStretch: true, Template: row }],
    },
  };
  const layer = `\uFEFF// A comment\r\n{"BlockRoot": ${JSON.stringify(root)}, /* more */}`;
  expect(await checked(undefined, { [LAYER]: layer, '.vscode/settings.json': '{' })).toEqual([]);
});

test('a shared component’s path is wrong only when it is wrong for every layout', async () => {
  const others = {
    'components/head.json': {
      ComponentName: 'Head',
      ...text('{Session.SessionType}{Events.Events.Count}{Penalty.Lap}'),
    },
    'layouts/b/layout_description.json': { RenderType: 'Calendar' },
    'layouts/b/layer.json': { BlockRoot: use('Head') },
  };
  expect((await checked(use('Head'), others)).map(({ message }) => message)).toEqual([
    expect.stringContaining('"Penalty"'),
  ]);
});

test.each([
  ['{Event.Position}', '{Event.Pos}'],
  ['{Accent}', '{Acc}'],
  ['{1, Converter=NumberAbs}', '{1, Converter=Number}'],
])('the argument %s is not blamed for its neighbour %s', async (right, wrong) => {
  const files = await themeFiles(use('Pair', { right, wrong }), {
    ...RESOURCES,
    'components/pair.json': { ComponentName: 'Pair', ...stack([text('<right>'), text('<wrong>')]) },
  });
  const { text: layer } = files.get(LAYER);
  const places = rlt.check(files).map(({ range }) => layer.lastIndexOf('"{', range.offset) + 1);
  expect(places).toEqual([layer.indexOf(wrong)]);
});

test('a misspelt name is marked exactly, and its fix mends it', async () => {
  const files = await themeFiles(text('The Acents is {Acent}'), RESOURCES);
  const [{ range, fixes }] = rlt.check(files);
  const { text: before } = files.get(LAYER);
  expect(before.slice(range.offset - 1, range.offset + range.length + 1)).toBe('{Acent}');
  expect(changeJson(before, fixes[0].changes)).toContain('The Acents is {Accent}');
});

test('no JSON in a block crashes the checker, the picture or the inspector', async () => {
  const words = fc.constantFrom(
    'text',
    'table',
    'grid',
    'canvas',
    'shape',
    'component',
    'itemstack',
    'image',
    'Badge',
    '*',
    '{Session.Drivers}',
    '{Item}',
    '<a>',
    'polyline',
    '__proto__',
    '',
  );
  const keys = fc.constantFrom(
    ...new Set(blockKeys().map((key) => key.split('.').at(-1))),
    ...Array(30).fill('BlockType'),
    ...Array(10).fill('Items'),
    'Template',
    'Condition',
    'Property',
    'Value',
  );
  const { block } = fc.letrec((tie) => ({
    block: fc.dictionary(keys, tie('value'), { maxKeys: 8 }),
    value: fc.oneof(
      { maxDepth: 3 },
      words,
      fc.integer({ min: -50, max: 300 }),
      fc.boolean(),
      fc.constant(null),
      tie('block'),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(block, async (root) => {
      const files = await themeFiles(root, RESOURCES);
      for (const { line } of rlt.check(files)) expect(line).toBeGreaterThan(0);
      const preview = design.preview(files);
      try {
        const { width, height } = preview.layout('main', design.screens[0], optionsFor());
        expect(width * height).toBeGreaterThan(0);
        expect(
          preview.blocks.inspect('main', optionsFor(), { source: { file: LAYER, pointer: '/BlockRoot' } })
            .path,
        ).toHaveLength(2);
      } catch (error) {
        if (!(error instanceof StudioError)) throw error;
      }
    }),
    { numRuns: 300 },
  );
});

test('a slip in a component that is used very often is reported once, and others keep their suggestions', async () => {
  const variables = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`Other${index}`, 1]));
  const uses = Array.from({ length: 200 }, (_, index) => use('Row', { index }));
  const found = await checked(stack([...uses, text('{Accnt}')]), {
    'globals/global_vars.json': { Accent: '#FF0000', ...variables },
    'components/row.json': { ComponentName: 'Row', ...text('<index> {Acent}') },
  });
  const messages = found.filter(({ code }) => code === 'variable/unknown').map(({ message }) => message);
  expect(messages).toEqual(Array(2).fill(expect.stringContaining('Did you mean "Accent"?')));
});
