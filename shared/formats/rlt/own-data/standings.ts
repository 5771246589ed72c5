// The standings and line-ups of the designer's league. A driver may change teams, and a table may state the totals.
import { grouped } from '../../../tables/tables';
import type { Seat } from '../data/entities';
import type { League } from '../data/league';
import type { Round, Session } from '../data/sessions';
import { driverStandings, teamStandings, type Standing, type Stated } from '../data/standings';
import type { Fields } from '../language/value';
import { numberIn } from './columns';
import { NONE, orNull, type Entrants } from './entrants';
import type { OwnRound } from './rounds';
import type { OwnResult, OwnSession } from './sessions';

/** The rounds as one kind of standings counts them. */
function counted(rounds: readonly OwnRound[], change: (result: OwnResult) => Partial<OwnResult>): Round[] {
  return rounds.map(({ event, race, qualifying, sessions, minorRaces }) => {
    const recounted = ({ results, fields }: OwnSession): Session => ({
      fields,
      results: results.map((each) => ({ ...each, ...change(each) })),
    });
    return {
      event,
      race: race && recounted(race),
      qualifying: qualifying && recounted(qualifying),
      minorRaces: sessions.filter((session) => minorRaces?.includes(session)).map(recounted),
    };
  });
}

export function standingsOf(
  entrants: Entrants,
  rounds: readonly OwnRound[],
): Pick<League, 'seats' | 'reserves' | 'drivers' | 'teams'> {
  const seats = new Map(
    Array.from(entrants.drivers.values(), (driver) => [driver.fields, entrants.ownSeat(driver)]),
  );
  const rows = new Map(
    [...entrants.drivers.values(), ...entrants.teams.values()].map(({ fields, row }) => [fields, row]),
  );
  const stated = (of: Fields | undefined): Stated => {
    const { standing, total, change } = (of && rows.get(of)) ?? {};
    return { position: numberIn(standing), score: numberIn(total), jump: numberIn(change) };
  };
  // Of two with the same points, the one with the better results is ahead.
  const places = grouped(
    rounds
      .flatMap(({ race, qualifying }) => (race ?? qualifying)?.results ?? [])
      .sort((a, b) => a.position - b.position),
    ({ seat }) => seat.driver,
  );
  const byResults = (a: Seat, b: Seat): number => {
    const [first = [], second = []] = [a, b].map(({ driver }) => places.get(driver));
    const gaps = [...first, ...second].map(
      (_, index) => (first[index]?.position ?? 1e6) - (second[index]?.position ?? 1e6),
    );
    return gaps.find(Boolean) ?? 0;
  };
  const isReserve = ({ driver }: Seat): boolean => driver.DriverStatus === 'Reserve';
  const listed = [...seats.values()].filter(
    (seat) => !isReserve(seat) || places.has(seat.driver) || stated(seat.driver).score !== undefined,
  );

  const drivers = driverStandings(
    listed.sort(byResults),
    counted(rounds, ({ seat }) => ({ seat: seats.get(seat.driver) ?? seat })),
    ([seat]) => stated(seat?.driver),
  ).map((standing): Standing => {
    const { team = NONE, car = NONE, driver = NONE } = standing.entrant[0] ?? {};
    const own = {
      Team: orNull(team),
      Car: orNull(car),
      DriverStatus: driver.DriverStatus,
      IsReserve: driver.DriverStatus === 'Reserve',
    };
    return { ...standing, fields: { ...standing.fields, ...own } };
  });
  const taken = entrants.seats.filter(({ team }) => team !== NONE).sort(byResults);
  const driverless = Array.from(entrants.teams.values(), ({ fields }) => fields)
    .filter((team) => !taken.some((seat) => seat.team === team))
    .map((team) => ({ team, driver: NONE, car: NONE, place: 0 }));
  const teams = teamStandings(
    [...taken, ...driverless],
    counted(rounds, ({ row, score }) => ({ score: numberIn(row.teamPoints) ?? score })),
    drivers,
    ([seat]) => stated(seat?.team),
  );
  const rank = ({ team }: Seat): number => Number(team.Position ?? 1e6);
  return {
    drivers,
    teams,
    seats: [...seats.values()]
      .filter((seat) => !isReserve(seat))
      .sort((a, b) => rank(a) - rank(b) || a.place - b.place),
    reserves: [...seats.values()].filter(isReserve).map(({ driver }) => driver),
  };
}
