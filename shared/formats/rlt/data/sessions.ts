// Races and qualifying sessions. The results are drawn from a fixed sequence, so a layout always looks the same.
import type { Fields, Value } from '../language/value';
import {
  colors,
  cycle,
  NO_FEATURES,
  numbered,
  points,
  RACING_CLASS,
  times,
  track,
  UNDOCUMENTED,
  YEAR,
  type Seat,
} from './entities';
import { placing } from './placing';
import type { LeaguePlan } from './roster';

export interface Result {
  seat: Seat;
  position: number;
  score: number;
  status: 'Ok' | 'Dnf' | 'Dns' | 'Dsq';
  hasFastestLap: boolean;
  /** As layouts see it. */
  fields: Fields;
}

export interface Session {
  /** In finishing order. */
  results: readonly Result[];
  fields: Fields;
}

export interface Round {
  event: Fields;
  /** Both are absent until the round is run. */
  race?: Session;
  qualifying?: Session;
  /** Such as sprints. Their points count, and their places do not. */
  minorRaces?: readonly Session[];
}

const SCORES = [25, 18, 15, 12, 10, 8, 6, 4, 2, 1];
const LAPS = 29;
const STRATEGIES = [
  ['Medium', 'Hard'],
  ['Soft', 'Hard', 'Soft'],
  ['Hard', 'Medium'],
  ['Soft', 'Medium', 'Medium'],
];

/** From 0 to 1, and the same for the same numbers. */
export function seededRandom(...seeds: number[]): number {
  const mixed = seeds.reduce(
    (hash, seed) => Math.imul((hash ^ (hash >>> 15)) + seed + 1, 0x2c1b3c6d),
    0x9e3779b9,
  );
  return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
}

export function clock(milliseconds: number): string {
  const seconds = ((milliseconds % 60_000) / 1000).toFixed(3);
  return milliseconds < 60_000 ? seconds : `${Math.floor(milliseconds / 60_000)}:${seconds.padStart(6, '0')}`;
}

function timed(name: string, milliseconds: number | undefined): Fields {
  return { [name]: milliseconds === undefined ? '' : clock(milliseconds), [`${name}Ms`]: milliseconds ?? 0 };
}

function dated(name: string, date: string): Fields {
  return { [name]: date, [`${name}Local`]: date, [`${name}Gmt`]: date };
}

function sectorsOf(lap: number): number[] {
  return [0.31, 0.42, 0.27].map((share) => Math.round(lap * share));
}

function tyresInfo(tyres: string): Fields {
  return { Type: tyres, Abbreviation: tyres.charAt(0), Name: tyres };
}

export function stints(strategy: number, laps = LAPS, distance = laps): Fields[] {
  const compounds = cycle(STRATEGIES, strategy).slice(0, Math.ceil(laps / 8));
  return compounds.map((tyres, index) => {
    const [start = 0, end = 0] = [index, index + 1].map((edge) =>
      Math.round((laps * edge) / compounds.length),
    );
    const share = (100 * (end - start)) / distance;
    return {
      Tyres: tyres,
      TyresInfo: tyresInfo(tyres),
      Laps: end - start,
      Percentage: Math.round(share),
      PercentageFloat: share,
      IsPercentage: false,
      StartLapNumber: start + 1,
      EndLapNumber: end,
      EndLapRaw: end,
      WearAtStart: 0,
      WearAtEnd: 48,
    };
  });
}

interface SessionContext {
  plan: LeaguePlan;
  round: number;
  date: string;
  /** The session's own fields, which its results refer back to. */
  session: Record<string, Value>;
  /** The qualifying order. Absent for qualifying itself. */
  grid?: readonly Seat[];
}

