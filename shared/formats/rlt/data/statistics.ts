import type { Fields } from '../language/value';
import { cycle, numbered, times, UNDOCUMENTED, type Seat } from './entities';
import type { League } from './league';
import { clock, stints } from './sessions';

type ColumnType =
  'String' | 'Number' | 'SecondaryNumber' | 'Time' | 'Gap' | 'Rating' | 'Stints' | 'Tyres' | 'DriverCompact';
type Statistic = readonly [header: string, ...columns: (readonly [header: string, type: ColumnType])[]];

const counted = (header: string, unit: string, over = 'Races'): Statistic => [
  header,
  [unit, 'Number'],
  [over, 'SecondaryNumber'],
  ['Rating', 'Rating'],
];

// Themes translate the headers and compare with them, so they are worded as the app words them, where that is known.
export const SESSION_STATISTICS: Readonly<Record<string, Statistic>> = {
  PureRacePaceRating: [
    'Pure race pace',
    ['Rating', 'Rating'],
    ['Pure time', 'Time'],
    ['Laps', 'Number'],
    ['Tyre compound usage', 'Stints'],
  ],
  ConsistancyRating: [
    'Consistency rating',
    ['Rating', 'Rating'],
    ['Avg diff', 'Gap'],
    ['S1', 'Rating'],
    ['S2', 'Rating'],
    ['S3', 'Rating'],
  ],
  FastestLaps: [
    'Fastest laps',
    ['Time', 'Time'],
    ['Gap', 'Gap'],
    ['Lap', 'SecondaryNumber'],
    ['Tyres', 'Tyres'],
  ],
  LongestStints: ['Longest stints', ['Laps', 'Number'], ['Tyres', 'Tyres'], ['Time', 'Time']],
  AttackRating: [
    'Attack rating',
    ['Rating', 'Rating'],
    ['Overtakes', 'Number'],
    ['Attempts', 'SecondaryNumber'],
  ],
  DefenseRating: ['Defense rating', ['Rating', 'Rating'], ['Held', 'Number'], ['Attacks', 'SecondaryNumber']],
  TopBattles: [
    'Top battles',
    ['', 'DriverCompact'],
    ['', 'DriverCompact'],
    ['Lap', 'SecondaryNumber'],
    ['Tyres A', 'Tyres'],
    ['Tyres B', 'Tyres'],
    ['Overtake', 'String'],
    ['Duration', 'Time'],
    ['Points', 'Number'],
  ],
};

export const SEASON_STATISTICS: Readonly<Record<string, Statistic>> = {
  AvgPoints: counted('Average points in the races', 'Pts'),
  AvgQualPos: counted('Average qualification position', 'Pos.', 'Quals'),
  AvgRacePos: counted('Average finished position in the races', 'Pos.'),
  FinishesBestSeries: counted('Maximum series of finishes in races', 'Finishes'),
  FinishesPercent: counted('Finishes in the races', 'Percent'),
  GainedPositions: counted('Avg grid to finish position change', 'Pos.'),
  PenaltyPoints: counted('Penalty points', 'Pts'),
  PointsBestSeries: counted('Maximum series of scoring points in races', 'Series'),
  TotalTyresUsage: ['Tyre usage', ['Laps', 'Number'], ['Tyre compound usage', 'Stints']],
  PenTimeAllAvg: counted('Average of the in-game and steward penalties', 'Time'),
  PenTimeAllSum: counted('Sum of the in-game and steward penalties', 'Time'),
  PenTimeIngameAvg: counted('Average of the in-game penalties', 'Time'),
  PenTimeIngameSum: counted('Sum of the in-game', 'Time'),
  PenTimeStewardAvg: counted('Average of the steward penalties', 'Time'),
  PenTimeStewardSum: counted('Sum of the steward', 'Time'),
};

const TYPE_STRINGS = new Map([
  ['PureRacePaceRating', 'PureRacePace'],
  ['ConsistancyRating', 'RaceConsistency'],
]);
/** The app stops at `Column10`, but real themes read one more. */
export const SLOTS = 12;

function cell(type: ColumnType | undefined, row: number, rows: number, rival: Seat): Fields {
  const level = Math.round(98 - (85 * row) / rows);
  const texts: Record<ColumnType, string> = {
    Number: String(rows + 8 - row),
    SecondaryNumber: String(7 + (row % 3)),
    Time: clock(79_363 + row * 187),
    Gap: row === 0 ? '-' : `+${clock(row * 187)}`,
    Rating: (level / 10).toFixed(1),
    String: row % 3 === 2 ? 'YES' : 'NO',
    Stints: '',
    Tyres: String(4 + (row % 5)),
    DriverCompact: '',
  };
  const compact = {
    [UNDOCUMENTED]: true,
    Name: rival.driver.Name,
    TeamCarName: rival.team.Name,
    TeamCarLogoPath: rival.team.LogotypePath,
  };
  return {
    Type: type ?? 'Undefined',
    IsEnabled: type !== undefined,
    Value: type ? texts[type] : '',
    RawValue: type === 'DriverCompact' ? compact : { [UNDOCUMENTED]: true, Value: level, FloatValue: level },
    Level: level,
    Stints: type === 'Stints' ? stints(row) : [],
    Tyres: cycle(['Soft', 'Medium', 'Hard'], row),
    IsHighlighted: row === 0 && type === 'Time',
    IsBig: false,
    IsSmall: false,
  };
}

export function statistics(
  { drivers, seats }: League,
  table: typeof SESSION_STATISTICS,
  wanted: string | undefined,
): Fields {
  const entries = Object.entries(table);
  const [name, [header, ...columns]] =
    entries.find(([key]) => key.toLowerCase() === wanted?.toLowerCase()) ?? cycle(entries, 0);
  const heads = times(SLOTS, (index) => ({
    Header: columns[index]?.[0] ?? '',
    Type: columns[index]?.[1] ?? 'Undefined',
    IsEnabled: index < columns.length,
    GroupId: 0,
    Index: index,
  }));
  return {
    Header: header,
    SubHeader: 'All drivers',
    Description: 'Counts classified drivers only.',
    StatisticsTypeString: TYPE_STRINGS.get(name) ?? name,
    Columns: heads.slice(0, columns.length),
    ...numbered('Column', SLOTS, (index) => heads[index]),
    Drivers: drivers.map(({ fields: { Driver, Team, Car } }, row) => {
      const values = times(SLOTS, (index) =>
        cell(columns[index]?.[1], row, drivers.length, cycle(seats, row + 3 * index)),
      );
      return {
        Driver,
        Team,
        Car,
        Position: row + 1,
        Values: values.slice(0, columns.length),
        ...numbered('Value', SLOTS, (index) => values[index]),
      };
    }),
  };
}
