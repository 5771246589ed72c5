import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../../e2e/support/fixtures.ts';
import { drawn, each, optionsFor, stack, text, themeFiles, use } from '../../../../../e2e/support/rlt.ts';
import { leavesOf } from '../../../../scene/scene';
import { design } from '../../design';

const PNG = await picture(4, 4);
const TEAMS = ['Heron Racing', 'Otter Works', 'Team Plover'];
const image = (Source, more) => ({ BlockType: 'image', Source, ...more });
const rows = (template) => each('{Session.Drivers}', template);
const pictures = (paths) => Object.fromEntries(paths.map((path) => [`images/${path}.png`, PNG]));
const keyed = (nameOf, value) => Object.fromEntries(TEAMS.map((team) => [nameOf(team), value]));
const PLATES = pictures(TEAMS.map((team) => `plates/plate_${team}`));
const PLATE = image('plates/plate_{Item.Team.Name}.png');
const ENGLISH = { language: 'en' };
const english = (Strings) => ({ 'localizations/en.json': { Id: 'en', Name: 'English', Strings } });

async function teamsOf(template, others, viewing) {
  const { texts } = await drawn(rows(stack([template, text('={Item.Team.Name}')])), others, viewing);
  return [...new Set(texts.filter((each) => each.startsWith('=')).map((each) => each.slice(1)))].sort();
}

