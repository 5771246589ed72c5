// The statistics that follow from the designer's results. One that does not has its headings and no rows.
import { grouped } from '../../../tables/tables';
import { numbered, times, UNDOCUMENTED, type Seat } from '../data/entities';
import type { Result } from '../data/sessions';
import { sum } from '../data/standings';
import { SEASON_STATISTICS, SESSION_STATISTICS, SLOTS, statistics } from '../data/statistics';
import { toText, type Fields } from '../language/value';
import { numberIn } from './columns';
import { orNull } from './entrants';
import type { OwnLeague } from './league';
import { duration, stintsIn } from './racing';
import { stintsOf, type OwnResult } from './sessions';

/** One driver's figures. */
interface Figures {
  /** The lowest comes first. */
  rank: number;
  /** By the type of the first column that shows it. */
  cells: Readonly<Record<string, string | number | undefined>>;
  tyres?: string;
  stints?: readonly Fields[];
}

function mean(numbers: readonly number[]): number | undefined {
  return numbers.length > 0 ? Number((sum(numbers) / numbers.length).toFixed(2)) : undefined;
}

function rated(
  column: string,
  count: (result: OwnResult) => string | undefined,
): (result: OwnResult) => Figures | undefined {
  return (result) => {
    const rating = numberIn(result.row[column]);
    const cells = {
      Rating: rating?.toFixed(1),
      Number: count(result),
    };
    return rating === undefined ? undefined : { rank: -rating, cells, stints: stintsOf(result.row) };
  };
}

const OF_SESSION: Readonly<Record<string, (result: OwnResult, bestLap: number) => Figures | undefined>> = {
  PureRacePaceRating: rated('pace', ({ row }) => row.laps),
  ConsistancyRating: rated('consistency', ({ row }) => row.laps),
  AttackRating: rated('attack', ({ row }) => row.overtakes),
  DefenseRating: rated('defense', () => undefined),
  FastestLaps({ row, fields }, bestLap) {
    const lap = Number(fields.FastestLapTimeMs);
    const gap = lap > bestLap ? `+${duration(lap - bestLap)}` : '-';
    const cells = { Time: duration(lap), Gap: gap, SecondaryNumber: row.bestLapNumber };
    return lap > 0 ? { rank: lap, cells, tyres: toText(fields.FastestLapTyres) } : undefined;
  },
  LongestStints({ row }) {
    const [longest] = stintsIn(row.stints).sort((a, b) => b.laps - a.laps);
    return longest?.laps
      ? { rank: -longest.laps, cells: { Number: longest.laps }, tyres: longest.tyres }
      : undefined;
  },
};

function longestRun(races: readonly Result[], test: (result: Result) => boolean): number {
  return Math.max(
    ...races
      .map((result) => (test(result) ? 'x' : ' '))
      .join('')
      .split(' ')
      .map(({ length }) => length),
  );
}

const valuesOf = (races: readonly Result[], field: string): number[] =>
  races.map(({ fields }) => Number(fields[field]));
const isFinished = ({ status }: Result): boolean => status === 'Ok';
const PENALTY_FIELDS = {
  All: 'PenaltyTimeTotal',
  Ingame: 'PenaltyTimeIngame',
  Steward: 'PenaltyTimeStewards',
};

type Measure = (races: readonly Result[], quals: readonly Result[]) => number | undefined;

const OF_SEASON: Readonly<Record<string, Measure>> = {
  AvgPoints: (races) => mean(races.map(({ score }) => score)),
  AvgQualPos: (_races, quals) => mean(valuesOf(quals, 'Position')),
  AvgRacePos: (races) => mean(valuesOf(races.filter(isFinished), 'Position')),
  FinishesBestSeries: (races) => longestRun(races, isFinished),
  FinishesPercent: (races) => mean(races.map((race) => (isFinished(race) ? 100 : 0))),
  GainedPositions: (races) =>
    valuesOf(races, 'GridPosition').some(Boolean)
      ? mean(
          valuesOf(
            races.filter(({ fields }) => fields.GridPosition),
            'PositionJump',
          ),
        )
      : undefined,
  PenaltyPoints: (races) => sum(valuesOf(races, 'PenaltyPoints')),
  PointsBestSeries: (races) => longestRun(races, ({ score }) => score > 0),
  ...Object.fromEntries(
    Object.entries(PENALTY_FIELDS).flatMap(([kind, field]): [string, Measure][] => [
      [`PenTime${kind}Avg`, (races) => mean(valuesOf(races, field))],
      [`PenTime${kind}Sum`, (races) => sum(valuesOf(races, field))],
    ]),
  ),
};