function result(seat: Seat, index: number, { plan, round, session, grid }: SessionContext): Result {
  const position = index + 1;
  const fromBack = plan.drivers - position;
  const status =
    grid && fromBack < plan.retirements
      ? cycle(['Dnf', 'Dsq', 'Dnf', 'Dns', 'Dnf'] as const, fromBack)
      : 'Ok';
  const isFinished = status === 'Ok';
  const isLive = !plan.isBare;
  const hasFastestLap = index === (grid ? round % Math.min(4, plan.drivers) : 0);
  const stagger = (step: number): number =>
    Math.round(step * (index + (index > 0 ? seededRandom(round, index) : 0)));
  const lap = grid ? 79_363 + (hasFastestLap ? 0 : 200 + stagger(170)) : 77_912 + stagger(131);
  const gap = stagger(grid ? 4300 : 131);
  const total = grid ? 2_513_268 + gap : lap;
  const isLapped = grid !== undefined && gap > lap;
  const interval = !isFinished
    ? status.toUpperCase()
    : index === 0
      ? clock(total)
      : isLapped
        ? '+1 Lap'
        : `+${clock(gap)}`;
  const laps = grid ? (isFinished ? LAPS - Number(isLapped) : 6 + fromBack * 3) : 9;
  const score = grid && isFinished ? (SCORES[index] ?? 0) : 0;
  const start = grid ? grid.indexOf(seat) + 1 : 0;
  const runs = isLive ? stints(round + index, laps, grid ? LAPS : laps) : [];
  const tyres = grid ? cycle(['Soft', 'Medium', 'Hard'], index) : 'Soft';
  const [inGame, stewards] = grid && isLive ? [index % 4 === 2 ? 3 : 0, index % 9 === 4 ? 5 : 0] : [0, 0];
  const segments = [true, index < plan.drivers * 0.75, index < plan.drivers / 2];
  const lapsRun = isLive
    ? times(laps, (number) => ({
        [UNDOCUMENTED]: true,
        LapNumber: number + 1,
        ...timed('Time', lap + Math.round(1800 * seededRandom(index, number))),
      }))
    : [];
  const climb = (number: number): number =>
    Math.round(start + ((position - start) * number) / Math.max(1, laps - 1));

  const fields: Record<string, Value> = {
    ...NO_FEATURES,
    Driver: seat.driver,
    Team: seat.team,
    Car: seat.car,
    Session: session,
    LiveryPath: seat.team.LiveryPath,
    PrimaryDriverFeature: seat.driver.PrimaryDriverFeature,
    RacingClass: session.RacingClass,
    IsHaveRacingClass: session.IsHaveRacingClass,
    ...placing(position, start, status),
    SeatType: 'Primary',
    SeatPosition: seat.place,
    RaceNumber: seat.driver.RaceNumber,
    IsHaveRaceNumber: true,
    Time: interval,
    TimeMs: total,
    ...timed('AbsoluteTime', isFinished ? total : undefined),
    // A car that stopped is timed by the laps that it lacks.
    ...(isFinished ? {} : { AbsoluteTime: `+${LAPS - laps} Laps` }),
    IntervalRace: interval,
    LapsCount: laps,
    PitsCount: Math.max(0, runs.length - 1),
    Stints: runs,
    ...numbered('Stint', 5, (each) => runs[each]),
    Laps: lapsRun,
    ...numbered('Lap', 6, (each) => lapsRun[each]),
    Segments: [],
    LapPositions: grid
      ? lapsRun.map((_, number) => ({ [UNDOCUMENTED]: true, LapNumber: number + 1, Position: climb(number) }))
      : [],
    DriverPoints: points(score),
    TeamPoints: points(score),
    DriverPointsString: points(score).Value,
    TeamPointsString: points(score).Value,
    ...timed('FastestLapTime', lap),
    FastestLapTyres: tyres,
    FastestLapTyresInfo: tyresInfo(tyres),
    FastestLapNumLap: Math.max(1, laps - 2),
    IsRaceFastestLap: grid !== undefined && hasFastestLap,
    IsRaceDriverOfDay: grid !== undefined && index === 1,
    IsBestMomentDriver: grid !== undefined && index === 2,
    IsMostLapsLedDriver: index === 0,
    PenaltyTimeIngame: inGame,
    PenaltyTimeStewards: stewards,
    PenaltyTimeTotal: inGame + stewards,
    PenaltyPosIngame: 0,
    PenaltyPosStewards: 0,
    PenaltyPosTotal: 0,
    PenaltyPoints: stewards && 2,
    PenaltyTimeStringLeftPart: inGame ? `+${inGame} sec.` : '',
    PenaltyTimeStringRightPart: stewards ? `+${stewards} sec.` : '',
    OvertakesCount: 2 + Math.max(0, start - position),
    LosePositionsCount: Math.max(0, position - start),
    MaxSpeed: 331 - index,
    LeadLaps: [21, 8][index] ?? 0,
    LeadDistance: [103, 39][index] ?? 0,
    RaceDistancePercentage: Math.round((100 * laps) / LAPS),
  };
  sectorsOf(lap).forEach((sector, each) => {
    const isInSegment = !grid && segments[each] === true;
    Object.assign(
      fields,
      timed(`FastestLapSector${each + 1}`, sector),
      timed(`QualQ${each + 1}Time`, isInSegment ? lap + 420 * (2 - each) : undefined),
      {
        [`IsOverallFastestSector${each + 1}`]: index === each % 2,
        [`LapsCountQ${each + 1}`]: isInSegment ? 3 : 0,
      },
    );
  });
  return { seat, position, score, status, hasFastestLap, fields };
}

