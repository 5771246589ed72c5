// A session of the designer's league, from its rows of results.
import { nameKey } from '../../../tables/tables';
import type { Row } from '../../contract/tables';
import { numbered, points, UNDOCUMENTED } from '../data/entities';
import { placing } from '../data/placing';
import type { Result, Session } from '../data/sessions';
import { sum } from '../data/standings';
import type { Fields, Value } from '../language/value';
import { blankOf } from './blanks';
import { classified, type Classified } from './classification';
import { numberIn } from './columns';
import { carOf, colorsOf, orNull, type Entrants } from './entrants';
import { duration, lapsBehind, millisecondsIn, stintsIn, tyresIn, type SessionKind } from './racing';

export interface OwnResult extends Result {
  row: Row;
}

export interface OwnSession extends Session {
  name: string;
  kind: SessionKind;
  results: readonly OwnResult[];
}

export interface SessionSource {
  name: string;
  kind: SessionKind;
  rows: readonly Row[];
  penalties: readonly Row[];
  /** The event's. */
  track: Fields;
  date: string;
}

const SESSION_TYPES = { Race: 'Race', Sprint: 'Race', Qualifying: 'Qualification', Practice: 'Practice' };

function timed(name: string, milliseconds: number | undefined): Fields {
  return { [name]: milliseconds ? duration(milliseconds) : '', [`${name}Ms`]: milliseconds ?? 0 };
}

function tyresInfo(tyres: string): Fields | null {
  return tyres === '' ? null : { Type: tyres, Abbreviation: tyres.charAt(0), Name: tyres };
}

function listIn(text: string | undefined): string[] {
  return text?.split(/[\s;]+/) ?? [];
}

/** @param distance The race's laps, of which a car that stopped has only a share. */
export function stintsOf(row: Row, distance = 0): Fields[] {
  const stints = stintsIn(row.stints);
  const all = sum(stints.map(({ laps }) => laps));
  let end = 0;
  return stints.map(({ tyres, laps }) => {
    const share = all > 0 ? (100 * laps) / Math.max(all, distance) : 100 / stints.length;
    end += laps;
    return {
      Tyres: tyres,
      TyresInfo: tyresInfo(tyres),
      Laps: laps,
      Percentage: Math.round(share),
      PercentageFloat: share,
      IsPercentage: all === 0,
      StartLapNumber: laps && end - laps + 1,
      EndLapNumber: end,
      EndLapRaw: end,
    };
  });
}

function penaltyFields(row: Row, items: readonly Row[]): Fields {
  const amount = (total: string, column: string, isInGame?: boolean): number =>
    numberIn(row[total]) ??
    sum(
      items
        .filter((item) => (isInGame ?? Boolean(item.isInGame)) === Boolean(item.isInGame))
        .map((item) => numberIn(item[column]) ?? 0),
    );
  const [game, stewards] = [
    amount('gameSeconds', 'seconds', true),
    amount('penaltySeconds', 'seconds', false),
  ];
  const [gamePlaces, places] = [
    amount('gamePlaces', 'places', true),
    amount('penaltyPlaces', 'places', false),
  ];
  const worded = (seconds: number): string =>
    seconds === 0 ? '' : `${seconds > 0 ? '+' : ''}${seconds} sec.`;
  return {
    PenaltyTimeIngame: game,
    PenaltyTimeStewards: stewards,
    PenaltyTimeTotal: game + stewards,
    PenaltyPosIngame: gamePlaces,
    PenaltyPosStewards: places,
    PenaltyPosTotal: gamePlaces + places,
    PenaltyPoints: amount('penaltyPoints', 'points'),
    PenaltyTimeStringLeftPart: worded(game),
    PenaltyTimeStringRightPart: worded(stewards),
  };
}

const LAP_COLUMNS = ['stints', 'lapTimes', 'lapPositions', 'tyres', 'sectors', 'q1', 'q2', 'q3', 'stops'];

function lapFields(row: Row, distance: number): Fields {
  const count = numberIn(row.laps);
  // Most rows have none of these, and a whole season is built again for each key that is typed.
  if (!LAP_COLUMNS.some((id) => id in row)) return { LapsCount: count ?? 0 };
  const stints = stintsOf(row, distance);
  const laps = listIn(row.lapTimes).map((time, index) => ({
    [UNDOCUMENTED]: true,
    LapNumber: index + 1,
    ...timed('Time', millisecondsIn(time)),
  }));
  const positions = listIn(row.lapPositions).map(numberIn);
  const tyres = tyresIn(row.tyres);
  const parts = [1, 2, 3].map((part) => ({
    ...timed(`FastestLapSector${part}`, millisecondsIn(listIn(row.sectors)[part - 1])),
    ...timed(`QualQ${part}Time`, millisecondsIn(row[`q${part}`])),
  }));
  return {
    ...parts.reduce((all, part) => ({ ...all, ...part })),
    LapsCount: count ?? laps.length,
    PitsCount: numberIn(row.stops) ?? Math.max(0, stints.length - 1),
    Stints: stints,
    ...numbered('Stint', 5, (index) => stints[index]),
    Laps: laps,
    ...numbered('Lap', 6, (index) => laps[index]),
    LapPositions: positions.flatMap((place, index) =>
      place ? { [UNDOCUMENTED]: true, LapNumber: index + 1, Position: place } : [],
    ),
    LeadLaps: positions.filter((place) => place === 1).length,
    FastestLapTyres: tyres,
    FastestLapTyresInfo: tyresInfo(tyres),
  };
}

