import { describe, expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { drawn, each, LAYER, shape, stack, themeFiles } from '../../../../e2e/support/rlt.ts';
import { rlt } from '../index';

const PNG = await picture(4, 4);
const image = (Source, more) => ({ BlockType: 'image', Source, ...more });
const missing = async (...theme) => (await drawn(...theme)).scene.missingPictures;

describe('a scene', () => {
  test('lists each missing file once, with what asks for it, and those with a fallback last', async () => {
    const root = stack([
      image('a/gone', { ImageOptions: { DefaultPath: 'here.png' } }),
      each('{Session.Drivers}', image('seat_{Item.SeatPosition}.png')),
      shape(5, 5, { BackgroundImage: 'back\\drop.jpg', Colorize: { ColorImage: 'mask.png' } }),
      image('here.png', { ImageOptions: { DefaultPath: 'unasked.png' } }),
      image('off.png', { RenderIf: false }),
      image('{Item.Nothing}'),
    ]);
    const listed = await missing(root, { 'images/here.png': PNG });
    expect(listed.map(({ path, hasFallback }) => [path, hasFallback])).toEqual([
      ['images/back/drop.jpg', false],
      ['images/mask.png', false],
      ['images/seat_1.png', false],
      ['images/seat_2.png', false],
      ['images/a/gone.png', true],
    ]);
    expect(listed.at(-1).source).toEqual({ file: LAYER, pointer: '/BlockRoot/Items/0/Source' });
  });

  test('lists a logo only where the theme forbids the app’s own', async () => {
    const logo = image('{Session.Track.LogotypePath}');
    const manifest = {
      ThemeId: 'a.b',
      LogotypeBehaviours: [{ Category: 'Track', UseFallbackSource: false }],
    };
    expect(await missing(logo)).toEqual([]);
    expect(await missing(logo, { 'theme_description.json': manifest })).toMatchObject([
      { path: 'images/logotypes/circuits/Imola.png' },
    ]);
  });
});

describe('the check', () => {
  async function warnings(root, DefaultValue = 'Boats') {
    const files = await themeFiles(root, {
      'images/backs/Vans/race.png': PNG,
      'globals/global_vars.json': { BoatsBack: 'sea.png' },
      'globals/public_properties.json': {
        Properties: [
          { Name: 'Series', PublicName: 'Series', Type: 'Enum', EnumValues: ['Boats', 'Vans'], DefaultValue },
        ],
      },
    });
    return rlt
      .check(files)
      .flatMap(({ severity, code, message }) => (severity === 'warning' ? `${code}: ${message}` : []));
  }
  const BACK = 'backs/{Series}/race.png';
  const isBoats = '{Series, Converter=StringEquals, Parameter=Boats}';

  test.each([
    [BACK, 'backs/Boats/race.png'],
    ['backs/{Series, Converter=StringToLowerString}/race', 'backs/boats/race'],
    ['{{Series}Back}', 'sea.png'],
    ['backs/{Series}/{Session.SessionType}.png', 'backs/Boats/*.png'],
  ])('follows the default option in %s', async (path, needed) => {
    expect(await warnings(image(path))).toEqual([
      `image/missing: images/ holds no "${needed}", which the default of "Series" leads to.`,
    ]);
  });

  test('is silent where the default has its picture, switches the block off or replaces the path', async () => {
    expect(await warnings(image(BACK), 'Vans')).toEqual([]);
    expect(await warnings(stack([image(BACK)], { RenderIf: `{${isBoats}, Converter=BoolReverse}` }))).toEqual(
      [],
    );
    const Triggers = [{ Condition: isBoats, Property: 'Source', Value: 'backs/Vans/race.png' }];
    expect(await warnings(image(BACK, { Triggers }))).toEqual([]);
  });
});
