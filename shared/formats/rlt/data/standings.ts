import type { Fields } from '../language/value';
import { numbered, points, type Seat } from './entities';
import type { Result, Round, Session } from './sessions';

/** One driver's seat, or a team's two. */
type Entrant = readonly Seat[];

export interface Standing {
  entrant: Entrant;
  races: readonly Result[];
  fields: Fields;
}

/** What a table of standings says of an entrant, which wins over what the results give. */
export interface Stated {
  position?: number;
  score?: number;
  jump?: number;
}
type StatedFor = (entrant: Entrant) => Stated;

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function resultsIn(session: Session | undefined, entrant: Entrant): Result[] {
  return session?.results.filter(({ seat }) => entrant.includes(seat)) ?? [];
}

function scoreOver(rounds: readonly Round[], entrant: Entrant): number {
  const sessions = rounds.flatMap(({ race, qualifying, minorRaces = [] }) => [
    race,
    qualifying,
    ...minorRaces,
  ]);
  const all = sum(sessions.flatMap((session) => resultsIn(session, entrant).map(({ score }) => score)));
  return Number(all.toFixed(3));
}

function total(results: readonly Result[], field: string): number {
  return sum(results.map(({ fields }) => Number(fields[field])));
}

function standingsSession({ fields }: Result, isMajor = true): Fields {
  return {
    DriverSession: fields,
    Session: fields.Session,
    Points: fields.DriverPoints,
    DiscardedPoints: points(0),
    IsSessionMajor: isMajor,
    IsSessionMajorForSeason: isMajor,
    IsSessionDiscarded: false,
    IsSessionOnlyPointsDiscarded: false,
    IsSessionFullyDiscarded: false,
  };
}

function eventRecord(round: Round, entrant: Entrant, isTeam: boolean): Fields {
  const [races, quals] = [resultsIn(round.race, entrant), resultsIn(round.qualifying, entrant)];
  const each = (results: readonly Result[], field?: string): Fields[string] =>
    results.map(({ fields }) => (field ? fields[field] : fields));
  const all = [...(round.minorRaces ?? []).flatMap((race) => resultsIn(race, entrant)), ...races];
  const counted = (results: readonly Result[]): Fields[] =>
    results.map((result) => standingsSession(result, races.includes(result) || quals.includes(result)));
  const score = scoreOver([round], entrant);
  const common = {
    Event: round.event,
    Points: points(score),
    Races: each(all),
    Quals: each(quals),
    Practices: [],
    MajorRaces: each(races),
    MajorQuals: each(quals),
    StandingsRaces: counted(all),
    StandingsQuals: counted(quals),
    StandingsPractices: [],
    AllStandingsSessions: counted([...quals, ...all]),
    RacesClassificationPosition: each(all, 'Position'),
    RacesMajorClassificationPosition: each(races, 'Position'),
    QualsClassificationPosition: each(quals, 'Position'),
    RacesCount: races.length,
    RacesAllCount: all.length,
    QualsCount: quals.length,
    PenaltyPoints: total(races, 'PenaltyPoints'),
    PenaltyTimeGame: total(races, 'PenaltyTimeIngame'),
    PenaltyTimeStewards: total(races, 'PenaltyTimeStewards'),
    PenaltyTimeSum: total(races, 'PenaltyTimeTotal'),
    PenaltyPosGame: 0,
    PenaltyPosStewards: 0,
    PenaltyPosSum: 0,
  };
  const finished = total(races, 'IsFinished');
  if (isTeam)
    return {
      ...common,
      PointsValue: points(score).StringValue,
      RacesFinish: finished,
      RacesAllFinish: finished,
    };

  const major = (kind: 'Race' | 'Qual', result: Result | undefined): Fields => ({
    [`Major${kind}`]: result?.fields,
    [`${kind}MajorStatus`]: result?.status,
    [`${kind}MajorPosition`]: result?.position ?? 0,
    [`${kind}MajorPositionString`]: result?.fields.PositionIncludeStatus ?? '',
    [`Is${kind}MajorParticipied`]: result !== undefined,
    [`Is${kind}MajorClassified`]: result?.status === 'Ok',
  });
  return {
    ...common,
    ...major('Race', races[0]),
    ...major('Qual', quals[0]),
    PointsString: all.length > 0 ? String(score) : '',
    IsParticipiedEvent: all.length > 0,
    IsWorstEvent: false,
    IsMajorRaceFastestLap: races[0]?.hasFastestLap ?? false,
    IsMajorQualPole: quals[0]?.position === 1,
  };
}

