import { expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { each, optionsFor, shape, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { loadTheme } from '../../../../electron/workspace/theme';
import { withEdits } from '../../../theme/edit';
import { design } from '../design';

const { library, applyFont } = design.assets;
const PNG = picture(4, 4, 'png', '#808080');
const image = (Source) => ({ BlockType: 'image', Source });
const unused = (files) => library.items(files).flatMap(({ name, isUnused }) => (isUnused ? name : []));

test('the starter has nothing unused', async () => {
  const { files } = await loadTheme('resources/starters/rlt/chequered');
  expect(library.items(files).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Footer', 'sponsor.png', 'BarlowCondensed-Medium']),
  );
  expect(unused(files)).toEqual([]);
});

test.each([
  ['logo', ['ferrari.png', 'tyres/soft.png']],
  ['{Item.Team.LogotypePath}', ['ferrari.png', 'logo.png', 'tyres/soft.png']],
  ['tyres/{Item.FastestLapTyres}.png', ['ferrari.png', 'logo.png']],
  ['{Item.Team.Name}.png', ['tyres/soft.png']],
  ['{Item.Team.Name}', ['tyres/soft.png']],
])('with an image %s, and flags that the app finds itself, only %j are unused', async (source, expected) => {
  const names = ['logo.png', 'ferrari.png', 'tyres/soft.png', 'flags/italy.png'];
  const pictures = Object.fromEntries(names.map((name) => [`images/${name}`, PNG]));
  expect(unused(await themeFiles(each('{Session.Drivers}', image(source)), pictures))).toEqual(expected);
});

test.each([
  ['row_a', ['Card', 'row_b', '/deep/nameless']],
  ['/deep/nameless', ['Card', 'row_a', 'row_b']],
  ['row_{Session.SessionType}', ['Card', '/deep/nameless']],
  ['{Session.SessionType}', []],
])('with a call of %s, only the components %j are unused', async (reference, expected) => {
  const files = await themeFiles(use(reference, {}, { Name: 'Card' }), {
    'components/all.json': ['Card', 'row_a', 'row_b'].map((ComponentName) => ({
      ComponentName,
      ...text('x'),
    })),
    'components/deep/nameless.json': text('x'),
  });
  expect(unused(files)).toEqual(expected);
});

test('a component is pictured alone, at the corner of its scene', async () => {
  const files = await themeFiles(stack([shape(50, 50), use('Dot')]), {
    'components/dot.json': { ComponentName: 'Dot', ...shape(20, 10) },
  });
  const [scene] = library.picturesIn(files, 'main', optionsFor()).values();
  expect(scene).toMatchObject({ width: 20, height: 10 });
  expect(scene.nodes.at(-1).box).toEqual({ x: 0, y: 0, width: 20, height: 10 });
});

test.each([
  [undefined, { FontNameDefault: 'Telex' }],
  [{ A: 1 }, { A: 1, FontNameDefault: 'Telex' }],
  [{ fontnamedefault: 'Old' }, { fontnamedefault: 'Telex' }],
])('a font becomes the default of a theme whose variables are %j', async (before, after) => {
  const files = await themeFiles(undefined, { 'globals/global_vars.json': before });
  const edited = withEdits(files, applyFont(files, 'fonts/Telex.ttf', 'Telex').edits);
  expect(JSON.parse(edited.get('globals/global_vars.json').text)).toEqual(after);
});
