// The app's JSON export, as the tables that a CSV file fills too.
import { isJsonObject, type JsonValue } from '../../../document/json-value';
import { StudioError } from '../../../errors';
import { rowOf } from '../../../tables/tables';
import { quote } from '../../../wording';
import type { Row, Tables } from '../../contract/tables';
import { Part } from './export-part';
import { sessionKind } from './racing';

const FORMAT_VERSION = 1;
const BODIES = ['session', 'sessions', 'seasonStatistics', 'multiSeasonStatistics'];

/** Data that is laid over the sample has the layouts' own names, and no such block. */
export function isExport(json: JsonValue | undefined): boolean {
  if (!isJsonObject(json)) return false;
  const metadata = new Part(json, '').at('metadata');
  return (
    isJsonObject(metadata.value) && ['exportType', 'sourceApplication'].some((key) => metadata.at(key).exists)
  );
}

type Rows = Record<'results' | 'drivers' | 'teams' | 'calendar' | 'penalties' | 'league', Row[]>;

export function readExport(json: JsonValue | undefined, name: string): Tables {
  const refusal = (cause: string): StudioError => new StudioError('data/export', `${name} ${cause}.`);
  if (!isExport(json))
    throw refusal('is no export of Racing League Tools: it has no metadata with an exportType');
  const root = new Part(json, `${name}: `);
  const version = root.text('metadata.formatVersion');
  if (Number(version) > FORMAT_VERSION)
    throw refusal(
      `has the format version ${version}, and this studio reads ${FORMAT_VERSION}. Update the studio`,
    );
  const body = BODIES.find((key) => root.at(key).exists);
  if (body === 'multiSeasonStatistics')
    throw refusal(
      'is a multi-season export, which holds no results. Export a session, an event or the season’s statistics',
    );
  if (!body)
    throw refusal(
      `is an export of the type ${quote(root.text('metadata.exportType'))} with no sessions and no standings in it`,
    );

  const league = rowOf({
    name: root.text('metadata.leagueName'),
    season: root.text('season.seasonName'),
    championship: root.text('season.championshipName'),
    rounds: root.count('season.totalRounds'),
    roundsRun: root.count('season.completedRounds'),
    lineups: root.text('season.lineupsBasedOn'),
  });
  const rows: Rows = { league: [league], results: [], drivers: [], teams: [], calendar: [], penalties: [] };
  if (body === 'seasonStatistics') addSeason(rows, root);
  else addEvent(rows, root.at('event'), body === 'session' ? [root.at(body)] : root.list(body));
  return rows;
}

function driverRow(entry: Part): Row {
  const info = entry.at('driverInfo');
  const same = [
    'nationality',
    'realName',
    'shortName',
    'platform',
    'badge',
    'description',
    'discord',
    'steam',
  ];
  return rowOf({
    name: entry.required('driverName'),
    team: entry.text('team.name', 'teamName'),
    number: info.text('raceNumber'),
    reserve: /^reserve$/i.test(entry.text('seatType')) ? 'yes' : '',
    ...Object.fromEntries(same.map((key) => [key, info.text(key)])),
  });
}

function teamRow(name: string, info: Part, car: Row): Row {
  return rowOf({
    name,
    color: info.text('primaryColor'),
    secondColor: info.text('secondaryColor'),
    thirdColor: info.text('tertiaryColor'),
    country: info.text('country'),
    fullName: info.text('fullName'),
    shortName: info.text('abbreviation'),
    badge: info.text('badge'),
    id: info.text('uniqueId'),
    car: info.text('car'),
    ...rowOf(car),
  });
}

/** The type has a cell only where the name does not say it. */
function sessionCells(name: string, type: string): Row {
  return rowOf({ session: name || type, type: sessionKind(name || type) === type ? '' : type });
}

function addEvent(rows: Rows, event: Part, sessions: readonly Part[]): void {
  const round = event.count('round');
  rows.calendar.push(
    rowOf({
      round,
      track: event.text('track.trackName'),
      country: event.text('track.country'),
      date: event.text('eventDate') || sessions[0]?.text('sessionInfo.sessionDate'),
      turns: event.count('track.turnsCount'),
    }),
  );
  const names: string[] = [];
  for (const session of sessions) {
    const kind = sessionKind(session.text('sessionInfo.sessionType'));
    const isMajor = session.text('raceDetails.isMajorRace').toLowerCase();
    const raceType = session.text('sessionInfo.raceType', 'raceDetails.raceType');
    const isMinor = isMajor === 'false' || (isMajor === '' && sessionKind(raceType) === 'Sprint');
    const type = kind === 'Race' && isMinor ? 'Sprint' : kind;
    const caption = session.text('sessionInfo.sessionCaption') || type;
    const twins = names.filter((name) => name === caption).length;
    names.push(caption);
    const place: Row = { round, ...sessionCells(twins > 0 ? `${caption} ${twins + 1}` : caption, type) };
    for (const entry of session.list('drivers')) {
      const car = { car: entry.text('car.carName'), maker: entry.text('car.manufacturer') };
      rows.drivers.push(driverRow(entry));
      rows.teams.push(teamRow(entry.text('team.name'), entry.at('team'), car));
      rows.results.push(rowOf({ ...place, ...resultCells(entry, session.at('fastestLap')) }));
      rows.penalties.push(...penaltyRows(entry, { round, session: place.session }));
    }
  }
}

