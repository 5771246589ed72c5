// Every field that the app gives an object, with nothing in it. Themes compare counts with 0, so none may be absent.
import { points } from '../data/entities';
import { leagueOf } from '../data/league';
import { penalties } from '../data/penalties';
import { LEAGUE_PLANS } from '../data/roster';
import { isFields, isList, type Fields, type Value } from '../language/value';

function emptied(value: Value): Value {
  if (isList(value)) return [];
  if (isFields(value)) return 'FloatValue' in value ? points(0) : null;
  return typeof value === 'string'
    ? ''
    : typeof value === 'number'
      ? 0
      : typeof value === 'boolean'
        ? false
        : null;
}

function blank(sample: Value): Fields {
  return Object.fromEntries(
    Object.entries(isFields(sample) ? sample : {}).map(([name, value]) => [name, emptied(value)]),
  );
}

type Kind =
  | 'season'
  | 'category'
  | 'championship'
  | 'event'
  | 'track'
  | 'session'
  | 'result'
  | 'driver'
  | 'team'
  | 'car'
  | 'penalty'
  | 'nation';

let blanks: Record<Kind, Fields> | undefined;

/** The sample fills every field, so it is the one list of them. */
export function blankOf(kind: Kind): Fields {
  if (!blanks) {
    const league = leagueOf(LEAGUE_PLANS.empty);
    const { season, latest, seats } = league;
    const [penalty] = penalties(league);
    blanks = {
      season: blank(season),
      category: blank(season.MainLeagueCategory),
      championship: blank(season.Championship),
      event: blank(latest.event),
      track: blank(latest.event.Track),
      session: blank(latest.race?.fields),
      result: blank(latest.race?.results[0]?.fields),
      driver: blank(seats[0]?.driver),
      nation: blank(seats[0]?.driver.Nationality),
      team: blank(seats[0]?.team),
      car: blank(seats[0]?.car),
      penalty: blank(penalty),
    };
  }
  return blanks[kind];
}
