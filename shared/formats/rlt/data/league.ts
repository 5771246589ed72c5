import type { Fields } from '../language/value';
import { artPath } from './art';
import { colors, cycle, named, RACING_CLASS, reserves, seats, YEAR, type Seat } from './entities';
import type { LeaguePlan } from './roster';
import { rounds, type Round } from './sessions';
import { driverStandings, teamStandings, type Standing } from './standings';

/** A whole invented season, from which every render type takes its part. */
export interface League {
  plan: LeaguePlan;
  season: Fields;
  seats: readonly Seat[];
  reserves: readonly Fields[];
  rounds: readonly Round[];
  /** The last one run. */
  latest: Round;
  drivers: readonly Standing[];
  teams: readonly Standing[];
}

const leagues = new WeakMap<LeaguePlan, League>();

export function leagueOf(plan: LeaguePlan): League {
  const known = leagues.get(plan);
  if (known) return known;
  const grid = seats(plan);
  const calendar = rounds(plan, grid);
  const drivers = driverStandings(grid, calendar);
  const parts = {
    plan,
    seats: grid,
    reserves: reserves(plan),
    rounds: calendar,
    latest: cycle(calendar, plan.roundsRun - 1),
    drivers,
    teams: teamStandings(grid, calendar, drivers),
  };
  const league = { ...parts, season: seasonOf(parts) };
  leagues.set(plan, league);
  return league;
}

function seasonOf({ plan, seats: grid, rounds: calendar, drivers, teams }: Omit<League, 'season'>): Fields {
  const name = plan.hasLongNames ? 'Imaginary International Racing League' : 'Daydream League';
  const logo = plan.isBare ? '' : artPath('crest', 7, ['E5383B', 'FFFFFF']);
  const category = {
    ...named('Other', plan.isBare ? '<no category>' : 'Tier 1'),
    ...colors('E5383B'),
    ShortName: plan.isBare ? '' : 'T1',
    DriversCount: grid.length,
    SeasonsCount: 4,
  };
  const preset = {
    Name: 'Weekend',
    IsPrimary: true,
    Sessions: ['Qualification', 'Race'].map((type) => ({
      SessionType: type,
      RaceType: 'Main',
      QualificationType: 'Regular',
    })),
  };
  const format = {
    EventFormat: { Presets: [preset], PrimaryPreset: preset },
    MulticlassConfiguration: { RacingClasses: [RACING_CLASS] },
    IsHaveMulticlassConfiguration: plan.hasLongNames,
  };
  const progress = Math.round((100 * plan.roundsRun) / plan.rounds);
  const leader = drivers[0]?.entrant[0]?.driver;
  return {
    ...named('Season', 'Season 4', logo),
    ...colors('E5383B'),
    ...format,
    FullName: `${name} ${YEAR}`,
    LeagueInfo: {
      LeagueName: name,
      LeagueFullName: name,
      LeagueShortName: name.replace(/[a-z ]/g, ''),
      LeagueLogo: logo,
    },
    Championship: {
      ...named('Championship', 'Daydream Series', logo),
      ...format,
      Teams: teams.map(({ fields }) => fields.Team),
      Cars: teams.map(({ entrant }) => entrant[0]?.car),
      Games: [named('Game', 'Pretend Racer')],
      Tracks: calendar.map(({ event }) => event.Track),
      IsFastestLapPointsOnlyForScored: false,
      IsMinorRacesEqualsMajor: false,
    },
    MainLeagueCategory: category,
    LeagueCategories: [category],
    CompletedStatus: progress === 100 ? 'Completed' : 'InFuture',
    LineupsBasedType: 'Teams',
    GridSize: grid.length,
    SeatsPerTeam: 2,
    DefaultEventStartTime: '19:30',
    SeasonProgressPercent: progress,
    SeasonProgressPercentString: `${progress}%`,
    SeasonLeader: leader,
    SeasonLeaderString: leader?.Name,
    SeasonCurrentNumberEvent: plan.roundsRun,
    SeasonCurrentNumberEventExcludingNonChampionship: plan.roundsRun,
    SeasonOverallNumberEvents: plan.rounds,
    SeasonOverallNumberEventsExcludingNonChampionship: plan.rounds,
    IsSeparateReservesAtStandings: false,
    IsShowTimesInsteadGapInQual: false,
    IsProFeaturesEnabled: true,
    IsStandingsShowAllLineups: true,
    IsStandingsShowArchiveDrivers: false,
    IsStandingsShowReserves: true,
    IsEventDateOnly: false,
    IsSessionDateOnly: false,
  };
}
