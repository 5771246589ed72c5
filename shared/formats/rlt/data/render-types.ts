import type { Fields } from '../language/value';
import { CAREERS } from './careers';
import { cycle, NO_FEATURES, numbered, RACING_CLASS, UNDOCUMENTED, type Seat } from './entities';
import type { League } from './league';
import { penalties, seasonPenalties } from './penalties';
import type { Session } from './sessions';
import { byTeam } from './standings';
import { SEASON_STATISTICS, SESSION_STATISTICS, statistics } from './statistics';

export interface RenderType {
  name: string;
  label: string;
  /** The values that `RenderDataType` may have. */
  dataTypes: readonly string[];
  /** Beside `Season` and `LayoutInfo`, which every layout has. */
  roots(league: League, dataType?: string): Fields;
}

function inSession({ latest }: League, session: Session | undefined, more: Fields = {}): Fields {
  return { Session: { ...session?.fields, ...more }, Event: latest.event };
}

function standings({ drivers, teams, rounds, latest, season, plan }: League): Fields {
  return {
    Drivers: drivers.map(({ fields }) => fields),
    Teams: teams.map(({ fields }) => fields),
    Events: rounds.map(({ event }) => event),
    LastEvent: latest.event,
    SeasonProgressPercent: season.SeasonProgressPercent,
    DriverSeasonLeader: drivers[0]?.fields,
    TeamSeasonLeader: teams[0]?.fields,
    RacingClass: plan.hasLongNames ? RACING_CLASS : null,
    IsPositionJumpForDriversExists: plan.roundsRun > 1,
    IsPositionJumpForTeamsExists: plan.roundsRun > 1,
  };
}

function lineups({ seats: grid, reserves, season, drivers }: League): Fields {
  // With few teams, several drivers of the grid have had one seat. The first of them holds it.
  const seats = grid.filter(
    (seat) => seat === grid.find(({ team, place }) => team === seat.team && place === seat.place),
  );
  const line = (driver: Fields, seat?: Seat): Fields => ({
    ...NO_FEATURES,
    Driver: driver,
    Team: seat?.team,
    Car: seat?.car,
    Season: season,
    Badge: '',
    LineupsBasedType: 'Teams',
    SeatType: seat ? 'Primary' : 'Reserve',
    SeatPosition: seat?.place ?? 0,
    DriverRaces: drivers.find(({ fields }) => fields.Driver === driver)?.races.length ?? 0,
    DriverSkips: 0,
    IsDriverSet: true,
    IsCarSet: seat !== undefined,
    IsNextTeam: seat?.place === 1 && seat !== seats[0],
    PrimaryDriverFeature: driver.PrimaryDriverFeature,
  });
  return {
    Lineups: seats.map((seat) => line(seat.driver, seat)),
    LineupsReserves: reserves.map((driver) => line(driver)),
    Teams: byTeam(seats).map((team) => {
      const lines = team.map((seat) => line(seat.driver, seat));
      return {
        Team: team[0]?.team,
        Car: team[0]?.car,
        Lines: lines,
        ...numbered('Line', 4, (index) => lines[index]),
      };
    }),
  };
}

function sessionHost({ latest }: League): Fields {
  const [own, ...others] = latest.race?.results ?? [];
  const mates = others.filter(({ seat }) => seat.team === own?.seat.team).map(({ fields }) => fields);
  return { Driver: own?.fields, Teammates: mates, ...numbered('Teammate', 4, (index) => mates[index]) };
}

function driverHost({ drivers }: League): Fields {
  const own = cycle(drivers, 0).fields;
  const mates = drivers
    .map(({ fields }) => fields)
    .filter((other) => other !== own && other.Team === own.Team);
  return {
    Driver: own.Driver,
    DriverSeason: own,
    Team: own.Team,
    Car: own.Car,
    Teammates: mates.map(({ Driver }) => Driver),
    ...numbered('Teammate', 4, (index) => mates[index]?.Driver),
    TeammatesSeason: mates,
    ...numbered('TeammateSeason', 4, (index) => mates[index]),
  };
}

function eventPenalties(league: League): Fields {
  const items = penalties(league);
  const { event } = league.latest;
  return {
    Event: event,
    Penalties: {
      Event: event,
      Penalties: items,
      IsSinglePenalty: items.length === 1,
      IsFullPenaltiesForEvent: true,
    },
  };
}

function type(name: string, roots: RenderType['roots'], dataTypes: object = {}): RenderType {
  const label = name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return { name, label, roots, dataTypes: Object.keys(dataTypes) };
}

/** In the order in which a designer is shown them. */
export const RENDER_TYPES: readonly RenderType[] = [
  type('RaceResults', (league) => inSession(league, league.latest.race)),
  type('QualResults', (league) => inSession(league, league.latest.qualifying)),
  type('CombinedQualResults', (league) =>
    inSession(league, league.latest.qualifying, { IsCombinedQual: true }),
  ),
  type('DriverStandings', (league) => ({ Standings: standings(league) })),
  type('TeamStandings', (league) => ({ Standings: standings(league) })),
  type('Lineups', (league) => ({ Lineups: lineups(league) })),
  type('Calendar', ({ rounds }) => ({ Events: { Events: rounds.map(({ event }) => event) } })),
  type(
    'DriverSessionStatistics',
    (league, dataType) => ({
      ...inSession(league, league.latest.race),
      Statistics: statistics(league, SESSION_STATISTICS, dataType),
    }),
    SESSION_STATISTICS,
  ),
  type(
    'DriverSeasonStatistics',
    (league, dataType) => ({ Statistics: statistics(league, SEASON_STATISTICS, dataType) }),
    SEASON_STATISTICS,
  ),
  type('DriverSession', (league) => ({
    ...inSession(league, league.latest.race),
    DriverInfo: sessionHost(league),
  })),
  type('DriverInfo', (league) => ({ DriverInfo: driverHost(league) })),
  type('PenaltyItem', (league) => ({ Penalty: penalties(league)[0] })),
  type('PenaltyItems', eventPenalties),
  type('PenaltySeasonStatistics', (league) => ({ Penalties: seasonPenalties(league) })),
  type('DeepRatingsSeason', (league) => ({
    DeepRatings: {
      ...standings(league),
      Drivers: league.drivers.map(({ fields }) => ({ ...fields, [UNDOCUMENTED]: true })),
    },
  })),
  ...Object.entries(CAREERS).map(([name, root]) => type(name, (league) => ({ [name]: root(league) }))),
];

const BY_NAME = new Map<string | undefined, RenderType>(
  RENDER_TYPES.map((type) => [type.name.toLowerCase(), type]),
);

export function findRenderType(name: string | undefined): RenderType | undefined {
  return BY_NAME.get(name?.trim().toLowerCase());
}