function resultCells(entry: Part, fastest: Part): Row {
  const driver = entry.required('driverName');
  const best = fastest.text('driverName') === driver ? fastest : new Part(undefined, '');
  const laps = entry.list('laps');
  const bestLap = laps.find((lap) => lap.tick('isPersonalBest'));
  const joined = (texts: string[]): string =>
    texts.some(Boolean) ? texts.map((text) => text || '-').join(' ') : '';
  const ratings = ['pace', 'consistency', 'attack', 'defense'].map(
    (id) => [id, entry.text(`ratings.${id}.rating`)] as const,
  );
  return {
    position: entry.count('position', 'classificationPosition'),
    driver,
    team: entry.text('team.name'),
    time: entry.time('totalTime'),
    points: entry.number('driverPoints'),
    gap: entry.gap('gap'),
    interval: entry.gap('interval'),
    status: entry.text('status'),
    grid: entry.count('gridPosition'),
    laps: entry.count('lapsCompleted'),
    bestLap: entry.time('fastestLapTime') || best.time('lapTime'),
    bestLapNumber: entry.count('fastestLapNumber') || best.count('lapNumber'),
    tyres: entry.text('fastestLapTyreCompound') || best.text('tyreCompound'),
    hasFastestLap: best.exists ? 'yes' : '',
    stints: entry
      .list('stints')
      .map((stint) => `${stint.text('tyreCompound')} ${stint.text('lapsCount')}`)
      .join(', '),
    car: entry.text('car.carName'),
    class: entry.text('classInfo.name'),
    teamPoints: entry.number('teamPoints'),
    gameSeconds: entry.count('penalties.inGamePenaltySeconds'),
    penaltySeconds: entry.count('penalties.stewardPenaltySeconds'),
    gamePlaces: entry.count('penalties.inGamePenaltyPositions'),
    penaltyPlaces: entry.count('penalties.stewardPenaltyPositions'),
    penaltyPoints: entry.count('penalties.totalPenaltyPoints'),
    overtakes: entry.text('topBattles.overtakes', 'ratings.attack.overtakes'),
    placesLost: entry.text('topBattles.positionsLost'),
    topSpeed: entry.count('raceDetails.maxSpeed', 'qualDetails.maxSpeed'),
    ...Object.fromEntries(ratings),
    sectors: joined([1, 2, 3].map((sector) => bestLap?.time(`sector${sector}Time`) ?? '')),
    lapTimes: joined(laps.map((lap) => lap.time('lapTime'))),
    lapPositions: joined(laps.map((lap) => lap.count('positionAfterLap'))),
  };
}

function penaltyRows(entry: Part, place: Readonly<Record<string, string | undefined>>): Row[] {
  return ['stewardPenalties', 'inGamePenalties'].flatMap((list) =>
    entry.list(`penalties.${list}`).map((item) =>
      rowOf({
        ...place,
        driver: entry.text('driverName'),
        offense: item.text('offense'),
        verdict: item.text('action'),
        seconds: item.count('penaltySeconds'),
        points: item.count('penaltyPoints'),
        places: item.count('penaltyPositions'),
        lap: item.count('lapNumber'),
        details: item.text('description'),
        isInGame: list === 'inGamePenalties' ? 'yes' : '',
      }),
    ),
  );
}

function addSeason(rows: Rows, root: Part): void {
  const statistics = root.at('seasonStatistics');
  const stated = (entry: Part): Row =>
    rowOf({
      standing: entry.count('position'),
      total: entry.number('points'),
      change: entry.number('positionChange'),
    });
  const results: Row[] = [];
  for (const entry of statistics.list('driverStandings')) {
    const [driver, team] = [entry.required('driverName'), entry.text('teamName')];
    rows.drivers.push({ ...driverRow(entry), ...stated(entry) });
    rows.teams.push(teamRow(team, entry.at('teamInfo'), { car: entry.text('carName') }));
    for (const event of entry.list('events')) {
      const [round, track, title] = [
        event.required('roundNumber'),
        event.text('trackName', 'eventName'),
        event.text('eventName'),
      ];
      rows.calendar.push(
        rowOf({ round, track, date: event.text('eventDate'), title: title === track ? '' : title }),
      );
      const row = (result: Part, type: string): Row =>
        rowOf({
          round,
          ...sessionCells(result.text('sessionName'), type),
          position: result.count('position'),
          driver,
          team,
          points: result.number('pointsEarned'),
          status: result.text('status'),
          grid: result.count('gridPosition'),
          hasFastestLap: result.tick('isFastestLap'),
          class: entry.text('classInfo.name'),
        });
      const typeOf = (race: Part): string =>
        sessionKind(race.text('sessionName')) === 'Sprint' ? 'Sprint' : 'Race';
      results.push(
        ...event.list('qualifications').map((each) => row(each, 'Qualifying')),
        ...event.list('races').map((each) => row(each, typeOf(each))),
      );
    }
  }
  // A session that a driver missed is listed too, with nothing in it.
  const taken = results.filter((row) => row.position ?? row.status ?? Number(row.points));
  const sessions = [...new Set(taken.map(({ session }) => session))];
  const order = ({ round, session, position }: Row): number[] => [
    Number(round),
    sessions.indexOf(session),
    Number(position ?? 1e6),
  ];
  rows.results = taken.sort((a, b) =>
    order(a).reduce((first, value, at) => first || value - (order(b)[at] ?? 0), 0),
  );

  for (const entry of statistics.list('teamStandings'))
    rows.teams.push({ ...teamRow(entry.required('teamName'), entry.at('teamInfo'), {}), ...stated(entry) });
  const next = String(Number(root.text('season.completedRounds')) + 1);
  const track = statistics.text('status.nextRoundName');
  if (track)
    rows.calendar.unshift(rowOf({ round: next, track, date: statistics.text('status.nextRoundDate') }));
}
