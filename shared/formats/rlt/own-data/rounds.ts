// A round of the designer's league: its event, and the sessions that its results fall into.
import { grouped, nameKey } from '../../../tables/tables';
import type { Row } from '../../contract/tables';
import type { Round } from '../data/sessions';
import { blankOf } from './blanks';
import { trackOf, type Entrants } from './entrants';
import { kindOf, sessionNameOf } from './merge';
import type { SessionKind } from './racing';
import { sessionOf, type OwnSession, type SessionSource } from './sessions';

export interface OwnRound extends Round {
  number: number;
  sessions: readonly OwnSession[];
  /** Each with the session that it is of, if that has results. */
  penalties: readonly { row: Row; session: OwnSession | undefined }[];
  race?: OwnSession;
  qualifying?: OwnSession;
  /** One with no drivers, so that a layout's heading still names the track. */
  vacant(kind: SessionKind): OwnSession;
}

interface RoundRows {
  number: number;
  row: Row;
  results: readonly Row[];
  penalties: readonly Row[];
  isRun: boolean;
}

export function roundFrom(
  { number, row, results, penalties, isRun }: RoundRows,
  entrants: Entrants,
): OwnRound {
  const track = trackOf(row);
  const date = row.date === undefined ? '' : `${`${row.date} 00:00`.slice(0, 16).replace(' ', 'T')}:00`;
  const groups = [...grouped(results, (each) => `${kindOf(each)} ${nameKey(sessionNameOf(each))}`).values()];
  const sources = groups.map((rows): SessionSource => {
    const [first = {}] = rows;
    return { name: sessionNameOf(first), kind: kindOf(first), rows, penalties: [], track, date };
  });
  const last = (...tests: ((source: SessionSource) => boolean)[]): SessionSource | undefined =>
    tests.map((test) => sources.filter(test).at(-1)).find(Boolean);
  const major = last(
    ({ kind }) => kind === 'Race',
    ({ kind }) => kind === 'Sprint',
  );
  const grid = last(
    ({ kind, name }) => kind === 'Qualifying' && !/sprint|^sq/i.test(name),
    ({ kind }) => kind === 'Qualifying',
  );
  const judged = penalties.map((penalty) => ({
    row: penalty,
    source: last(({ name }) => nameKey(name) === nameKey(penalty.session)) ?? major,
  }));
  const sessions = sources.map((source) => {
    const own = judged.filter((each) => each.source === source).map((each) => each.row);
    return sessionOf({ ...source, penalties: own }, entrants, source === major && source.kind === 'Race');
  });
  const made = (source: SessionSource | undefined): OwnSession | undefined =>
    source && sessions[sources.indexOf(source)];
  const ofKind = (...kinds: SessionKind[]): OwnSession[] =>
    sessions.filter(({ kind }) => kinds.includes(kind));
  const status = isRun ? 'Completed' : 'InFuture';
  const event = {
    ...blankOf('event'),
    Position: number,
    Name: row.title ?? track.Name,
    EventType: 'Regular',
    Date: date,
    DateLocal: date,
    DateGmt: date,
    Track: track,
    TrackName: track.Name,
    TrackCountryName: track.CountryName,
    EventStatus: status,
    CompletedStatus: status,
    IsChampionshipStatus: true,
    IsHaveSprintSessions: ofKind('Sprint').length > 0,
    Races: ofKind('Race', 'Sprint').map(({ fields }) => fields),
    Quals: ofKind('Qualifying').map(({ fields }) => fields),
    Practices: ofKind('Practice').map(({ fields }) => fields),
    WinnerString: made(major)?.results.find(({ position }) => position === 1)?.seat.driver.Name ?? '',
  };
  return {
    number,
    event,
    sessions,
    race: made(major),
    qualifying: made(grid),
    minorRaces: ofKind('Race', 'Sprint').filter((session) => session !== made(major)),
    penalties: judged.map((each) => ({ row: each.row, session: made(each.source) })),
    vacant: (kind) =>
      sessionOf({ name: kind, kind, rows: [], penalties: [], track, date }, entrants, kind === 'Race'),
  };
}