describe('the teams get the names that a theme builds on', () => {
  test.each([
    ['a path', PLATE, PLATES],
    ['a path without its ending, in other letters', image('Plates\\PLATE_{Item.Team.Name}'), PLATES],
    ['a folder', image('{Item.Team.Name}/car.png'), pictures(TEAMS.map((team) => `${team}/car`))],
    [
      'files in small letters',
      image('t/{Item.Team.Name, Converter=StringToLowerString}.png'),
      pictures(TEAMS.map((team) => `t/${team.toLowerCase()}`)),
    ],
    [
      'a path with the seat',
      image('suits/{Item.Team.Name}_{Item.SeatPosition}'),
      pictures(TEAMS.flatMap((team) => [`suits/${team}_1`, `suits/${team}_2`])),
    ],
    [
      'a converter',
      image('{Item.Team.Name, Converter=StringFormatReverse, Parameter=plates/plate_SUB.png}'),
      PLATES,
    ],
    [
      'a variable that holds the path',
      image('{Plate}'),
      {
        ...PLATES,
        'globals/global_vars.json': { Plate: '{Folder}/plate_{Item.Team.Name}', Folder: 'plates' },
      },
    ],
    [
      'an argument',
      use('plate', { team: '{Item.Team.Name}' }),
      { ...PLATES, 'components/plate.json': image('plates/plate_<team>.png', { ComponentName: 'plate' }) },
    ],
    [
      'a field of an argument',
      use('plate', { team: 'Item.Team' }),
      {
        ...PLATES,
        'components/plate.json': image('plates/plate_<{team.Name}>.png', { ComponentName: 'plate' }),
      },
    ],
    [
      'a trigger',
      image('', { Triggers: [{ Condition: true, Property: 'Source', Value: PLATE.Source }] }),
      PLATES,
    ],
    [
      'variables with a suffix',
      text('x', { Foreground: '{{Item.Team.Name}Ink}' }),
      { 'globals/global_vars.json': keyed((team) => `${team}Ink`, '#102030') },
    ],
    [
      'bare variables',
      text('x', { Foreground: '{{Item.Team.Name}}', Background: '{Paper}' }),
      {
        'globals/global_vars.json': {
          ...keyed(String, '#102030'),
          Paper: '#FFFFFF',
          FontSizeDefault: 12,
          UnusedColor: '#000000',
        },
      },
    ],
    [
      'keys',
      text('[Short {Item.Team.Name}]'),
      english({ ...keyed((team) => `Short ${team}`, 'ABC'), Laps: 'Laps' }),
    ],
    [
      'bare keys that give colours',
      text('x', { Foreground: '[{Item.Team.Name}]' }),
      english({ ...keyed(String, '#102030'), Laps: 'Runden' }),
    ],
    [
      'comparisons',
      text('x', {
        Triggers: TEAMS.map((team) => ({
          Condition: '{Item.Team.Name}',
          ConditionValue: team,
          Property: 'Source',
          Value: 'y',
        })),
      }),
      {},
    ],
  ])('from %s', async (_, template, others) => {
    expect(await teamsOf(template, others, ENGLISH)).toEqual(TEAMS);
  });

  test('not from spare pictures, those named outright or those of another pattern', async () => {
    const template = stack([
      PLATE,
      image('plates/plate_gold.png'),
      image('plates/plate_wide_{Item.Team.Name}.png'),
      image('plates/plate_no{Item.Position}.png'),
    ]);
    const more = pictures(
      ['default', 'gold', 'no1', 'wide_Otter Works'].map((name) => `plates/plate_${name}`),
    );
    expect(await teamsOf(template, { ...PLATES, ...more })).toEqual(TEAMS);
  });

  test('from the folder that the present option leads to', async () => {
    const others = {
      ...pictures(['old/Wren', 'old/Stoat', 'new/Ibis', 'new/Vole']),
      'globals/public_properties.json': {
        Properties: [{ Name: 'Era', Type: 'String', DefaultValue: 'new' }],
      },
    };
    const template = image('{Era}/{Item.Team.Name}.png');
    expect(await teamsOf(template, others)).toEqual(['Ibis', 'Vole']);
    expect(await teamsOf(template, others, { options: { era: 'old' } })).toEqual(['Stoat', 'Wren']);
  });

  test('any names leave no row without its plate', async () => {
    const names = fc.uniqueArray(fc.stringMatching(/^[A-ZÉØ][xyzé]{2,6}([ .&+(-][A-Z][xyz]{1,4})?$/), {
      minLength: 2,
      maxLength: 14,
      selector: (name) => name.toLowerCase(),
    });
    await fc.assert(
      fc.asyncProperty(names, async (teams) => {
        const { scene, images } = await drawn(
          rows(PLATE),
          pictures(teams.map((team) => `plates/plate_${team}`)),
        );
        expect(scene.missingPictures).toEqual([]);
        expect(images.length).toBeGreaterThanOrEqual(10);
      }),
      { seed: 21, numRuns: 15 },
    );
  });
});

test('the scene says so, and the invented league keeps its three names', async () => {
  expect((await drawn(rows(PLATE), PLATES)).scene.dataNote).toMatchObject({
    text: 'The sample has the theme’s own team names.',
    usual: { data: 'usual' },
  });
  for (const data of ['usual', 'full', 'empty']) {
    const { scene, images } = await drawn(rows(PLATE), PLATES, { data });
    expect([scene.dataNote, images]).toEqual([undefined, []]);
  }
  const [, options] = design.controls(await themeFiles(rows(PLATE), PLATES));
  expect(options.groups[0].controls[0]).toMatchObject({
    value: 'theme',
    options: ['theme', 'usual', 'full', 'empty'],
  });
});

test.each([
  ['no such files', PLATE, {}],
  ['files for the invented teams', PLATE, pictures(['plates/plate_Blue Moon', 'plates/plate_Flamingo'])],
  ['a name that is only shown', text('{Item.Team.Name}'), pictures(['bg', 'logo'])],
  ['one special case', text('{Item.Team.Name, Converter=StringEquals, Parameter=Wren}'), {}],
])('with %s the league stays invented', async (_, template, others) => {
  expect((await drawn(rows(template), others)).scene.dataNote).toBeUndefined();
});

test('a few portraits go to the winner and the other leaders, each in the team of its folder', async () => {
  const files = pictures(['Wren/Ann Archer', 'Wren/Bo Baker', 'Vole/Cy Cooper', 'Vole/Di Dyer']);
  const { leaves } = await drawn(rows(image('{Item.Team.Name}/{Item.Driver.Name}.png')), files);
  expect(leaves.map(({ path }) => path).sort()).toEqual(Object.keys(files).sort());
  const winner = each('{Session.Drivers}', image('faces/{Item.Driver.RealName}.png'), { Limit: 1 });
  expect((await drawn(winner, pictures(['faces/Ann Archer']))).images).toHaveLength(1);
});

test('logos under an id name their teams, and the other teams stay invented', async () => {
  const logos = pictures(['logotypes/teams/otter.works.2030', 'logotypes/teams/otter.works.2030__dark']);
  const { leaves, texts } = await drawn(
    rows(stack([image('{Item.Team.LogotypePath}'), text('{Item.Team.Name}')])),
    logos,
  );
  expect([leaves[0].path, texts[0]]).toEqual(['images/logotypes/teams/otter.works.2030.png', 'Otter Works']);
  expect(new Set(texts).size).toBe(8);
});

test('tracks: a set makes the calendar, and a single one is the last round run', async () => {
  const calendar = { 'layouts/main/layout_description.json': { RenderType: 'Calendar' } };
  const maps = each('{Events.Events}', image('maps/{Item.Track.CircuitName}'));
  const set = await drawn(maps, {
    ...calendar,
    ...pictures(['maps/Fen Park', 'maps/Moor Ring', 'maps/Tarn']),
  });
  expect([set.images.length, set.scene.missingPictures]).toEqual([3, []]);
  const one = pictures(['maps/Tarn']);
  expect((await drawn(image('maps/{Session.Track.Name}'), one)).images).toHaveLength(1);
  expect((await drawn(maps, { ...calendar, ...one })).scene.missingPictures).toHaveLength(11);
});

test('variables that multiply each other do not hold the search up', async () => {
  const levels = Array.from({ length: 12 }, (_, level) => [
    `V${level}`,
    `a/${`{V${level + 1}}`.repeat(40)}{Item.Team.Name}`,
  ]);
  const others = { ...PLATES, 'globals/global_vars.json': Object.fromEntries(levels) };
  expect(await teamsOf(PLATE, others)).toEqual(TEAMS);
});

test('an edit that changes a path or a variable in it changes the names', async () => {
  const others = (Era) => ({
    ...pictures(['a/Wren', 'a/Stoat', 'b/Ibis', 'b/Vole']),
    'globals/global_vars.json': { Era },
  });
  const before = await themeFiles(rows(image('{Era}/{Item.Team.Name}')), others('a'));
  const firstIn = (files) =>
    leavesOf(design.preview(files).layout('main', design.screens[0], optionsFor()).nodes)[0]?.path;
  const edited = async (path, ...theme) => new Map(before).set(path, (await themeFiles(...theme)).get(path));
  expect(firstIn(before)).toMatch('/a/');
  expect(firstIn(await edited('globals/global_vars.json', undefined, others('b')))).toMatch('/b/');
  expect(firstIn(await edited('layouts/main/layer1.json', rows(image('b/{Item.Team.Name}'))))).toMatch('/b/');
});
