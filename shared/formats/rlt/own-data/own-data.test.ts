import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  EVENT_EXPORT,
  RESULTS_CSV,
  SEASON_EXPORT,
  SESSION_EXPORT,
} from '../../../../e2e/support/league-data.ts';
import { drawn, each, optionsFor, stack, text, themeFiles, use } from '../../../../e2e/support/rlt.ts';
import { leavesOf } from '../../../scene/scene';
import { readSheet, rowsOf } from '../../../tables/sheet';
import { rlt } from '..';
import { RENDER_TYPES } from '../data/render-types';
import { sampleRoots } from '../data/roots';
import { LEAGUE_PLANS } from '../data/roster';
import { design } from '../design';
import { projectOf } from '../project/project';
import { ownRoots } from './roots';
import { tableRules as rules } from './rules';

const NOTE = rules.note.path;
const noted = (tables) => ({ [NOTE]: { version: 1, tables } });
const fromExport = (json, present = {}) => rules.merge(present, rules.readExport(json, 'export.json'));

function fromCsv(csv, present = {}) {
  const sheet = readSheet(csv, 'a.csv', rules.tables);
  return rules.merge(present, { [sheet.table.id]: rowsOf(sheet).rows });
}

/** The line that each item of the list draws. */
async function lines(tables, type, list, line, viewing = {}) {
  const description = { 'layouts/main/layout_description.json': { RenderType: type } };
  return (await drawn(each(`{${list}}`, text(line)), { ...noted(tables), ...description }, viewing)).texts;
}
const results = (tables, line, viewing) => lines(tables, 'RaceResults', 'Session.Drivers', line, viewing);
const standings = (tables, list = 'Drivers') =>
  lines(
    tables,
    'DriverStandings',
    `Standings.${list}`,
    `{Item.Position} {Item.${list.slice(0, -1)}.Name} {Item.Points.StringValue}`,
  );

const ROW = '{Item.PositionString}|{Item.Driver.Name}|{Item.Team.Name}|{Item.Time}|{Item.DriverPointsString}';
const ROWS = [
  '1|Ilse Marrow|Kite Works|1:02:15.123|25',
  '2|Tomás Quill|Heron GP|+5.234|18.5',
  '3|Wren, Jr.|Kite Works|+1:05.500|15',
  '4|Yuri Pell|Heron GP|+1 Lap|12',
  '-|Noor Vance||DNF|',
];

describe('results', () => {
  test('an export and a CSV file give the same rows', async () => {
    expect(await results(fromExport(SESSION_EXPORT), ROW)).toEqual(ROWS);
    expect(await results(fromCsv(RESULTS_CSV), ROW)).toEqual(ROWS);
  });

  test.each([
    ['totals', 'pos,driver,time\n1,A,30:00.000\n2,B,30:02.500\n3,C,31:10.000'],
    ['gaps that lost their plus', 'pos,driver,time\n1,A,30:00\n2,B,2.5\n3,C,1:10'],
    ['a column of gaps', 'pos,driver,time,gap\n1,A,30:00,-\n2,B,,2.5s\n3,C,,+70'],
    ['intervals', 'pos,driver,time,interval\n1,A,30:00,\n2,B,,+2.5\n3,C,,+1:07.5'],
    ['rows out of order', 'pos,driver,time\n3rd,C,+70\nP1,A,0:30:00\n2.,B,+2.5'],
  ])('the times follow from %s', async (_name, csv) => {
    expect(await results(fromCsv(csv), '{Item.Driver.Name} {Item.IntervalRace} {Item.AbsoluteTime}')).toEqual(
      ['A 30:00.000 30:00.000', 'B +2.500 30:02.500', 'C +1:10.000 31:10.000'],
    );
  });

  test('laps behind follow from the laps, and a status may stand for the position', async () => {
    const csv = 'pos,driver,time,laps\ndsq,D,,9\n1,A,30:00,20\n2,B,30:09,18';
    expect(await results(fromCsv(csv), '{Item.PositionIncludeStatus} {Item.Time}')).toEqual([
      '1 30:00.000',
      '2 +2 Laps',
      'DSQ DSQ',
    ]);
  });

  test('an event’s layouts show the main race and its qualifying, or the chosen session', async () => {
    const tables = fromExport(EVENT_EXPORT);
    const detail =
      '{Item.Driver.RaceNumber} {Item.PositionJump} {Item.Stint1.Tyres} {Item.PitsCount} {Item.FastestLapTime} {Item.PenaltyTimeTotal}';
    expect((await results(tables, detail))[0]).toBe('61 1 Soft 1 1:14.260 7');
    expect(await lines(tables, 'QualResults', 'Session.Drivers', '{Item.Driver.Name} {Item.Time}')).toEqual([
      'Yuri Pell 1:11.004',
      'Ilse Marrow +0.246',
    ]);
    expect(await results(tables, '{Item.Driver.Name} {Session.RaceType}', { session: 'Dash' })).toEqual([
      'Tomás Quill Sprint',
      'Yuri Pell Sprint',
    ]);
    expect(
      await lines(
        tables,
        'PenaltyItems',
        'Penalties.Penalties',
        '{Item.Driver.Name} {Item.Offense} {Item.Lap}',
      ),
    ).toEqual(['Ilse Marrow Blocking 7']);
    expect(
      await lines(
        tables,
        'DriverSessionStatistics',
        'Statistics.Drivers',
        '{Item.Driver.Name} {Item.Value0.Value}',
      ),
    ).toEqual(['Ilse Marrow 8.4']);
  });
});