function standings(
  entrants: readonly Entrant[],
  rounds: readonly Round[],
  isTeam: boolean,
  statedFor: StatedFor = () => ({}),
): Standing[] {
  const run = rounds.filter(({ race, qualifying }) => race ?? qualifying);
  const ranked = (over: readonly Round[]): { entrant: Entrant; score: number }[] =>
    entrants
      .map((entrant) => ({ entrant, score: scoreOver(over, entrant) }))
      .sort((a, b) => b.score - a.score);
  const placeOf = (entrant: Entrant): number => statedFor(entrant).position ?? Number.MAX_SAFE_INTEGER;
  const now = ranked(run)
    .map(({ entrant, score }) => ({ entrant, score: statedFor(entrant).score ?? score }))
    .sort((a, b) => placeOf(a.entrant) - placeOf(b.entrant) || b.score - a.score);
  const before = (run.length > 1 ? ranked(run.slice(0, -1)) : now).map(({ entrant }) => entrant);

  return now.map(({ entrant, score }, index) => {
    const races = run.flatMap(({ race }) => resultsIn(race, entrant));
    const quals = run.flatMap(({ qualifying }) => resultsIn(qualifying, entrant));
    const places = races.filter(({ status }) => status === 'Ok').map(({ position }) => position);
    const within = (best: number, worst: number): number =>
      places.filter((place) => place >= best && place <= worst).length;
    const bests = [...new Set(places)].sort((a, b) => a - b);
    const gapTo = (other: number): Fields =>
      points(Number(Math.abs((now[other]?.score ?? score) - score).toFixed(3)));
    const { position = index + 1, jump = before.indexOf(entrant) - index } = statedFor(entrant);
    const fields = {
      Team: entrant[0]?.team,
      Position: position,
      PositionString: String(position),
      PositionPrev: position + jump,
      PositionJump: jump,
      Points: points(score),
      PointsToLeaderDiff: gapTo(0),
      PointsAboveDiff: gapTo(index - 1),
      PointsBeyondDiff: gapTo(index + 1),
      PointsToAboveDiff: gapTo(index - 1),
      PointsToBeyondDiff: gapTo(index + 1),
      Events: rounds.map((round) => eventRecord(round, entrant, isTeam)),
      MajorRaces: races.map((result) => result.fields),
      MajorQuals: quals.map((result) => result.fields),
      IsShow: true,
      ...numbered('CountP', 3, (place) => within(place + 1, place + 1), 1),
      CountTop3: within(1, 3),
      CountTop5: within(1, 5),
      CountTop10: within(1, 10),
      CountQualP1: quals.filter(({ position }) => position === 1).length,
      CountDnf: races.filter(({ status }) => status === 'Dnf').length,
      CountDns: races.filter(({ status }) => status === 'Dns').length,
      CountNotClassified: races.length - places.length,
      BestPos: bests[0] ?? 0,
      ...numbered('BestPos', 3, (rank) => bests[rank] ?? 0, 1),
      BestPosCount: within(1, bests[0] ?? 0),
      ...Object.fromEntries(
        [0, 1, 2].map((rank) => [`BestPos${rank + 1}Count`, within(bests[rank] ?? 0, bests[rank] ?? 0)]),
      ),
      BestPosQual: quals.length && Math.min(...quals.map((qual) => qual.position)),
      RacesCount: races.length,
      QualCount: quals.length,
      EventsCount: run.length,
      PenaltyPoints: total(races, 'PenaltyPoints'),
      RaceFastestLapCount: total(races, 'IsRaceFastestLap'),
      RaceDriverDayCount: total(races, 'IsRaceDriverOfDay'),
      RaceBestMomentCount: total(races, 'IsBestMomentDriver'),
    };
    return { entrant, races, fields };
  });
}

export function driverStandings(
  seats: readonly Seat[],
  rounds: readonly Round[],
  statedFor?: StatedFor,
): Standing[] {
  return standings(
    seats.map((seat) => [seat]),
    rounds,
    false,
    statedFor,
  ).map((standing) => {
    const [seat] = standing.entrant;
    const own = {
      Driver: seat?.driver,
      Car: seat?.car,
      DriverStatus: 'Primary',
      IsReserve: false,
      SeatPosition: seat?.place,
      LiveryPath: seat?.team.LiveryPath,
    };
    return { ...standing, fields: { ...standing.fields, ...own } };
  });
}

export function byTeam(seats: readonly Seat[]): Entrant[] {
  return [...new Set(seats.map(({ team }) => team))].map((team) =>
    seats.filter((seat) => seat.team === team),
  );
}

export function teamStandings(
  seats: readonly Seat[],
  rounds: readonly Round[],
  drivers: readonly Standing[],
  statedFor?: StatedFor,
): Standing[] {
  return standings(byTeam(seats), rounds, true, statedFor).map((standing) => {
    const own = drivers
      .filter(({ entrant }) => entrant.some((seat) => standing.entrant.includes(seat)))
      .map(({ fields }) => fields);
    return {
      ...standing,
      fields: { ...standing.fields, Drivers: own, ...numbered('Driver', 4, (index) => own[index] ?? {}) },
    };
  });
}
