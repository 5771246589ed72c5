// The render types of the app's later releases. Only their top-level fields are documented.
import { isList, type Fields } from '../language/value';
import { cycle, numbered, times, UNDOCUMENTED } from './entities';
import type { League } from './league';
import type { Standing } from './standings';

function career({ fields }: Standing, league: League): Fields {
  return {
    ...fields,
    ...span(league),
    TotalPoints: fields.Points,
    Wins: fields.CountP1,
    Podiums: fields.CountTop3,
    Poles: fields.CountQualP1,
    Tracks: league.rounds.map(({ event }) => visits(event, league)),
  };
}

function span({ season }: League): Fields {
  const seasons = [{ [UNDOCUMENTED]: true, ...season, Season: season }];
  return { [UNDOCUMENTED]: true, MultiSeasonName: 'All seasons', SeasonsCount: 1, Seasons: seasons };
}

function visits(event: Fields, league: League): Fields {
  return {
    ...span(league),
    Track: event.Track,
    TotalEvents: 1,
    TotalRaces: isList(event.Races) ? event.Races.length : 0,
    TotalQualifications: isList(event.Quals) ? event.Quals.length : 0,
    FirstVisitDate: event.Date,
    LastVisitDate: event.Date,
    RaceDetails: {},
    QualDetails: {},
    RecordsDetails: {},
  };
}

function listed(league: League, name: string, items: readonly Fields[]): Fields {
  return { ...span(league), [name]: items, [`${name}Count`]: items.length };
}

function teammates({ teams, drivers, season }: League): Fields {
  const { entrant, fields } = cycle(teams, 0);
  const own = drivers.filter((driver) => driver.entrant.some((seat) => entrant.includes(seat)));
  const padded = times(4, (index) => ({
    [UNDOCUMENTED]: true,
    ...own[index]?.fields,
    IsExist: index < own.length,
  }));
  return {
    Team: fields.Team,
    SeasonProgressPercent: season.SeasonProgressPercent,
    Drivers: padded,
    ...numbered('Driver', 4, (index) => padded[index], 1),
  };
}

const teamCareers = (league: League): Fields =>
  listed(
    league,
    'Teams',
    league.teams.map((team) => career(team, league)),
  );

/** Each has one root, named after the type. */
export const CAREERS: Readonly<Record<string, (league: League) => Fields>> = {
  Teammates: teammates,
  DriverStatistics: (league) => career(cycle(league.drivers, 0), league),
  TeamStatistics: (league) => career(cycle(league.teams, 0), league),
  TrackStatistics: (league) => visits(league.latest.event, league),
  DriversStatistics: (league) =>
    listed(
      league,
      'Drivers',
      league.drivers.map((driver) => career(driver, league)),
    ),
  TeamsStatistics: teamCareers,
  TeamStandingsMultiseason: teamCareers,
  TracksStatistics: (league) =>
    listed(
      league,
      'Tracks',
      league.rounds.map(({ event }) => visits(event, league)),
    ),
};
