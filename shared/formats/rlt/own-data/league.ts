// The designer's tables as a whole season, from which every render type takes its part.
import { grouped, nameKey, requireWithinLimits } from '../../../tables/tables';
import type { Row, Tables } from '../../contract/tables';
import { named } from '../data/entities';
import type { League } from '../data/league';
import { LEAGUE_PLANS } from '../data/roster';
import type { Fields } from '../language/value';
import { blankOf } from './blanks';
import { numberIn, TABLES, tidied } from './columns';
import { colorsOf, Entrants, NONE } from './entrants';
import { kindOf, roundOf } from './merge';
import { roundFrom, type OwnRound } from './rounds';
import { standingsOf } from './standings';

export interface OwnLeague extends League {
  rounds: readonly OwnRound[];
  latest: OwnRound;
  entrants: Entrants;
}

function seasonOf(row: Row, { plan, seats, rounds, drivers, teams }: Omit<OwnLeague, 'season'>): Fields {
  const { name = '', season = '', logo = '' } = row;
  const category = {
    ...blankOf('category'),
    ...named('Other', row.category ?? ''),
    ...colorsOf(row),
    ShortName: row.category ?? '',
  };
  const progress = plan.rounds && Math.round((100 * plan.roundsRun) / plan.rounds);
  const leader = plan.roundsRun > 0 ? drivers[0]?.entrant[0]?.driver : undefined;
  return {
    ...blankOf('season'),
    ...named('Season', season),
    ...colorsOf(row),
    FullName: season,
    LeagueInfo: { LeagueName: name, LeagueFullName: name, LeagueShortName: name, LeagueLogo: logo },
    Championship: {
      ...blankOf('championship'),
      ...named('Championship', row.championship ?? ''),
      Teams: teams.map(({ fields }) => fields.Team),
      Tracks: rounds.map(({ event }) => event.Track),
    },
    MainLeagueCategory: category,
    LeagueCategories: row.category === undefined ? [] : [category],
    CompletedStatus: progress === 100 ? 'Completed' : 'InFuture',
    LineupsBasedType: /^car/i.test(row.lineups ?? '') ? 'Cars' : 'Teams',
    GridSize: seats.length,
    SeatsPerTeam: Math.max(0, ...seats.map(({ team, place }) => (team === NONE ? 0 : place))),
    SeasonProgressPercent: progress,
    SeasonProgressPercentString: `${progress}%`,
    SeasonLeader: leader,
    SeasonLeaderString: leader?.Name ?? '',
    SeasonCurrentNumberEvent: plan.roundsRun,
    SeasonCurrentNumberEventExcludingNonChampionship: plan.roundsRun,
    SeasonOverallNumberEvents: plan.rounds,
    SeasonOverallNumberEventsExcludingNonChampionship: plan.rounds,
    IsProFeaturesEnabled: true,
    IsStandingsShowAllLineups: true,
    IsStandingsShowReserves: true,
    IsEventDateOnly: rounds.every(
      ({ event }) => typeof event.Date === 'string' && !/T(?!00:00)/.test(event.Date),
    ),
  };
}

const leagues = new WeakMap<Tables, OwnLeague>();

/** Throws past a limit. */
export function ownLeagueOf(tables: Tables): OwnLeague {
  const known = leagues.get(tables);
  if (known) return known;
  const tidy = Object.fromEntries(TABLES.map((table) => [table.id, tidied(table, tables[table.id] ?? [])]));
  const { drivers = [], teams = [], calendar = [], league: [about = {}] = [] } = tidy;
  const [results = [], penalties = []] = [tidy.results, tidy.penalties].map((rows) =>
    rows?.filter(({ driver }) => driver),
  );
  const [resultsOf, penaltiesOf] = [grouped(results, roundOf), grouped(penalties, roundOf)];
  const listed = new Map(
    calendar.flatMap((row, index) =>
      Object.keys(row).length > 0 ? [[row.round ? roundOf(row) : index + 1, row] as const] : [],
    ),
  );
  const numbers = [...new Set([...listed.keys(), ...resultsOf.keys(), ...penaltiesOf.keys()])].sort(
    (a, b) => a - b,
  );
  // Results may name drivers, teams and rounds that their own tables lack.
  const distinct = (column: string): Row[] =>
    [...grouped(results, (row) => nameKey(row[column])).keys()].map(() => ({}));
  requireWithinLimits(
    { drivers: distinct('driver'), teams: distinct('team'), calendar: numbers.map(() => ({})) },
    TABLES,
  );
  requireWithinLimits(tidy, TABLES);

  const entrants = new Entrants(drivers, teams);
  const raced = results.filter((row) => kindOf(row) === 'Race' || kindOf(row) === 'Sprint').map(roundOf);
  const roundsRun = Math.max(numberIn(about.roundsRun) ?? 0, ...raced);
  const roundAt = (number: number): OwnRound =>
    roundFrom(
      {
        number,
        row: listed.get(number) ?? {},
        results: resultsOf.get(number) ?? [],
        penalties: penaltiesOf.get(number) ?? [],
        isRun: number > 0 && number <= roundsRun,
      },
      entrants,
    );
  const rounds = numbers.map(roundAt);
  const parts = {
    ...standingsOf(entrants, rounds),
    plan: { ...LEAGUE_PLANS.empty, rounds: Math.max(numberIn(about.rounds) ?? 0, ...numbers), roundsRun },
    entrants,
    rounds,
    latest:
      rounds.filter(({ race }) => race).at(-1) ??
      rounds.filter(({ sessions }) => sessions.length > 0).at(-1) ??
      rounds[0] ??
      roundAt(0),
  };
  const league = { ...parts, season: seasonOf(about, parts) };
  leagues.set(tables, league);
  return league;
}
