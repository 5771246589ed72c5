import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  constant,
  edited,
  entry,
  filesOf,
  problems,
  resolved,
  SMALL,
  when,
} from '../../../../e2e/support/brookesia.ts';
import { allControls, changesFor } from '../../contract/controls';
import { BOARDS } from '../boards';
import { design } from '../design';
import { identify } from '../identity';
import { showcase } from '../showcase';

const entryFor = (id) =>
  entry({
    id,
    assets: [`color/${id}.json`, 'size/default.json', 'styles.json'],
    variants: [
      when('${env.widthDp} == 800dp && ${env.heightDp} == 480dp', 'size/wide.json'),
      when(SMALL, 'size/small.json'),
    ],
  });
const FILES = filesOf({
  'light.json': entryFor('light'),
  'dark.json': entryFor('dark'),
  'color/light.json': constant({ colors: { text: { main: '#111111' } } }),
  'color/dark.json': constant({ colors: { 'text.main': '#EEEEEE' } }),
  'size/default.json': constant({ radius: { card: '20dp', chip: '9dp' } }),
  'size/wide.json': constant({}),
  'size/small.json': constant({ radius: { card: '12dp' } }),
  'styles.json': constant({
    styles: {
      'app.card': {
        radius: '${constant.radius.card}',
        textColor: '${color.text.main}',
        padding: '${expr(${constant.radius.chip} * 2)}',
      },
    },
  }),
});

const control = (files, label, viewing) =>
  allControls(design.controls(files, viewing)).find((each) => each.label === label);
const everywhere = (files, read) =>
  ['light.json', 'dark.json'].flatMap((name) =>
    BOARDS.map(({ id }) => [`${name} ${id}`, read(resolved(files, id, { entry: name }))]),
  );
const changed = (before, after) => {
  const read = ({ colors, styles }) => JSON.stringify([colors, styles]);
  const old = new Map(everywhere(before, read));
  return everywhere(after, read).flatMap(([where, value]) => (old.get(where) === value ? [] : where));
};

function overridden(files, label, value, viewing) {
  const { edits, source } = control(files, label, viewing).winner.override.make();
  const made = edited(files, edits);
  expect(changed(files, made)).toEqual([]);
  const now = control(made, label, viewing);
  expect(now).toMatchObject({ source, winner: { isVariant: true, override: undefined } });
  return edited(made, [{ file: source.file, changes: changesFor(now, value) }]);
}

describe('controls', () => {
  test('each value is at the place that wins on the chosen screen', () => {
    expect(control(FILES, 'card')).toMatchObject({
      value: 20,
      unit: 'dp',
      winner: { label: 'size/default.json', isVariant: false },
    });
    expect(control(FILES, 'card', { screen: '320x240' })).toMatchObject({
      value: 12,
      source: { file: 'size/small.json' },
      winner: { isVariant: true },
    });
    expect(control(FILES, 'main', { entry: 'dark.json' }).source).toEqual({
      file: 'color/dark.json',
      pointer: '/data/colors/text.main',
    });
    expect(control(FILES, 'padding', { screen: '400x400@2' })).toMatchObject({
      value: '${expr(${constant.radius.chip} * 2)}',
      result: '36 px',
    });
  });

  test('an override changes one board: a shared value in both entries, and a colour in one', () => {
    const values = { card: '33dp', chip: '1dp', radius: 5, main: '#ABCDEF' };
    fc.assert(
      fc.property(
        fc.array(
          fc.tuple(fc.constantFrom(...Object.keys(values)), fc.constantFrom(...BOARDS.map(({ id }) => id))),
          { minLength: 1, maxLength: 3 },
        ),
        (steps) => {
          let files = FILES;
          for (const [label, screen] of new Map(steps.map((step) => [step[1], step])).values()) {
            const next = overridden(files, label, values[label], { screen });
            expect(changed(files, next)).toEqual([
              `light.json ${screen}`,
              ...(label === 'main' ? [] : [`dark.json ${screen}`]),
            ]);
            files = next;
          }
          expect(problems(files)).toEqual([]);
        },
      ),
      { numRuns: 20 },
    );
  });

  test('it reuses the variant and the fragment that a size has already', () => {
    expect(control(FILES, 'card', { screen: '800x480' }).winner.override.make().edits).toMatchObject([
      { file: 'size/wide.json' },
    ]);
    const once = overridden(FILES, 'card', '3dp', { screen: '320x240' });
    const twice = overridden(once, 'chip', '4dp', { screen: '320x240' });
    expect([...twice.keys()]).toEqual([...FILES.keys(), 'size/320x240.json']);
    expect(twice.get('light.json')).toBe(once.get('light.json'));
  });

  test('a theme in one file stays in one file, and a style in the entry offers no override', () => {
    const files = filesOf({
      'light.json': entry({
        assets: [constant({ gap: '2dp' })],
        styles: { label: { margin: '${constant.gap}' } },
      }),
    });
    const { edits, source } = control(files, 'gap').winner.override.make();
    expect(source).toEqual({ file: 'light.json', pointer: '/variants/0/assets/0/data/gap' });
    expect(resolved(edited(files, edits), '1024x600').variants).toHaveLength(1);
    expect(control(files, 'margin').winner.override).toBeUndefined();
  });

  test.each([
    ['Add a colour…', ['brand.main'], { colors: { 'brand.main': '#808080' } }],
    ['Add a constant…', ['radius.big', '30dp'], { constants: { 'radius.big': '30dp' } }],
    ['Add a style…', ['slider'], { styles: { slider: { style: {} } } }],
    [
      'Add a field…',
      ['radius', 'pressed', 'knob'],
      { styles: { 'app.card': { partStyles: { knob: { stateStyles: { pressed: { radius: 4 } } } } } } },
    ],
  ])('%s reaches both entries', (label, answers, expected) => {
    const files = edited(FILES, control(FILES, label).question.make(answers).edits);
    for (const name of ['light.json', 'dark.json'])
      expect(resolved(files, '800x480', { entry: name })).toMatchObject(expected);
    expect(() => control(files, label).question.make(answers)).toThrow(/taken|already/);
  });

  test('an empty theme gets its first asset with its first colour', () => {
    const files = filesOf({ 'light.json': entry() });
    expect(
      resolved(edited(files, control(files, 'Add a colour…').question.make(['ink']).edits)).colors,
    ).toEqual({ ink: '#808080' });
  });
});

