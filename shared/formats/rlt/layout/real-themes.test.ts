// Values and rules that no manual states, and that published themes and their pictures depend on.
import { expect, test } from 'vitest';
import { drawn, each, stack, text, use } from '../../../../e2e/support/rlt.ts';

const ofType = (RenderType) => ({ 'layouts/main/layout_description.json': { RenderType } });
const table = (Columns, more) => ({
  BlockType: 'table',
  TableOptions: {
    ItemsSource: '{Session.Drivers}',
    ColSpacing: 10,
    HeaderTemplate: text(''),
    Columns,
    ...more,
  },
});
const PLACE = { Header: 'Pos', Template: text('{Item.Position}') };
const last = (list, path) => each(`{${list}}`, text(path), { TakeItemsLast: 1 });

test.each([
  ['RaceResults', text('{Event.Date, Converter=DateToMonth}'), '05'],
  ['RaceResults', text('{Session.RaceType}'), 'Main'],
  [
    'RaceResults',
    text('{Session.FastestLapDriver.GamePlatform}'),
    expect.stringMatching(/^(PcSteam|Ps5|XboxSeriesXs)$/),
  ],
  [
    'RaceResults',
    last('Session.Drivers', '{Item.AbsoluteTime} for {Item.Stint0.Percentage}%'),
    '+23 Laps for 21%',
  ],
  ['QualResults', text('{Session.DriverDayDriver, Converter=EmptyObjectToTrue}'), 'True'],
  ['PenaltyItem', last('Penalty.PenaltyActions', '{Item.Type}'), 'GridPositionDrop'],
  [
    'DriverSeasonStatistics',
    text('{Statistics.Header}: {Statistics.Column0.Header}'),
    'Average points in the races: Pts',
  ],
])('the sample for %s has the app’s own words (%#)', async (type, root, words) => {
  expect((await drawn(root, ofType(type))).texts).toEqual([words]);
});

test.each([{}, { Width: 80 }, { WidthStretch: true }, { IsSeparator: true, MarginLeft: 9 }])(
  'a column %j whose every cell is switched off goes, header and all',
  async (keys) => {
    const off = { Header: 'Laps', Template: text('{Item.LapsCount}', { RenderIf: false }), ...keys };
    const [got, want] = [await drawn(table([off, PLACE])), await drawn(table([PLACE]))];
    expect([got.size, got.texts, got.lines]).toEqual([want.size, want.texts, want.lines]);
  },
);

test('a column with one cell left, or in a table without rows, keeps its header', async () => {
  const some = { Header: 'Best', Template: text('*', { RenderIf: '{Item.IsRaceFastestLap}' }) };
  expect((await drawn(table([some]))).texts).toEqual(['Best', '*']);
  expect((await drawn(table([some], { ItemsSource: '{Event.Practices}' }))).texts).toEqual(['Best']);
});

test('a table’s limit counts the rows that it skips, unless it skips them all', async () => {
  expect((await drawn(table([PLACE], { IndexStart: 3, Limit: 5 }))).texts).toEqual(['Pos', '4', '5']);
  expect((await drawn(table([PLACE], { IndexStart: 2, Limit: 2 }))).texts).toEqual(['Pos', '3', '4']);
});

test('a block’s own text options beat the keys of its style', async () => {
  const styles = { 'styles/dark.json': { StyleName: 'dark', Foreground: '#000000', FontSize: 30 } };
  const { leaves } = await drawn(
    text('A', { Style: 'dark', TextOptions: { Foreground: '#FF0000' } }),
    styles,
  );
  expect([leaves[0].ink.color.red, leaves[0].font.size]).toEqual([255, 30]);
});

test('with its arguments left out, a component still shows, and reads Item from the data', async () => {
  const card = {
    'components/card.json': text('P<{Item.Position}><{row.Position}>', {
      ComponentName: 'card',
      RenderIf: '<shown>',
    }),
  };
  const calls = stack([use('card', {}), use('card', { shown: false })]);
  expect((await drawn(each('{Session.Drivers}', calls, { Limit: 1 }), card)).texts).toEqual(['P1']);
});