function tyreUsage(races: readonly OwnResult[]): Figures | undefined {
  const byTyres = grouped(
    races.flatMap(({ row }) => stintsIn(row.stints)),
    ({ tyres }) => tyres,
  );
  const used = Array.from(byTyres, ([tyres, stints]) => ({
    tyres,
    laps: sum(stints.map(({ laps }) => laps)),
  }));
  const laps = sum(used.map((each) => each.laps));
  const stints = stintsOf({ stints: used.map((each) => `${each.tyres} ${each.laps}`).join() });
  return laps > 0 ? { rank: -laps, cells: { Number: laps }, stints } : undefined;
}

function tableOf(
  league: OwnLeague,
  described: typeof SESSION_STATISTICS,
  name: string,
  rows: readonly (readonly [Seat, Figures | undefined])[],
): Fields {
  const [, ...columns] = described[name] ?? [''];
  const ranked = rows
    .flatMap(([seat, figures]) => (figures ? { seat, ...figures } : []))
    .sort((a, b) => a.rank - b.rank);
  const drivers = ranked.map(({ seat, cells, tyres = '', stints = [] }, index) => {
    const level = Math.round(10 * Number(cells.Rating ?? 0));
    const values = times(SLOTS, (slot) => {
      const type = columns[slot]?.[1] ?? 'Undefined';
      const isFirst = columns.findIndex((column) => column[1] === type) === slot;
      const text = String((isFirst ? cells[type] : undefined) ?? '');
      const number = numberIn(text) ?? 0;
      return {
        Type: type,
        IsEnabled: slot < columns.length,
        Value: text,
        RawValue: { [UNDOCUMENTED]: true, Value: number, FloatValue: number },
        Level: isFirst ? level : 0,
        Stints: type === 'Stints' ? stints : [],
        Tyres: tyres,
        IsHighlighted: index === 0 && type === 'Time',
        IsBig: false,
        IsSmall: false,
      };
    });
    const [Driver, Team, Car] = [seat.driver, seat.team, seat.car].map(orNull);
    return {
      Driver,
      Team,
      Car,
      Position: index + 1,
      Values: values.slice(0, columns.length),
      ...numbered('Value', SLOTS, (slot) => values[slot]),
    };
  });
  return { ...statistics({ ...league, drivers: [] }, described, name), Description: '', Drivers: drivers };
}

export function sessionStatistics(league: OwnLeague, name: string): Fields {
  const { results = [] } = league.latest.race ?? {};
  const bestLap = Math.min(...valuesOf(results, 'FastestLapTimeMs').filter(Boolean));
  return tableOf(
    league,
    SESSION_STATISTICS,
    name,
    results.map((result) => [result.seat, OF_SESSION[name]?.(result, bestLap)]),
  );
}

export function seasonStatistics(league: OwnLeague, name: string): Fields {
  const resultsIn = (kind: 'race' | 'qualifying'): Map<Fields, OwnResult[]> =>
    grouped(
      league.rounds.flatMap((round) => round[kind]?.results ?? []),
      ({ seat }) => seat.driver,
    );
  const [allRaces, allQuals] = [resultsIn('race'), resultsIn('qualifying')];
  const figuresOf = ({ driver }: Seat): Figures | undefined => {
    const [races = [], quals = []] = [allRaces.get(driver), allQuals.get(driver)];
    if (name === 'TotalTyresUsage') return tyreUsage(races);
    const value = races.length + quals.length > 0 ? OF_SEASON[name]?.(races, quals) : undefined;
    if (value === undefined) return undefined;
    return {
      rank: name.endsWith('Pos') ? value : -value,
      cells: { Number: value, SecondaryNumber: (name === 'AvgQualPos' ? quals : races).length },
    };
  };
  const seats = league.drivers.flatMap(({ entrant }) => entrant);
  return tableOf(
    league,
    SEASON_STATISTICS,
    name,
    seats.map((seat) => [seat, figuresOf(seat)]),
  );
}