describe('the editor', () => {
  const { assist } = design;
  const at = (path, text, files = FILES) => [
    files,
    files.get(path),
    files.get(path).text.indexOf(text) + text.length,
  ];
  const offered = (...place) => assist.complete(...at(...place)).items.map(({ text }) => text);

  test('completes colours in a colour field, constants in an expression, and paths in a list of assets', () => {
    expect(offered('styles.json', '"textColor": "')).toEqual(['${color.text.main}']);
    expect(offered('styles.json', '${expr(${con')).toEqual(
      expect.arrayContaining(['${constant.radius.card}', '${env.widthDp}']),
    );
    expect(assist.complete(...at('styles.json', '${expr(${con')).range.length).toBe(
      '${constant.radius.chip}'.length,
    );
    expect(offered('light.json', '"color/')).toContain('size/small.json');
  });

  test('goes to the definition that wins, and to a fragment', () => {
    expect(assist.definition(...at('styles.json', '"${constant.rad'), { screen: '320x240' })).toEqual({
      file: 'size/small.json',
      pointer: '/data/radius/card',
    });
    expect(assist.definition(...at('styles.json', '${color.text.ma'), { entry: 'dark.json' }).file).toBe(
      'color/dark.json',
    );
    expect(assist.definition(...at('light.json', '"size/def')).file).toBe('size/default.json');
  });

  test.each([
    ['${color.text.ma', 'ink', 3],
    ['${color.te', 'type', 3],
    ['"${constant.radius.ca', 'panel', 3],
    ['"${constant.rad', 'corner', 3],
  ])('renaming at %s keeps every size, in every entry and variant', (text, name, fileCount) => {
    const edits = assist.renaming(...at('styles.json', text)).to(name);
    const read = ({ styles, colors }) => [
      styles['app.card'].style.radius,
      styles['app.card'].style.padding,
      Object.values(colors),
    ];
    expect(edits).toHaveLength(fileCount);
    expect(everywhere(edited(FILES, edits), read)).toEqual(everywhere(FILES, read));
    expect(problems(edited(FILES, edits))).toEqual([]);
  });

  test('refuses a name that is taken', () => {
    expect(() => assist.renaming(...at('styles.json', '"${constant.radius.ca')).to('chip')).toThrow('taken');
  });
});

test('the name, description and author are set from either look, in the entry that counts', () => {
  const viewing = { entry: 'dark.json' };
  let files = filesOf({
    'light.json': entry({ id: 'light', name: 'Quay' }),
    'dark.json': entry({ id: 'dark' }),
  });
  const before = problems(files);
  for (const label of ['Name', 'Description', 'Author']) {
    const field = control(files, label, viewing);
    files = edited(files, [{ file: field.source.file, changes: changesFor(field, `New ${label}`) }]);
  }
  expect([identify(files).name, showcase.about(files), problems(files)]).toEqual([
    'New Name',
    { description: 'New Description', author: 'New Author' },
    before,
  ]);
});
