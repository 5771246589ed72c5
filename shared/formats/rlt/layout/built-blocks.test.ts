import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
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
    250,
  );
  expectEditsToMatchFresh((await loadStarter(formatById('rlt'))).files, 10);
});

test.skipIf(!CORPUS).each(['neon', 'wec-2025', 'sro'])('so do those of %s', async (name) => {
  expectEditsToMatchFresh((await loadTheme(join(CORPUS, 'rlt', name))).files, 4);
});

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
])('a colour in %s is drawn again without building its blocks', async (file, pointer, Vars) => {
  const row = stack([text('{Item.Position}', { Foreground: '{Ink}' })]);
  const files = await themeFiles(stack([each('{Session.Drivers}', row, { Limit: 2 })], { Vars }), {
    [GLOBALS]: { Brand: '#000000', Ink: '{Brand}' },
  });
  const [first, ...later] = scenesThrough(files, file, pointer, ['#FF0000', '#12', '#00FF00']).map(
    ({ nodes }) => nodes[1],
  );
  expect(later.map(({ ink }) => ink.color.green)).toEqual([0, 175, 255]);
  for (const { font } of later) expect(font).toBe(first.font);
});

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
])('a variable that gives %s lays its blocks out again', async (_, name, block) => {
  const files = await themeFiles(stack([stack([block], { Background: '{Value}' })]), {
    [GLOBALS]: { [name]: 10, Alias: '{Value}' },
  });
  const [ten, twenty, tenAgain] = scenesThrough(files, GLOBALS, `/${name}`, [20, 10]);
  expect(twenty).not.toEqual(ten);
  expect(tenAgain).toEqual(ten);
});

test('an edit to a component reads again only what it says differently', async () => {
  const file = 'components/pair.json';
  const files = await themeFiles(use('pair'), {
    [file]: { ComponentName: 'pair', ...stack([text('One'), text('Two', { FontSize: 10 })]) },
  });
  const [before, after] = scenesThrough(files, file, '/Items/1/FontSize', [14]).map(({ nodes }) => nodes);
  expect(after[0].font).toBe(before[0].font);
  expect(after[1].font.size).toBe(14);
});

test('an edit evaluates again only the blocks that it reaches', async () => {
  const files = await themeFiles(stack([text('One'), text('Two')]));
  const options = optionsFor();
  const preview = design.preview(files);
  const changes = [{ kind: 'set', pointer: '/BlockRoot/Items/1/Source', value: 'Three' }];
  const [before, after] = [preview, preview.next(withEdits(files, [{ file: LAYER, changes }]))].map(
    (each) => each.layout('main', OWN, options).nodes,
  );
  expect(after.map((node) => node.text)).toEqual(['One', 'Three']);
  expect(after[0].ink).toBe(before[0].ink);
  expect(after[1].source).not.toBe(before[1].source);
});

test('and draws again only those that it changes or moves', async () => {
  const files = await themeFiles(stack(['One', 'Two', 'Three'].map((word) => stack([text(word)]))));
  const options = optionsFor();
  const preview = design.preview(files);
  const changes = [{ kind: 'set', pointer: '/BlockRoot/Items/1/Items/0/Source', value: 'Longer' }];
  const [before, after] = [preview, preview.next(withEdits(files, [{ file: LAYER, changes }]))].map(
    (each) => each.layout('main', OWN, options).nodes,
  );
  expect(after[0]).toBe(before[0]);
  expect(after[2].box.x).toBeGreaterThan(before[2].box.x);
});

test('blocks that an edit only moves are not measured again', async () => {
  const files = await themeFiles(stack([stack([stack([text('One')]), text('Two')])], { Padding: 10 }));
  const plain = optionsFor();
  const options = { ...plain, measure: vi.fn(plain.measure) };
  const preview = design.preview(files);
  preview.layout('main', OWN, options);
  options.measure.mockClear();

  const changes = [{ kind: 'set', pointer: '/BlockRoot/Padding', value: 25 }];
  const edited = withEdits(files, [{ file: LAYER, changes }]);
  const scene = preview.next(edited).layout('main', OWN, options);
  expect(options.measure).not.toHaveBeenCalled();
  expect(scene).toEqual(design.preview(edited).layout('main', OWN, plain));
});

describe('an edit builds again only the blocks that use', () => {
  const [STYLES, TRIGGER] = ['styles/all.json', 'triggers/wide.json'];
  const blocks = [
    text('Plain'),
    text('Sized', { FontSize: '{Size}' }),
    text('Switched', { RenderIf: '{Shown}' }),
    text('Styled', { Style: 'small' }),
    text('Triggered', { Triggers: [{ Trigger: 'wide' }] }),
    use('badge'),
    use('badge'),
  ];
  const others = {
    [GLOBALS]: { Size: '{Base}', Base: 10, Shown: 1 },
    [STYLES]: [
      { StyleName: 'base', Padding: 1 },
      { StyleName: 'small', StyleBasedOn: 'base', FontSize: 8 },
    ],
    [TRIGGER]: { TriggerName: 'wide', Condition: true, Property: 'Width', Value: 300 },
    'components/badge.json': { ComponentName: 'badge', ...stack([use('inner')]) },
    'components/inner.json': { ComponentName: 'inner', ...text('Badge', { FontSize: 9 }) },
  };

  test.each([
    ['a variable, through another', GLOBALS, '/Base', ['Sized']],
    ['a variable, in a condition', GLOBALS, '/Shown', ['Switched']],
    ['a style', STYLES, '/1/FontSize', ['Styled']],
    ['a style, as the base of another', STYLES, '/0/Padding', ['Styled']],
    ['a trigger', TRIGGER, '/Value', ['Triggered']],
    ['a component, within another', 'components/inner.json', '/FontSize', ['Badge', 'Badge']],
  ])('%s', async (_, file, pointer, rebuilt) => {
    const plain = optionsFor();
    const options = { ...plain, measure: vi.fn(plain.measure) };
    let files = await themeFiles(stack(blocks.map((block) => stack([block]))), others);
    let preview = design.preview(files);
    preview.layout('main', OWN, options);
    for (const value of [200, 400]) {
      options.measure.mockClear();
      files = withEdits(files, [{ file, changes: [{ kind: 'set', pointer, value }] }]);
      preview = preview.next(files);
      expect(preview.layout('main', OWN, options)).toEqual(design.preview(files).layout('main', OWN, plain));
      expect(options.measure.mock.calls.map(([words]) => words)).toEqual(rebuilt);
    }
  });
});
