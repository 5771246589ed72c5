import fc from 'fast-check';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CORPUS } from '../../../../e2e/support/fixtures.ts';
import { each, LAYER, optionsFor, shape, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { loadStarter } from '../../../../electron/workspace/copy';
import { loadTheme } from '../../../../electron/workspace/theme';
import { childPointer } from '../../../document/pointer';
import { withEdits } from '../../../theme/edit';
import { jsonOf } from '../../../theme/files';
import { formatById } from '../../registry';
import { design } from '../design';
import { rlt } from '../index';
import { placeOf } from '../project/place';

const GLOBALS = 'globals/global_vars.json';
const OWN = design.screens[0];
const SWAPS = { stack: 'canvas', canvas: 'stack', dock: 'stack', Vertical: 'Horizontal' };

/** For each value of a layer, an edit that changes it and one that takes it out. */
function changesIn(value, pointer = '') {
  const removal = pointer ? [{ kind: 'remove', pointer }] : [];
  if (typeof value === 'object' && value)
    return [
      ...removal,
      ...Object.entries(value).flatMap(([key, inner]) => changesIn(inner, childPointer(pointer, key))),
    ];
  const other =
    typeof value === 'number' ? value + 7 : typeof value === 'boolean' ? !value : (SWAPS[value] ?? '#C81E9A');
  return [...removal, { kind: 'set', pointer, value: other }];
}

function outcome(preview, view, options) {
  try {
    return JSON.stringify(preview.layout(view, OWN, options));
  } catch ({ message }) {
    return message;
  }
}

function filesOf(roles, files) {
  return [...files.keys()].filter((path) => roles.includes(placeOf(path)?.role));
}

function expectEditsToMatchFresh(start, numRuns) {
  const options = optionsFor();
  const views = design.preview(start).views.map(({ id }) => id);
  const picks = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...views), picks, (view, numbers) => {
      rlt.check(start);
      let [files, preview] = [start, design.preview(start)];
      const layer = preview.blocks.outline(view).at(-1).source.file;
      const kinds = [
        [layer],
        filesOf(['variables'], start),
        filesOf(['component', 'style', 'trigger'], start),
      ];
      const first = { preview, outcome: outcome(preview, view, options) };
      for (const [which, number] of numbers) {
        const kind = kinds[which % kinds.length];
        const file = kind[Math.floor(which / kinds.length) % kind.length] ?? layer;
        const changes = changesIn(jsonOf(files.get(file)).value);
        if (changes.length === 0) break;
        files = withEdits(files, [{ file, changes: [changes[number % changes.length]] }]);
        preview = preview.next(files);
        expect(outcome(preview, view, options) === outcome(design.preview(files), view, options)).toBe(true);
      }
      const copies = new Map(Array.from(files, ([path, each]) => [path, { ...each }]));
      expect(rlt.check(files)).toEqual(rlt.check(copies));
      expect(outcome(first.preview, view, options) === first.outcome).toBe(true);
    }),
    { numRuns, endOnFailure: true },
  );
}

test('layers, definitions and variables that are edited step by step draw and check as if opened afresh', async () => {
  const row = stack(
    [
      text('{Item.Position}{Gap}', { Foreground: '{Ink}', Opacity: '{Fade}' }),
      use('chip', { Size: '{Gap}' }),
      use('badge', { Words: '{Item.Position}' }),
    ],
    {
      Margin: 2,
      Triggers: [{ Condition: '{ItemIndex}', ConditionValue: 1, Var: 'Gap', Value: 9 }],
    },
  );
  const root = {
    BlockType: 'dock',
    Width: 900,
    Margin: 10,
    Vars: { Gap: 4, Ink: '{Brand}' },
    Styles: [{ StyleName: 'big', FontSize: 30 }],
    Components: [{ ComponentName: 'chip', ...shape('<Size>', 5) }],
    Items: [
      stack([text('Title', { Style: 'big', Margin: 6 }), shape(20, 20, { Margin: 3 })]),
      stack(
        [
          stack(
            [
              text('Words that wrap in the room that is left', {
                StretchWidth: true,
                TextOptions: { Wrap: true },
              }),
              shape(5000, 4),
            ],
            { Orientation: 'Vertical', StretchWidth: true },
          ),
        ],
        { StretchWidth: true },
      ),
      each('{Session.Drivers}', row, { Limit: 3 }),
    ],
  };
  expectEditsToMatchFresh(
    await themeFiles(root, {
      [GLOBALS]: { Brand: '#102030', Fade: 50, Gap: 2, FontSizeDefault: 12 },
      'components/badge.json': {
        ComponentName: 'badge',
        ...text('<Words>', { Style: 'small', Vars: { Tone: '{Brand}' }, Triggers: [{ Trigger: 'second' }] }),
      },
      'styles/all.json': [
        { StyleName: 'plain', Foreground: '{Tone}', Padding: '{Gap}' },
        { StyleName: 'small', StyleBasedOn: 'plain', FontSize: 8 },
      ],
      'triggers/second.json': {
        TriggerName: 'second',
        Condition: '{ItemIndex}',
        Property: 'Width',
        Value: 30,
      },
    }),
    80,
  );
  expectEditsToMatchFresh((await loadStarter(formatById('rlt'))).files, 10);
});

