import { describe, expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { each, LAYER, optionsFor, shape, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { changeJson } from '../../../document/json-edit';
import { applyEdits } from '../../../document/text';
import { allControls, changesFor } from '../../contract/controls';
import { design } from '../design';

const ROW = 'components/row.json';
const VARIABLES = 'globals/global_vars.json';
const OTHERS = {
  [VARIABLES]: { Brand: 'FF0000', Accent: '#{Brand}', Gap: '1,2,3,4', MarginRoot: '1,2,3,4' },
  'styles/s.json': { StyleName: 'Loud', FontSize: 10, Foreground: '{Accent}' },
  [ROW]: {
    ComponentName: 'Row',
    ...text('<prefix>{Item.Position}', {
      Style: 'Loud',
      Padding: 2,
      Margin: 1,
      Triggers: [{ Condition: '{ItemIndex}', Property: 'Opacity', Value: 50 }],
    }),
  },
  'localizations/en.json': {
    Id: 'en',
    Name: 'English',
    Strings: { Winner: 'Winner' },
    Vars: { accent: '#00FF00' },
  },
  'images/flags/x.png': picture(2, 2),
};
const ROOT = stack([
  each('{Session.Drivers}', use('Row', { prefix: 'P' }), { Limit: 3 }),
  text('{Accent}', { RenderIf: false }),
]);

async function opened(root = ROOT, others = {}) {
  const files = await themeFiles(root, { ...OTHERS, ...others });
  const { blocks } = design.preview(files);
  const options = optionsFor();
  const inspect = (choice) => blocks.inspect('main', options, choice);
  return {
    files,
    blocks,
    pick: (x, y) => blocks.pick('main', options, { x, y }),
    inspect,
    at: (pointer, file = LAYER) => inspect({ source: { file, pointer } }),
  };
}

const controlsOf = ({ groups }) =>
  Object.fromEntries(
    groups
      .flatMap(({ controls }) => controls)
      .reverse()
      .map((control) => [control.label, control]),
  );

describe('blocks', () => {
  test('a click goes through templates and components to the copy under it', async () => {
    const { pick, inspect } = await opened();
    const [choice] = pick(24, 8);
    expect(choice).toMatchObject({ source: { file: ROW, pointer: '' }, copy: 1 });
    const { path, frame, otherCopies } = inspect(choice);
    expect(path.map(({ kind }) => kind)).toEqual(['layer', 'row', 'list', 'component', 'text']);
    expect(frame).toEqual({
      margin: { x: 16, y: 0, width: 16, height: 16 },
      border: { x: 17, y: 1, width: 14, height: 14 },
      content: { x: 19, y: 3, width: 10, height: 10 },
    });
    expect(otherCopies).toHaveLength(2);
  });

  test('each property says what it comes to and where it is from, and an edit goes where it counts', async () => {
    const { pick, inspect } = await opened();
    const controls = controlsOf(inspect(pick(24, 8)[0]));
    const origins = (label) => controls[label].origins.map((origin) => origin.label);
    expect(controls.Source).toMatchObject({ value: '<prefix>{Item.Position}', result: 'P2' });
    expect(controls.Foreground).toMatchObject({
      result: '#FF0000',
      source: { file: ROW, pointer: '/Foreground' },
      canUnset: false,
    });
    expect(origins('Foreground')).toEqual(['style Loud', 'variable Accent', 'variable Brand']);
    expect(origins('Opacity')).toEqual(['trigger']);
    expect(controls.Opacity.source.pointer).toBe('/Triggers/0/Value');
  });

  test('a caller shows the component’s arguments, and a block that is switched off says so', async () => {
    const { at } = await opened();
    expect(controlsOf(at('/BlockRoot/Items/0/ItemStackOptions/ItemTemplate/Component')).prefix.value).toBe(
      'P',
    );
    expect(at('/BlockRoot/Items/1').absence).toContain('Not in the picture');
  });

  test('a block that overflows the picture says where it lies', async () => {
    const { at } = await opened(stack([shape(60, 10), shape(60, 10), shape(60, 10)], { Width: 100 }));
    expect(at('/BlockRoot/Items/1').absence).toBeUndefined();
    expect(at('/BlockRoot/Items/2').absence).toBe(
      'Not in the picture: it lies at 120, 0, outside the 100 × 10 pixels that show.',
    );
  });

  test('a component named by an expression can be inspected too', async () => {
    const { pick, inspect } = await opened(stack([use('{Which}', { prefix: 'x' })]), {
      'vars/v.json': { Which: 'Row' },
    });
    expect(controlsOf(inspect(pick(4, 4)[0])).Source.result).toBe('x');
  });

  test('a new layer goes on top', async () => {
    const { blocks } = await opened(undefined, { 'layouts/main/layer_z.json': { BlockRoot: text('z') } });
    const [layer] = blocks.creations('main');
    expect(layer.make(['My Badge']).edits[0].file).toBe('layouts/main/layer_z_my_badge.json');
  });
});

describe('the theme’s panel', () => {
  test('lists literal colours in their own notation, and its link actions edit the manifest', async () => {
    const { files } = await opened();
    const controls = allControls(design.controls(files));
    expect(
      controls.filter(({ kind }) => kind === 'color').map(({ label, notation }) => `${label} ${notation}`),
    ).toEqual(['Brand bare', 'Gap decimal']);
    const changes = [
      ...controls.find(({ label }) => label === 'Add a link').edits[0].changes,
      ...changesFor(
        controls.find(({ label }) => label === 'Description'),
        'Fast',
      ),
    ];
    expect(JSON.parse(changeJson(files.get('theme_description.json').text, changes))).toMatchObject({
      Description: 'Fast',
      Links: [{ Type: 'General' }],
    });
  });
});

describe('the editor’s help', () => {
  /** `|` marks the cursor. */
  async function atCursor(root, file = LAYER, others = {}) {
    const marked = JSON.stringify(file === LAYER ? { BlockRoot: root } : root);
    const { files } = await opened(undefined, { ...others, [file]: marked.replace('|', '') });
    return [files, files.get(file), marked.indexOf('|')];
  }

  test.each([
    [text('{Acc|}'), ['Brand', 'Session', 'Item']],
    [text('{Session.Track.|'), ['CircuitName']],
    [each('{Session.Drivers}', text('{Item.Driver.Na|}')), ['Name', 'Nationality']],
    [text('{{Accent}, Converter=|}'), ['NumberAdd']],
    [text('{Accent, |}'), ['Converter=']],
    [text('[W|]'), ['Winner']],
    [use('|'), ['Row']],
    [text('a', { Style: '|' }), ['Loud']],
    [{ BlockType: 'image', Source: 'f|' }, ['flags/x.png']],
    [text('a', { Triggers: [{ Property: 'BackgroundImage', Value: '|' }] }), ['flags/x.png']],
    [text('a', { Triggers: [{ Property: '|' }] }), ['TextOptions.FontSize']],
  ])('%j completes to %j', async (root, expected) => {
    expect(design.assist.complete(...(await atCursor(root))).items.map((item) => item.text)).toEqual(
      expect.arrayContaining(expected),
    );
  });

  test('inside a component, Item is what its callers loop over', async () => {
    const { items } = design.assist.complete(
      ...(await atCursor({ ComponentName: 'Row', ...text('{Item.|}') }, ROW)),
    );
    expect(items).toContainEqual({
      text: 'GridPosition',
      kind: 'field',
      detail: expect.stringMatching(/^\d+$/),
    });
  });

  test('a name leads to its definition', async () => {
    expect(
      design.assist.definition(...(await atCursor(text('a {Br|and, Converter=StringToUpper}')))),
    ).toMatchObject({ file: VARIABLES, pointer: '/Brand' });
    expect(design.assist.definition(...(await atCursor(use('r|ow'))))).toMatchObject({
      file: ROW,
      pointer: '/ComponentName',
    });
    expect(design.assist.definition(...(await atCursor(use('/r|ow'))))).toEqual({ file: ROW, pointer: '' });
  });

  test('a rename reaches every file, and nothing that only looks alike', async () => {
    const place = await atCursor(
      stack([
        text('Accent {Ac|cent} {Item.Accent} <{Accent}> //{Accent} {{ACCENT}X}'),
        use('Row', { Accent: 1 }),
      ]),
    );
    const renaming = design.assist.renaming(...place);
    const texts = Object.fromEntries(
      renaming.to('Main').map(({ file, edits }) => [file, applyEdits(place[0].get(file).text, edits)]),
    );
    expect(Object.keys(texts).sort()).toEqual([VARIABLES, LAYER, 'localizations/en.json', 'styles/s.json']);
    expect(JSON.parse(texts[LAYER]).BlockRoot).toEqual(
      stack([text('Accent {Main} {Item.Accent} <{Accent}> //{Accent} {{Main}X}'), use('Row', { Accent: 1 })]),
    );
    expect(() => renaming.to('brand')).toThrow('is taken');
    expect(() => renaming.to('a.b')).toThrow('only letters');
  });

  test('a variable that the app reads itself is not renamed', async () => {
    const place = await atCursor(text('{Foreground|Default}', { Vars: { ForegroundDefault: '#FFFFFF' } }));
    expect(() => design.assist.renaming(...place).to('Ink')).toThrow('The app reads "ForegroundDefault"');
  });

  test('a component is renamed with its callers', async () => {
    const edits = design.assist.renaming(...(await atCursor(use('R|ow')))).to('Line');
    expect(edits.map(({ file }) => file).sort()).toEqual([ROW, LAYER]);
  });
});

describe('a rotated block', () => {
  const ITEMS = '/BlockRoot/Items';
  const bar = (options) =>
    shape(100, 10, { PositionX: 50, PositionY: 95, ShapeOptions: { Fill: '#00FF00', ...options } });
  const over = (block) => opened({ BlockType: 'canvas', Items: [shape(200, 200), block] });
  const pointers = (choices) => choices.map(({ source }) => source.pointer);

  test('is picked where it is painted, also outside its own room', async () => {
    const { pick } = await over(bar({ Rotation: 90, RotateAroundCenter: true }));
    expect(pointers(pick(100, 55))[0]).toBe(`${ITEMS}/1`);
    expect(pointers(pick(55, 100))[0]).toBe(`${ITEMS}/0`);
  });

  test('leaves the empty corners of its bounding box to what shows there', async () => {
    const { pick } = await over(bar({ Rotation: 45 }));
    expect(pointers(pick(60, 105))[0]).toBe(`${ITEMS}/1`);
    expect(pointers(pick(120, 100)).slice(0, 2)).toEqual([`${ITEMS}/0`, `${ITEMS}/1`]);
  });
});
