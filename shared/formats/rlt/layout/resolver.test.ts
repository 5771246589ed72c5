import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { drawn, each, LAYER, optionsFor, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { leavesOf } from '../../../scene/scene';
import { findRenderType, RENDER_TYPES } from '../data/render-types';
import { mainList } from '../editing/creations';
import { design } from '../design';
import { rlt } from '../index';
import { Builder } from './builder';

const component = (ComponentName, block) => ({ ComponentName, ...block });
const sizes = async (...given) => (await drawn(...given)).leaves.map(({ font }) => font.size);
const texts = async (...given) => (await drawn(...given)).texts;

describe('lookup', () => {
  test('runs from the enclosing block through the layer and the layout to the theme', async () => {
    const at = (folder, ...names) => ({
      [`${folder}Components/deep/all.json`]: names.map((name) => component(name, text(`${name}@${folder}`))),
    });
    const root = stack(
      ['a', 'B', 'c', 'd'].map((name) => use(name)),
      { Components: [component('a', text('a@block'))] },
    );
    const others = {
      [LAYER]: undefined,
      'layouts/main/layer1/layer.json': { BlockRoot: root },
      ...at('', 'a', 'b', 'c', 'd'),
      ...at('layouts/main/', 'a', 'b', 'c'),
      ...at('layouts/main/layer1/', 'a', 'b'),
    };
    expect(await texts(undefined, others)).toEqual([
      'a@block',
      'b@layouts/main/layer1/',
      'c@layouts/main/',
      'd@',
    ]);
  });

  test('a path names a file’s only definition, and the older spellings work', async () => {
    const others = {
      'components/Cells/One.json': text('by path'),
      'components/two.json': component('Two', text('by name')),
    };
    const older = [
      { BlockType: 'component', ComponentName: 'two' },
      { BlockType: 'component', ComponentOptions: { ComponentName: 'Two' } },
    ];
    expect(await texts(stack([use('/cells/one'), ...older]), others)).toEqual([
      'by path',
      'by name',
      'by name',
    ]);
  });

  test('the hyphenated description and keys in any case are read, and a typo is not corrected', async () => {
    const others = {
      'layouts/main/layout_description.json': undefined,
      'layouts/main/Layout-Description.json': { rendertype: 'calendar' },
    };
    expect(
      await drawn({ blocktype: 'TEXT', source: '{Events.Events.Count}', Fontsize: '30', Witdh: 500 }, others),
    ).toMatchObject({ texts: ['12'], size: [30, 30] });
  });
});

describe('styles', () => {
  test('the block wins, options merge key by key, and a style inherits, also from its namesake above', async () => {
    const others = {
      'styles.json': [
        { StyleName: 'Base', BlockType: 'image', TextOptions: { FontSize: 11, Text: 'styled' } },
        { StyleName: 'Big', StyleBasedOn: 'Base', TextOptions: { FontSize: 33 } },
      ],
      'layouts/main/styles/own.json': { StyleName: 'Big', StyleBasedOn: 'Big', Padding: 0 },
      'globals/global_vars.json': { Which: 'Base' },
    };
    const items = [
      { Style: '{Which}' },
      { Style: 'Big' },
      { Style: 'big', TextOptions: { FontSize: 44 } },
    ].map((more) => text(undefined, more));
    expect(await sizes(stack(items), others)).toEqual([11, 33, 44]);
    expect(await texts(stack(items), others)).toEqual(['styled', 'styled', 'styled']);
  });
});

describe('components', () => {
  const others = {
    'components/all.json': [
      component('Label', text('<words>|<other>', { FontSize: 10 })),
      component('Outer', use('Label', { words: '(<words>)' })),
      component('Names', each('{Session.Drivers}', text('<line>'), { Limit: 2 })),
      component('Loop', stack([use('Loop'), use('Loop')])),
    ],
  };

  test('arguments pass through, and are evaluated where they are read', async () => {
    expect(await texts(use('Outer', { Words: 7, other: 'unseen' }), others)).toEqual(['(7)|']);
    expect(await texts(use('Names', { line: 'P{Item.Position}' }), others)).toEqual(['P1', 'P2']);
  });

  test('the caller’s own keys go onto the root', async () => {
    expect(
      await sizes(stack([use('Outer', {}, { FontSize: 25 }), use('Label', {}, { RenderIf: false })]), others),
    ).toEqual([25]);
  });

  test('a missing one and one that includes itself are errors', async () => {
    await expect(drawn(use('Nope'), others)).rejects.toThrow('There is no component "Nope"');
    await expect(drawn(use('Loop'), others)).rejects.toThrow('"Loop" includes itself');
  });

  test('components that multiply stop at the limit', async () => {
    const chain = Array.from({ length: 40 }, (_, index) =>
      component(`c${index}`, index < 39 ? stack([use(`c${index + 1}`), use(`c${index + 1}`)]) : text('x')),
    );
    await expect(drawn(use('c0'), { 'components/all.json': chain })).rejects.toThrow(
      'limit of 200,000 blocks',
    );
  });
});

describe('loops in loops', () => {
  const loops = (depth, inside) => (depth > 0 ? each('{Session.Drivers}', loops(depth - 1, inside)) : inside);

  test('that pass the limit are refused before most of their blocks are built', async () => {
    const build = vi.spyOn(Builder.prototype, 'build');
    onTestFinished(() => build.mockRestore());
    await expect(drawn(loops(8, text('x')))).rejects.toThrow('limit of 200,000 blocks');
    expect(build.mock.calls.length).toBeLessThan(25_000);
  });

  test('are not refused for blocks that their conditions leave out', async () => {
    const onlyFirst = { RenderIf: '{ItemIndex, Converter=NumberEquals, Parameter=0}' };
    const unseen = text('unseen', { RenderIf: false });
    const many = loops(3, stack(Array(5).fill(unseen)));
    const root = each('{Session.Drivers}', stack([stack([many], onlyFirst), text('row')]));
    const { length: drivers } = await texts(each('{Session.Drivers}', text('row')));
    expect(6 * drivers ** 3).toBeGreaterThan(20_000);
    expect(await texts(root)).toEqual(Array(drivers).fill('row'));
  });
});

describe('triggers', () => {
  test.each([
    [{ Condition: true }, true],
    [{ Condition: '{0}' }, false],
    [{ Condition: '{Session.SessionType}', ConditionValue: 'Race' }, true],
    [{ Condition: true, ConditionAnd: '{2}', ConditionAndValue: 3 }, false],
    [{ Condition: false, ConditionOr: '{2}', ConditionOrValue: '2' }, true],
    [{ Condition: true, ConditionAnd: false, ConditionOr: false }, false],
    [{ Condition: false, ConditionAnd: true, ConditionOr: true }, true],
  ])('%j holds: %s', async (condition, holds) => {
    const block = text('on', {
      RenderIf: false,
      Triggers: [{ ...condition, Property: 'RenderIf', Value: 'true' }],
    });
    expect(await texts(stack([block]))).toEqual(holds ? ['on'] : []);
  });

  const on = { Condition: true, Value: true };
  test.each([
    ['RenderForce', { RenderIf: false, Triggers: [{ ...on, Property: 'renderforce' }] }],
    ['a variable', { RenderIf: '{Shown}', Triggers: [{ ...on, Var: 'Shown' }] }],
    ['an argument', { RenderIf: '<shown>', Triggers: [{ ...on, ComponentVar: 'shown' }] }],
    [
      'an argument’s path',
      { RenderIf: '<shown>', Triggers: [{ ...on, Property: 'ComponentOptions.Vars.shown' }] },
    ],
    ['a target from a variable', { RenderIf: false, Triggers: [{ ...on, Property: '{Target}' }] }],
    ['a target from an argument', { RenderIf: false, Triggers: [{ ...on, Property: '<target>' }] }],
    ['a trigger defined elsewhere', { RenderIf: false, Triggers: [{ Trigger: 'Show' }] }],
    ['one named by a variable', { RenderIf: false, Triggers: [{ Trigger: '{Which}' }] }],
    ['its style’s trigger', { RenderIf: false, Style: 'shown' }],
  ])('a block is switched on through %s', async (_, keys) => {
    const others = {
      'components/c.json': component('Cell', stack([text('on', keys)])),
      'triggers/t.json': { TriggerName: 'Show', ...on, Property: 'RenderIf' },
      'styles/s.json': { StyleName: 'shown', Triggers: [{ Trigger: 'Show' }] },
      'vars/v.json': { Shown: false, Target: 'RenderIf', Which: 'Show' },
    };
    expect(await texts(use('Cell', { target: 'RenderIf' }), others)).toEqual(['on']);
  });

  test('the last match wins, "null" unsets, and a value may be a whole options object', async () => {
    const Setters = [
      { Property: 'FontSize', Value: 'null' },
      { Property: 'TextOptions', Value: { FontSize: 15 } },
    ];
    const block = text('a', {
      FontSize: 9,
      Triggers: [{ Condition: true, Property: 'FontSize', Value: 12 }, { Trigger: 'outside' }],
    });
    expect(
      await sizes(block, { 'triggers/t.json': { TriggerName: 'Outside', Condition: true, Setters } }),
    ).toEqual([15]);
  });

  test('they set variables and arguments', async () => {
    const call = use(
      'Label',
      { words: 'old' },
      { Triggers: [{ Condition: true, ComponentVar: 'words', Value: 'new {N}' }] },
    );
    const root = stack([call], {
      Vars: { N: 1 },
      Triggers: [{ Condition: true, Var: 'N', Value: '{N, Converter=NumberAdd, Parameter=1}' }],
    });
    expect(await texts(root, { 'components/l.json': component('Label', text('<words>')) })).toEqual([
      'new 2',
    ]);
  });
});

describe('variables', () => {
  const from = (place, names) => Object.fromEntries(Array.from(names, (name) => [name, place]));
  const others = {
    'theme_description.json': { ThemeId: 'a.b', Name: 'n', Author: 'a', DefaultLocalizationId: 'pl-PL' },
    'globals/global_vars.json': { ...from('global', 'ABCDEF'), Sum: '{A}+[Hi]', Live: '{Item.Name}' },
    'vars/v.json': from('theme', 'BCDEF'),
    'layouts/main/vars/v.json': from('layout', 'CDEF'),
    'localizations/x.json': {
      Id: 'pl-PL',
      Name: 'Polski',
      Vars: from('language', 'DEF'),
      Strings: { Hi: 'Cześć' },
    },
    'globals/public_properties.json': {
      Properties: [
        ...['E', 'F'].map((Name) => ({ Name, Type: 'String', DefaultValue: 'option' })),
        { Name: 'On', Type: 'Bool' },
      ],
      Presets: [{ Name: 'Loud', DefinedProperties: { E: 'preset', On: true } }],
    },
  };
  const root = text('{A} {B} {C} {D} {E} {F} {On} [Hi]', { Vars: { F: 'block' } });

  test('each source overrides the ones before it', async () => {
    expect(await texts(root, others)).toEqual(['global theme layout language option block False Cześć']);
  });

  test('language, preset and options come from the viewing', async () => {
    expect(await texts(root, others, { language: 'none', preset: 'Loud' })).toEqual([
      'global theme layout layout preset block True Hi',
    ]);
    expect(await texts(text('{E} {On}'), others, { preset: 'Loud', options: { e: 'mine' } })).toEqual([
      'mine True',
    ]);
  });

  test('resolve gives the theme’s, evaluated where they need no data', async () => {
    expect(rlt.resolve(await themeFiles(root, others))).toEqual({
      variables: {
        A: 'global',
        B: 'theme',
        C: 'theme',
        D: 'language',
        E: 'option',
        F: 'option',
        On: false,
        Sum: 'global+Cześć',
        Live: '{Item.Name}',
      },
    });
  });
});

describe('logos and liveries', () => {
  const names = [
    'logotypes/teams/2031/Red_Herring',
    'logotypes/teams/red.herring__dark',
    'logotypes/teams/red herring__light',
    'liveries/a/red.herring.2',
  ];
  const pathOf = async (field, manifest) => {
    const others = {
      'theme_description.json': manifest,
      'layouts/main/layout_description.json': { RenderType: 'Lineups' },
      ...Object.fromEntries(names.map((name) => [`images/${name}.png`, picture(4, 4)])),
    };
    const [node] = (
      await drawn(
        each('{Lineups.Teams}', { BlockType: 'image', Source: `{Item.Team.${field}}` }, { Limit: 1 }),
        others,
      )
    ).leaves;
    return node?.kind === 'path' ? 'the sample’s' : node?.path.replace(/^.*\/|\.png$/g, '');
  };
  const dark = { RequiredLogotypeVariants: { Team: ['Dark'] } };

  test.each([
    ['LogotypePath', {}, 'Red_Herring'],
    ['DarkLogotypePath', dark, 'red.herring__dark'],
    ['LightLogotypePath', dark, 'Red_Herring'],
    [
      'LightLogotypePath',
      { LogotypeBehaviours: [{ Category: 'team', Variant: 'light', UseFallbackVariant: false }] },
      undefined,
    ],
    [
      'LogotypePath',
      { ...dark, LogotypeBehaviours: [{ Category: 'Team', Variant: 'Dark', SetVariantByDefault: true }] },
      'red.herring__dark',
    ],
    ['Nation.LogotypePath', {}, 'the sample’s'],
    [
      'Nation.LogotypePath',
      { LogotypeBehaviours: [{ Category: 'Nation', UseFallbackSource: false }] },
      undefined,
    ],
    ['LiveryPath', {}, undefined],
    ['LiveryPath', { ForceLiveriesLoading: true }, 'the sample’s'],
    ['LiveryVariant2Path', { ForceLiveriesLoading: true }, 'red.herring.2'],
  ])('%s with %j is %s', async (field, manifest, expected) => {
    expect(await pathOf(field, manifest)).toBe(expected);
  });
});

describe('data', () => {
  test.each(RENDER_TYPES.map(({ name }) => name))(
    'a %s layout is filled by every data set, and passes the check',
    async (type) => {
      const rows = each(`{${mainList(findRenderType(type)).path}}`, text('{ItemIndex}'));
      const files = await themeFiles(stack([text('{Season.LeagueInfo.LeagueName}'), rows]), {
        'layouts/main/layout_description.json': { RenderType: type },
      });
      expect(rlt.check(files)).toEqual([]);
      for (const data of ['usual', 'full', 'empty']) {
        const { nodes } = design.preview(files).layout('main', design.screens[0], optionsFor({ data }));
        expect(leavesOf(nodes).filter((node) => node.text).length).toBeGreaterThanOrEqual(2);
      }
    },
  );

  test('a designer’s own data need only hold what differs', async () => {
    const others = {
      'sample_data/Mine.json': { session: { Drivers: [{ Driver: { Name: 'Me' }, DriverPoints: 12.5 }, {}] } },
    };
    const rows = each('{Session.Drivers}', text('{Item.Position} {Item.Driver.Name} {Item.DriverPoints}'));
    expect(await texts(rows, others, { data: 'mine' })).toEqual([
      '1 Me 12.5',
      expect.stringMatching(/^2 \w+ \w+ 18$/),
    ]);
  });

  test('half-typed text keeps the last good picture', async () => {
    const broken = design
      .preview(await themeFiles(text('good')))
      .next(await themeFiles(undefined, { [LAYER]: '{"BlockRoot": {"Sou' }));
    expect(broken.stale).toContain(LAYER);
    expect(leavesOf(broken.layout('main', design.screens[0], optionsFor()).nodes)[0].text).toBe('good');
  });
});
