// Gives the names that a theme knows to the sample league's teams, drivers and tracks.
import { clamp } from '../../../../scene/box';
import { cycle, times } from '../entities';
import { leagueOf } from '../league';
import {
  INVENTED,
  LEAGUE_PLANS,
  NATIONS,
  type DriverEntry,
  type LeaguePlan,
  type TeamEntry,
  type TrackEntry,
} from '../roster';
import type { NameField } from './fields';
import type { FoundNames } from './tally';
import { Pool, type Lead } from './pool';

const { usual } = LEAGUE_PLANS;
/** Layouts count on a top ten, and on a calendar of some length. */
const FEWEST = { drivers: 10, teams: 2, rounds: 3 };

/** The fields that can give an entrant its name, the best first. */
const TEAM_NAMES = ['team', 'teamFullName', 'teamId'] as const;
const DRIVER_NAMES = ['driver', 'realName', 'handle', 'driverId', 'lastName'] as const;
const TRACK_NAMES = ['track', 'trackFullName', 'trackId', 'town', 'country'] as const;

/** The league shrinks towards the number of names, so that as few rows as possible go without their pictures. */
export function planWith(found: FoundNames): LeaguePlan {
  const pool = new Pool(found);
  const [teams, drivers, tracks] = [
    pool.needed(TEAM_NAMES),
    pool.needed(DRIVER_NAMES),
    pool.needed(TRACK_NAMES),
  ];
  const atLeast = (fewest: number, count: number): number => (count >= fewest ? count : Infinity);
  const grid = Math.min(2 * atLeast(FEWEST.teams, teams), atLeast(FEWEST.drivers, drivers) & ~1 || Infinity);
  const known = INVENTED.tracks.map((base) => ({
    base,
    lead: pool.takeAlike(TRACK_NAMES, [base.name, base.fullName, base.town, NATIONS[base.nation]]),
    isKnown: true,
  }));
  // The sample knows the country of its own circuits only, so where those are enough it takes no others.
  const placed = tracks > 0 ? known.filter(({ lead }) => lead).length : 0;
  const rounds = Math.min(usual.rounds, atLeast(FEWEST.rounds, tracks), atLeast(usual.rounds / 2, placed));
  const sized = {
    ...usual,
    label: 'The theme’s own names',
    drivers: clamp(grid, FEWEST.drivers, usual.drivers),
    rounds,
    roundsRun: Math.ceil((rounds * usual.roundsRun) / usual.rounds),
  };
  const teamCount = Math.min(sized.drivers / 2, atLeast(FEWEST.teams, teams));
  const isShort = (fields: readonly NameField[], count: number): boolean =>
    pool.lead(fields) !== undefined && pool.count(fields) < count;
  const seats =
    isShort(TEAM_NAMES, teamCount) || isShort(DRIVER_NAMES, sized.drivers)
      ? byProminence(sized)
      : times(sized.drivers, (index) => index);

  const cast = INVENTED.teams.slice(0, teamCount);
  for (const index of new Set(seats.map((seat) => (seat >> 1) % teamCount)))
    cast[index] = team(cycle(cast, index), pool);
  const seated = INVENTED.drivers.slice(0, sized.drivers);
  for (const index of seats) seated[index] = driver(cycle(seated, index), cycle(cast, index >> 1), pool);
  const reserves = INVENTED.reserves.map((entry) => driver(entry, undefined, pool));
  return {
    ...sized,
    roster: { teams: cast, drivers: seated, reserves, tracks: calendar(sized, known, pool) },
  };
}

/** Seats by their best place in the last race, its qualifying or the standings, where portraits are shown first. */
function byProminence(plan: LeaguePlan): number[] {
  const { seats, latest, drivers } = leagueOf(plan);
  const orders = [
    latest.race?.results.map(({ seat }) => seat),
    drivers.map(({ entrant }) => entrant[0]),
    latest.qualifying?.results.map(({ seat }) => seat),
  ];
  const ranked = seats.flatMap((_, place) =>
    orders.map((order) => seats.findIndex((seat) => seat === order?.[place])),
  );
  return [...new Set(ranked)];
}

function team(invented: TeamEntry, pool: Pool): TeamEntry {
  const lead = pool.takeLead(TEAM_NAMES);
  const name = lead?.shown ?? invented.name;
  const own = (field: NameField): string | undefined =>
    field === pool.lead(TEAM_NAMES) ? lead?.text : pool.take(field, [name], !lead);
  return {
    ...invented,
    name: own('team') ?? name,
    fullName: own('teamFullName') ?? (lead && name),
    id: own('teamId'),
    abbreviation: own('abbreviation'),
    maker: own('maker') ?? invented.maker,
    car: own('car'),
    carClass: own('carClass'),
    main: lead?.color ?? invented.main,
    // Themes are drawn up for the app's own teams, whose second colour is white in its pictures.
    second: lead ? 'FFFFFF' : invented.second,
  };
}

function driver(
  invented: DriverEntry,
  { name: teamName = '' }: Partial<TeamEntry> = {},
  pool: Pool,
): DriverEntry {
  const lead = pool.takeLead(DRIVER_NAMES, teamName);
  const whole = lead?.field === 'lastName' ? `${invented.first} ${lead.shown}` : lead?.shown;
  const [first = '', ...rest] = whole?.split(' ') ?? [invented.first, invented.last];
  const own = (field: NameField): string | undefined =>
    field === pool.lead(DRIVER_NAMES)
      ? lead?.text
      : pool.take(field, [whole ?? '', teamName], false, field === 'number');
  const number = own('number');
  return {
    ...invented,
    first,
    last: own('lastName') ?? (rest.join(' ') || first),
    name: own('driver') ?? whole,
    realName: own('realName'),
    handle: own('handle'),
    id: own('driverId'),
    number: number === undefined ? undefined : Number(number),
  };
}

interface Stop {
  base: TrackEntry;
  lead: Lead | undefined;
  /** The theme's name is that of the sample's circuit. */
  isKnown: boolean;
}

function calendar({ rounds, roundsRun }: LeaguePlan, known: readonly Stop[], pool: Pool): TrackEntry[] {
  let room = rounds - known.filter(({ lead }) => lead).length;
  const stops = known
    .filter(({ lead }) => lead ?? room-- > 0)
    .map((stop) => (stop.lead ? stop : { ...stop, lead: pool.takeLead(TRACK_NAMES), isKnown: false }));
  // Most layouts show only the last round run, so that is the track which the theme serves best.
  const latest = roundsRun - 1;
  const uses = stops.map(({ lead, isKnown }) => (lead ? lead.uses + Number(isKnown) / 2 : 0));
  const best = uses[latest] === Math.max(...uses) ? latest : uses.indexOf(Math.max(...uses));
  stops.splice(latest, 0, ...stops.splice(best, 1));

  return stops.map(({ base, lead, isKnown }) => {
    const renamed = isKnown || lead?.field === 'country' ? undefined : lead?.shown;
    const own = (field: NameField): string | undefined =>
      field === pool.lead(TRACK_NAMES)
        ? lead?.text
        : pool.take(field, renamed ? [renamed] : [base.name, base.town, NATIONS[base.nation]], false);
    return {
      ...base,
      name: own('track') ?? renamed ?? base.name,
      fullName: own('trackFullName') ?? renamed ?? base.fullName,
      id: own('trackId'),
      town: own('town') ?? renamed ?? base.town,
      country: own('country'),
    };
  });
}