export function sessionOf(source: SessionSource, entrants: Entrants, isMajor: boolean): OwnSession {
  const { name, kind, rows, penalties } = source;
  const isRace = SESSION_TYPES[kind] === 'Race';
  const order = classified(rows, isRace);
  const bestLapOf = ({ row, total }: Classified): number | undefined =>
    millisecondsIn(row.bestLap) ?? (isRace ? undefined : total);
  const bestLap = Math.min(...order.map((each) => bestLapOf(each) ?? Infinity));
  const fastest =
    order.find(({ row }) => row.hasFastestLap) ?? order.find((each) => bestLapOf(each) === bestLap);
  const totalLaps = Math.max(0, ...rows.map(({ laps }) => numberIn(laps) ?? 0));
  const bestSectors = [0, 1, 2].map((part) =>
    Math.min(...rows.map(({ sectors }) => millisecondsIn(listIn(sectors)[part]) ?? Infinity)),
  );
  const fields: Record<string, Value> = { ...blankOf('session') };

  const results = order.map((entry): OwnResult => {
    const { row, position, status, total } = entry;
    const seat = entrants.seat(row.driver ?? '', row.team);
    const [isFinished, score, grid] = [status === 'Ok', numberIn(row.points) ?? 0, numberIn(row.grid) ?? 0];
    const teamScore = numberIn(row.teamPoints) ?? score;
    const laps = lapFields(row, isRace ? totalLaps : 0);
    const own = {
      ...blankOf('result'),
      ...laps,
      ...penaltyFields(
        row,
        penalties.filter(({ driver }) => nameKey(driver) === nameKey(row.driver)),
      ),
      Driver: seat.driver,
      Team: orNull(seat.team),
      Car: carOf(row.car, entrants.teams.get(nameKey(row.team))?.row, row.class) ?? orNull(seat.car),
      Session: fields,
      LiveryPath: seat.team.LiveryPath ?? '',
      RacingClass:
        row.class === undefined
          ? null
          : { UniqueName: row.class, Name: row.class, Abbreviation: row.class, ...colorsOf({}) },
      IsHaveRacingClass: row.class !== undefined,
      ...placing(position, grid, status),
      SeatType: seat.driver.DriverStatus,
      SeatPosition: seat.place,
      RaceNumber: seat.driver.RaceNumber,
      IsHaveRaceNumber: seat.driver.RaceNumber !== '',
      Time: entry.time,
      TimeMs: total ?? 0,
      ...timed('AbsoluteTime', isFinished ? total : undefined),
      ...(!isFinished && isRace && row.laps && { AbsoluteTime: lapsBehind(totalLaps - Number(row.laps)) }),
      // The app's pictures show the gap to the winner under this name too.
      IntervalRace: entry.time,
      DriverPoints: points(score),
      TeamPoints: points(teamScore),
      DriverPointsString: points(score).Value,
      TeamPointsString: points(teamScore).Value,
      ...timed('FastestLapTime', bestLapOf(entry)),
      ...numbered(
        'IsOverallFastestSector',
        3,
        (part) => laps[`FastestLapSector${part + 1}Ms`] === bestSectors[part],
        1,
      ),
      FastestLapNumLap: numberIn(row.bestLapNumber) ?? 0,
      OvertakesCount: numberIn(row.overtakes) ?? 0,
      LosePositionsCount: numberIn(row.placesLost) ?? 0,
      MaxSpeed: numberIn(row.topSpeed) ?? 0,
      IsRaceFastestLap: isRace && entry === fastest,
      RaceDistancePercentage: totalLaps && Math.round((100 * Number(laps.LapsCount)) / totalLaps),
    };
    return { row, seat, position, score, status, hasFastestLap: entry === fastest, fields: own };
  });

  const best = results.find(({ hasFastestLap }) => hasFastestLap)?.fields ?? blankOf('result');
  const length = isRace ? (order[0]?.total ?? 0) : 0;
  Object.assign(fields, {
    Drivers: results.map((each) => each.fields),
    DriversCount: results.length,
    Track: source.track,
    Date: source.date,
    SessionName: name,
    SessionType: SESSION_TYPES[kind],
    SessionTypeString: SESSION_TYPES[kind],
    RaceType: kind === 'Sprint' ? 'Sprint' : 'Main',
    QualType: 'Regular',
    CompletedStatus: results.length > 0 ? 'Completed' : 'InFuture',
    ChampionshipType: 'Custom',
    TotalLaps: isRace ? totalLaps : 0,
    TotalPitsCount: sum(results.map((each) => Number(each.fields.PitsCount))),
    SessionDuration: length ? duration(length).replace(/\..*/, '') : '',
    SessionDurationMinutes: Math.round(length / 60_000),
    IsMajorTypeRace: isMajor,
    IsRealSession: true,
    // Themes show stints and stops only for a session that was recorded live.
    IsLiveData: rows.some(({ stints, lapTimes }) => stints ?? lapTimes),
    FastestLapDriver: best.Driver,
    OverallSessionFastestLapDriver: best.Driver,
    FastestLapTime: best.FastestLapTime,
    FastestLapTimeMs: best.FastestLapTimeMs,
    FastestLapTyres: best.FastestLapTyres,
    FastestLapNumLap: best.FastestLapNumLap,
    OverallSessionFastestLap: best.FastestLapTime,
    OverallSessionFastestLapMs: best.FastestLapTimeMs,
    ...numbered(
      'FastestOverallSector',
      3,
      (part) => bestSectors.map((time) => (time < Infinity ? duration(time) : ''))[part],
      1,
    ),
  });
  return { name, kind, results, fields };
}