describe('standings', () => {
  test('they count sprints, and give a team the points that were scored for it', async () => {
    const tables = fromExport(EVENT_EXPORT);
    expect(await standings(tables)).toEqual([
      '1 Tomás Quill 26.5',
      '2 Ilse Marrow 25',
      '3 Yuri Pell 19',
      '4 Wren, Jr. 15',
      '5 Noor Vance 0',
    ]);
    expect(await standings(tables, 'Teams')).toEqual(['1 Kite Works 47', '2 Heron GP 38.5']);
  });

  test('the better result breaks a tie, and names match in any letter case', async () => {
    const csv = 'round,pos,driver,points\n1,2,Bea,0.1\n1,1,Al,0.3\n2,2,BEA,0.2\n2,3,al,0';
    expect(await standings(fromCsv(csv))).toEqual(['1 Al 0.3', '2 Bea 0.3']);
  });

  test('a season’s statistics keep their own totals, until another session is added', async () => {
    const season = fromExport(SEASON_EXPORT);
    expect(await standings(season)).toEqual(['1 Yuri Pell 50.5', '2 Ilse Marrow 45']);
    expect(await standings(season, 'Teams')).toEqual(['1 Kite Works 65', '2 Heron GP 50.5']);
    expect(
      await lines(
        season,
        'Calendar',
        'Events.Events',
        '{Item.TrackName} {Item.CompletedStatus} {Item.WinnerString}',
      ),
    ).toEqual([
      'Gull Point Completed Yuri Pell',
      'Saltmarsh Completed Yuri Pell',
      'Lantern Bay Completed Ilse Marrow',
      'Cinder Hill InFuture ',
    ]);
    expect(await standings(fromCsv('round,pos,driver,points\n4,1,Ilse Marrow,1', season))).toEqual([
      '1 Ilse Marrow 66',
      '2 Yuri Pell 50',
    ]);
  });

  test('a session replaces its namesake, and the season’s statistics leave it its times', async () => {
    const tables = fromExport(SEASON_EXPORT, fromExport(SESSION_EXPORT, fromExport(SEASON_EXPORT)));
    expect(await results(tables, ROW)).toEqual(ROWS);
    expect(tables.results).toHaveLength(9);
    expect(fromExport(EVENT_EXPORT, fromExport(EVENT_EXPORT))).toEqual(fromExport(EVENT_EXPORT));
  });

  test('a table of teams alone gives their standings', async () => {
    expect(await standings(fromCsv('Pos;Team;Points\n2;Heron GP;9,5\n1;Kite Works;11'), 'Teams')).toEqual([
      '1 Kite Works 11',
      '2 Heron GP 9.5',
    ]);
  });
});