function session(seats: readonly Seat[], context: Omit<SessionContext, 'session'>, place: Fields): Session {
  const { plan, round, date, grid } = context;
  const pace = (index: number): number =>
    ((index * 7) % seats.length) + 11 * seededRandom(round, index, Number(!grid));
  const order = seats.map((seat, index) => ({ seat, pace: pace(index) })).sort((a, b) => a.pace - b.pace);
  const fields: Record<string, Value> = {
    RacingClass: plan.hasLongNames ? RACING_CLASS : null,
    IsHaveRacingClass: plan.hasLongNames,
  };
  const results = order.map(({ seat }, index) => result(seat, index, { ...context, session: fields }));
  const best = results.find(({ hasFastestLap }) => hasFastestLap)?.fields ?? {};
  const type = grid ? 'Race' : 'Qualification';
  const honoured = (index: number): Value => (plan.isBare || !grid ? null : results[index]?.seat.driver);

  Object.assign(fields, {
    Drivers: results.map((each) => each.fields),
    DriversCount: results.length,
    Track: place,
    Date: date,
    SessionName: type,
    SessionType: type,
    SessionTypeString: type,
    RaceType: 'Main',
    QualType: 'Regular',
    CompletedStatus: 'Completed',
    ChampionshipType: 'Custom',
    TotalLaps: grid ? LAPS : 0,
    TotalPitsCount: results.length,
    SessionDuration: grid ? '41:53' : '18:00',
    SessionDurationMinutes: grid ? 42 : 18,
    WeatherType: 'LightCloud',
    WeatherTimeline: [],
    AirTemperature: 17,
    AirTemperatureString: '+17°',
    TrackTemperature: 26,
    SafetyCarCount: 1,
    VirtualSafetyCarCount: 0,
    SafetyCarPeriods: [],
    LeaderLapsCount: LAPS,
    LeadChanges: 2,
    IsCombinedQual: false,
    IsMajorTypeRace: grid !== undefined,
    IsVirtualSession: false,
    IsRealSession: true,
    IsSingleplayerMode: false,
    FastestLapDriver: best.Driver,
    OverallSessionFastestLapDriver: best.Driver,
    DriverDayDriver: honoured(1),
    BestMomentDriver: honoured(2),
    MostLapsLedDriver: honoured(0),
    FastestLapTime: best.FastestLapTime,
    FastestLapTimeMs: best.FastestLapTimeMs,
    FastestLapTyres: best.FastestLapTyres,
    FastestLapNumLap: best.FastestLapNumLap,
    OverallSessionFastestLap: best.FastestLapTime,
    OverallSessionFastestLapMs: best.FastestLapTimeMs,
    ...numbered('FastestOverallSector', 3, (each) => best[`FastestLapSector${each + 1}`], 1),
    IsRaceFastestLapCanBeAwardedPoints: false,
    RaceFastestLapAwardedDriverPoints: points(0),
    RaceFastestLapAwardedTeamPoints: points(0),
    IsLiveData: !plan.isBare,
    LiveId: round + 1,
    ...dated('LiveStartDate', date),
    ...dated('LiveEndDate', date),
  });
  return { results, fields };
}

export function rounds(plan: LeaguePlan, seats: readonly Seat[]): Round[] {
  return times(plan.rounds, (round) => {
    const place = track(round, plan);
    const date = new Date(Date.UTC(YEAR, 2, 2 + 14 * round, 19, 30)).toISOString().slice(0, 19);
    const qualifying = round < plan.roundsRun ? session(seats, { plan, round, date }, place) : undefined;
    const race =
      qualifying &&
      session(seats, { plan, round, date, grid: qualifying.results.map(({ seat }) => seat) }, place);
    const status = race ? 'Completed' : 'InFuture';
    const event = {
      Position: round + 1,
      Name: place.CircuitName,
      EventType: 'Regular',
      Description: '',
      ...colors('E5383B'),
      ...dated('Date', date),
      Track: place,
      TrackName: place.CircuitName,
      TrackCountryName: place.CountryName,
      EventStatus: status,
      CompletedStatus: status,
      IsChampionshipStatus: true,
      IsFullQual: true,
      IsHaveSprintSessions: false,
      Races: race ? [race.fields] : [],
      Quals: qualifying ? [qualifying.fields] : [],
      Practices: [],
      WinnerString: race?.results[0]?.seat.driver.Name ?? '',
    };
    return { event, race, qualifying };
  });
}