test.skipIf(!CORPUS).each(['neon', 'wec-2025', 'sro'])(
  'edited step by step, %s draws and checks as if opened afresh',
  async (name) => {
    expectEditsToMatchFresh((await loadTheme(join(CORPUS, 'rlt', name))).files, 4);
  },
);

/** The scene before and after each value is set, having checked each against a fresh one. */
function scenesThrough(start, file, pointer, values) {
  const options = optionsFor();
  let [files, preview] = [start, design.preview(start)];
  const scenes = [preview.layout('main', OWN, options)];
  for (const value of values) {
    files = withEdits(files, [{ file, changes: [{ kind: 'set', pointer, value }] }]);
    preview = preview.next(files);
    scenes.push(preview.layout('main', OWN, options));
    expect(scenes.at(-1)).toEqual(design.preview(files).layout('main', OWN, options));
  }
  return scenes;
}

test.each([
  [GLOBALS, '/Brand', {}],
  [LAYER, '/BlockRoot/Vars/Brand', { Brand: '#000000' }],
])(
  'an edit to a colour in %s reaches the rows that use it through another variable',
  async (file, pointer, Vars) => {
    const row = stack([text('{Item.Position}', { Foreground: '{Ink}' })]);
    const files = await themeFiles(stack([each('{Session.Drivers}', row, { Limit: 2 })], { Vars }), {
      [GLOBALS]: { Brand: '#000000', Ink: '{Brand}' },
    });
    const scenes = scenesThrough(files, file, pointer, ['#FF0000', '#12', '#00FF00']);
    expect(scenes.map(({ nodes }) => nodes[1].ink.color.green)).toEqual([0, 0, 175, 255]);
  },
);

test.each([
  ['a size', 'Value', shape('{Value}', 5)],
  ['the default font size', 'FontSizeDefault', text('Words')],
  ['words, through another variable', 'Value', text('{Alias}')],
  [
    'a condition',
    'Value',
    shape(5, 5, { Triggers: [{ Condition: '{Value}', ConditionValue: 20, Property: 'Width', Value: 9 }] }),
  ],
  [
    'what a trigger copies',
    'Value',
    text('{Copy}', { Triggers: [{ Condition: true, Var: 'Copy', Value: '{Value}' }] }),
  ],
  ['a place on a canvas', 'Value', { BlockType: 'canvas', Items: [shape(5, 5, { PositionX: '{Value}' })] }],
])('an edit to a variable that gives %s changes the scene', async (_, name, block) => {
  const files = await themeFiles(stack([stack([block], { Background: '{Value}' })]), {
    [GLOBALS]: { [name]: 10, Alias: '{Value}' },
  });
  const [ten, twenty, tenAgain] = scenesThrough(files, GLOBALS, `/${name}`, [20, 10]);
  expect(twenty).not.toEqual(ten);
  expect(tenAgain).toEqual(ten);
});

test('rows share what is worked out for them only while they see the same variables and styles', async () => {
  const row = stack([text('Row', { Style: 'own', Foreground: '{Ink}' })], {
    Vars: { Ink: '#000000', Size: '{Item.Position}0' },
    Styles: [{ StyleName: 'own', FontSize: '{Size}' }],
    Triggers: [{ Condition: '{ItemIndex}', ConditionValue: 1, Var: 'Ink', Value: '#00FF00' }],
  });
  const files = await themeFiles(each('{Session.Drivers}', row, { Limit: 3 }));
  const { nodes } = design.preview(files).layout('main', OWN, optionsFor());
  expect(nodes.map(({ font, ink }) => [font.size, ink.color.green])).toEqual([
    [10, 0],
    [20, 255],
    [30, 0],
  ]);
});

test('laying out, picking and inspecting one view compose it once, whatever is edited meanwhile', async () => {
  const files = await themeFiles(stack([text('One')]));
  const plain = optionsFor();
  const options = { ...plain, measure: vi.fn(plain.measure) };
  const preview = design.preview(files);
  const scene = preview.layout('main', OWN, options);
  const changes = [{ kind: 'set', pointer: '/BlockRoot/Items/0/Source', value: 'Two' }];
  preview.next(withEdits(files, [{ file: LAYER, changes }])).layout('main', OWN, options);

  const [choice] = preview.blocks.pick('main', options, { x: 1, y: 1 });
  expect(preview.blocks.inspect('main', options, choice).frame.border.width).toBe(30);
  expect(preview.layout('main', OWN, options)).toEqual(scene);
  expect(options.measure.mock.calls.map(([words]) => words)).toEqual(['One', 'Two']);
});