/** Every text that a layout can reach. */
function textsIn(value, found = new Set(), seen = new Set()) {
  if (typeof value === 'string') found.add(value);
  if (typeof value !== 'object' || value === null || seen.has(value)) return found;
  seen.add(value);
  for (const inner of Object.values(value)) textsIn(inner, found, seen);
  return found;
}

async function allRoots(tables) {
  const layouts = RENDER_TYPES.map(({ name }) => [
    `layouts/${name}/layout_description.json`,
    { RenderType: name },
  ]);
  const project = projectOf(
    await themeFiles(undefined, { ...noted(tables), ...Object.fromEntries(layouts) }),
  );
  return RENDER_TYPES.flatMap(({ name, dataTypes }) =>
    [undefined, ...dataTypes].map((dataVariant) =>
      ownRoots(
        project,
        project.layouts.find(({ id }) => id === name),
        { dataVariant },
      ),
    ),
  );
}

describe('nothing of the sample shows', () => {
  const { roster } = LEAGUE_PLANS.usual;
  const names = [...roster.teams, ...roster.tracks, ...roster.drivers, ...roster.reserves].map(
    ({ name, last }) => last ?? name,
  );
  const sample = textsIn(
    Object.values(LEAGUE_PLANS).flatMap((plan) => RENDER_TYPES.map((type) => sampleRoots(plan, type))),
  );
  const isInvented = (found) =>
    names.some((name) => found.includes(name)) ||
    /^sample:(?!flag)|Daydream|Prototype/.test(found) ||
    (sample.has(found) && /\d[:.]\d\d|^#|^Season \d|collision/.test(found));

  test.each([
    ['a CSV file', () => fromCsv(RESULTS_CSV)],
    ['an event', () => fromExport(EVENT_EXPORT)],
    ['a season', () => fromExport(SEASON_EXPORT)],
    ['a calendar alone', () => fromCsv('round,track\n1,Gull Point')],
    ['an empty row', () => ({ results: [{}] })],
  ])('in any render type, with %s', async (_name, tables) => {
    expect([...sample].filter(isInvented).length).toBeGreaterThan(100);
    expect([...textsIn(await allRoots(tables()))].filter(isInvented)).toEqual([]);
  });

  test('any text in any cell gives roots with no NaN in their texts', async () => {
    const cell = fc.oneof(
      fc.constantFrom(
        'A',
        'b',
        '1',
        '2',
        '-3',
        '1:02.5',
        '+1 lap',
        'DNF',
        'Sprint',
        'Q1',
        'yes',
        '__proto__',
        ' ',
      ),
      fc.string({ maxLength: 6 }),
    );
    const rows = ({ columns, mostRows }) =>
      fc.array(fc.record(Object.fromEntries(columns.map(({ id }) => [id, cell])), { requiredKeys: [] }), {
        maxLength: Math.min(4, mostRows),
      });
    const tables = fc.record(Object.fromEntries(rules.tables.map((table) => [table.id, rows(table)])));
    await fc.assert(
      fc.asyncProperty(tables, async (given) => {
        expect(
          [...textsIn(await allRoots(given))].filter((found) => /NaN|Infinity|undefined/.test(found)),
        ).toEqual([]);
      }),
      { numRuns: 25 },
    );
  });
});

describe('a name stays text', () => {
  const NAME = '{Item.Driver.Name}';
  const CHAINED = `{${NAME}, Converter=StringAdd, Parameter=}`;
  const ways = stack([
    text(NAME),
    text(CHAINED),
    text(`{${CHAINED}, Converter=MaxStringLength, Parameter=99}`),
    text('{{Held}, Converter=StringAdd, Parameter=}', { Vars: { Held: NAME } }),
    text('{{Set}, Converter=StringAdd, Parameter=}', {
      Triggers: [{ Condition: true, Setters: [{ Var: 'Set', Value: NAME }] }],
    }),
    use('Shown', { a: 'an argument', name: NAME }),
  ]);
  const theme = {
    'components/Shown.json': { ComponentName: 'Shown', ...text('<name>') },
    'globals/global_vars.json': { Black: '#000000', 'J. HeronColour': 'pink' },
    'localizations/en.json': { Id: 'en', Name: 'English', Strings: { X: 'translated' } },
  };
  const draw = (name, root) =>
    drawn(
      each('{Session.Drivers}', root),
      { ...theme, ...noted({ results: [{ driver: name }], league: [{ season: 'Winter' }] }) },
      { language: 'en' },
    );

  test.each([
    '{Season.Name}',
    '[X]',
    '<a>',
    '=1+1',
    'Season.Name',
    'Black',
    '007',
    'a, Converter=GetStringLength',
    '//{',
    '$&',
  ])('%s is drawn as it is typed', async (name) => {
    expect((await draw(name, ways)).texts).toEqual(Array(6).fill(name));
  });

  test('a theme still finds a variable that it names after one, and never a path', async () => {
    expect((await draw('J. Heron', text(`{${NAME}Colour}`))).texts).toEqual(['pink']);
    expect((await draw('Season.Name', text(`-{${NAME}}-`))).texts).toEqual(['--']);
  });
});

describe('the stored league', () => {
  const SAMPLE = new URL('../../../../e2e/stored/league/1/', import.meta.url);
  const LOGO = `${rules.pictureFolder}5a1c0de7b3f2a941.png`;
  const stored = Object.fromEntries([NOTE, LOGO].map((path) => [path, readFileSync(new URL(path, SAMPLE))]));
  const root = each(
    '{Session.Drivers}',
    stack([text('{Item.Driver.Name}'), { BlockType: 'image', Source: '{Item.Team.LogotypePath}' }]),
  );

  test('version 1 is drawn by default with its logo, and the sample stays on offer', async () => {
    const { texts, leaves } = await drawn(root, stored);
    expect(texts).toEqual(['Ilse Marrow', 'Tomás Quill']);
    expect(leaves.flatMap(({ path }) => path ?? [])).toEqual([LOGO]);
    expect((await drawn(root, stored, { data: 'usual' })).texts).toHaveLength(16);
  });

  test('it is not packed, not in a preview that is, and no problem of the theme', async () => {
    const files = await themeFiles(root, stored);
    expect(rlt.bundle(files).entries.filter(({ path }) => path.includes('league'))).toEqual([]);
    const { nodes } = design.pictures.layOut({ kind: 'view', view: 'main' }, files, optionsFor());
    expect(leavesOf(nodes).map((node) => node.text)).not.toContain('Ilse Marrow');
    expect(rlt.check(files)).toEqual([]);
  });

  test('one from a newer studio is refused', async () => {
    await expect(drawn(root, { [NOTE]: { version: 2 } })).rejects.toThrow('from a newer Theme Studio');
  });

  test('a picture’s cell leads to no file outside the theme’s pictures', async () => {
    const tables = {
      results: [{ driver: 'A', team: '../secret' }],
      teams: [{ name: '../secret', logo: '../secret.png' }],
    };
    expect((await drawn(root, { ...noted(tables), 'secret.png': stored[LOGO] })).images).toEqual([]);
  });

  test('an export in the theme’s sample data is read as one', async () => {
    const { texts } = await drawn(
      each('{Session.Drivers}', text(ROW)),
      { 'sample_data/june.json': SESSION_EXPORT },
      { data: 'june' },
    );
    expect(texts).toEqual(ROWS);
  });
});

test.each([
  [{ metadata: { exportType: 'MultiSeason' }, multiSeasonStatistics: {} }, 'is a multi-season export'],
  [{ ...SESSION_EXPORT, metadata: { exportType: 'Session', formatVersion: 2 } }, 'format version 2'],
  [
    { ...SESSION_EXPORT, session: { drivers: [{ position: 1 }] } },
    'export.json: /session/drivers/0 has no driverName',
  ],
  [{ ...SESSION_EXPORT, session: { drivers: 5 } }, '/session/drivers should be a list'],
  [{ ...SESSION_EXPORT, session: null }, 'no sessions and no standings'],
  [
    { ...SESSION_EXPORT, session: { drivers: [{ driverName: 'A', driverPoints: 'many' }] } },
    '/driverPoints is "many", which is not a number',
  ],
  [{ Session: {} }, 'is no export'],
])('an export that cannot be used is refused with its cause (%#)', (json, message) => {
  expect(() => fromExport(json)).toThrow(message);
});
