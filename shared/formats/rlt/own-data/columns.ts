// The tables of a league, and the headings by which their columns are known in a file.
import { readColor, readDate, readNumber, readTick, readWhole } from '../../../tables/cells';
import type { Column, Row, Table } from '../../contract/tables';
import { readPlace, readPosition, readStatus, readTime } from './racing';

/** @param headings Parted by spaces. Those after a bar are vague. */
function column(id: string, label: string, headings = '', more: Partial<Column> = {}): Column {
  const [plain = [], vague] = headings.split('|').map((names) => names.split(' ').filter(Boolean));
  return { id, label, headings: [id, ...plain], vagueHeadings: vague, ...more };
}

const usual = (each: Column): Column => ({ ...each, isUsual: true });
const WHOLE = { read: readWhole, shows: 'number' } as const;
const NUMBER = { read: readNumber, shows: 'number' } as const;
const PLACE = { read: readPlace, shows: 'number' } as const;
const TIME = { read: readTime };
const COLOR = { read: readColor, shows: 'color' } as const;
const PICTURE = { shows: 'picture', isUsual: true } as const;

const DRIVER = 'driver drivername pilot pilote piloto pilota fahrer coureur kierowca пилот гонщик';
const PERSON =
  'name player playername racer competitor participant gamertag nickname fullname nom nombre nome';
const TEAM =
  'team teamname constructor constructors entrant equipe ecurie equipo escuderia scuderia squadra rennstall zespół команда';
const POSITION =
  'position pos place placing rank finish finishposition finishingposition finpos finalposition platz posicion posizione posicao plaats miejsce место позиция';
const POINTS = 'pts pt point score punkte puntos punti pontos punten punkty очки';
const TRACK = 'trackname circuit circuitname venue strecke circuito pista трасса';
const COUNTRY = 'nationality country nation nat flag land pays pais';
const NUMBER_HEADINGS = 'number racenumber carnumber carno drivernumber no nr num nummer numero startnummer';

const round = column('round', 'Round', 'rd rnd roundnumber roundno runde manche ronda этап', PLACE);
const session = column('session', 'Session', 'sessionname');
const driver = column('driver', 'Driver', `${DRIVER} | ${PERSON}`, { refersTo: 'drivers', isUsual: true });
const team = column('team', 'Team', TEAM, { refersTo: 'teams', isUsual: true });
const date = column('date', 'Date', 'eventdate racedate datum fecha data дата', { read: readDate });

/** Where these are empty, the standings follow from the results. */
const STATED = [
  column('standing', 'Standing', `| ${POSITION} # p`, PLACE),
  column('total', 'Season points', `totalpoints | points ${POINTS}`, NUMBER),
  column('change', 'Places gained', 'positionchange', NUMBER),
];
export const STATED_IDS = STATED.map(({ id }) => id);

/** A column of a results file that belongs to another table. */
function extra(table: string, id: string, label: string, headings: string, more?: Partial<Column>): Column {
  return column(`${table}.${id}`, label, headings, more);
}

const RESULTS: Table = {
  id: 'results',
  label: 'Results',
  noun: 'result',
  hint: 'A row for each driver of each session. The standings follow from them.',
  key: 'driver',
  marks: ['position', 'time', 'gap', 'points', 'status', 'bestLap', 'grid', 'q1'],
  mostRows: 10_000,
  columns: [
    { ...usual(round), isAsked: true },
    { ...usual(session), isAsked: true },
    usual(
      column('position', 'Position', `${POSITION} | p # result classification`, {
        ...PLACE,
        read: readPosition,
      }),
    ),
    driver,
    team,
    usual(
      column(
        'time',
        'Time',
        'totaltime racetime finishtime timegap timeretired zeit gesamtzeit temps tiempo tempo tijd czas время',
        TIME,
      ),
    ),
    usual(column('points', 'Points', `${POINTS} driverpoints pointsearned | totalpoints total`, NUMBER)),
    column('gap', 'Gap', 'gaptoleader diff difference delta behind abstand ruckstand ecart отставание', TIME),
    column('interval', 'Interval', 'int gaptoahead', TIME),
    column('status', 'Status', 'finishstatus state', { read: readStatus }),
    column(
      'grid',
      'Grid',
      'gridposition gridpos start startposition startingposition startpos startplatz',
      PLACE,
    ),
    column('laps', 'Laps', 'lapscompleted lapcount runden tours vueltas giri круги', WHOLE),
    usual(
      column(
        'bestLap',
        'Best lap',
        'best bestlaptime besttime fastestlap fastestlaptime laptime schnellsterunde | fl',
        TIME,
      ),
    ),
    column('bestLapNumber', 'Best lap’s number', 'fastestlapnumber onlap', WHOLE),
    column('tyres', 'Tyres', 'tyre tire tires compound fastestlaptyrecompound reifen'),
    column('hasFastestLap', 'Has the fastest lap', 'isfastestlap', { read: readTick }),
    column('stints', 'Stints', 'strategy'),
    column('stops', 'Stops', 'pits pitstops', WHOLE),
    ...[1, 2, 3].map((part) => column(`q${part}`, `Q${part}`, `q${part}time`, TIME)),
    column('type', 'Session type'),
    column('car', 'Car', 'carname vehicle auto fahrzeug'),
    column('class', 'Class', 'classname category klasse'),
    column('teamPoints', 'Team points', '', NUMBER),
    column('gameSeconds', 'Game penalty seconds', 'ingamepenaltyseconds', NUMBER),
    column('penaltySeconds', 'Penalty seconds', 'stewardpenaltyseconds timepenalty', NUMBER),
    column('gamePlaces', 'Game penalty places', 'ingamepenaltypositions', WHOLE),
    column('penaltyPlaces', 'Penalty places', 'stewardpenaltypositions', WHOLE),
    column('penaltyPoints', 'Penalty points', '', NUMBER),
    column('overtakes', 'Overtakes', '', WHOLE),
    column('placesLost', 'Places lost', 'positionslost', WHOLE),
    column('topSpeed', 'Top speed', 'maxspeed', NUMBER),
    ...['Pace', 'Consistency', 'Attack', 'Defense'].map((name) =>
      column(name.toLowerCase(), `${name} rating`, '', NUMBER),
    ),
    column('sectors', 'Best lap’s sectors'),
    column('lapTimes', 'Lap times'),
    column('lapPositions', 'Lap positions'),
  ],
  extras: [
    extra('drivers', 'nationality', 'Nationality', COUNTRY),
    extra('drivers', 'number', 'Number', `${NUMBER_HEADINGS} | #`, WHOLE),
    extra('drivers', 'realName', 'Real name', ''),
    extra('teams', 'color', 'Team colour', 'teamcolor color colour primarycolor farbe', COLOR),
    extra('calendar', 'track', 'Track', `${TRACK} | grandprix gp event`),
    extra('calendar', 'country', 'Track’s country', 'trackcountry'),
    extra('calendar', 'date', 'Date', date.headings.join(' '), { read: readDate }),
    extra('league', 'name', 'League', 'leaguename'),
    extra('league', 'season', 'Season', 'seasonname'),
    extra('league', 'rounds', 'Rounds', 'totalrounds', WHOLE),
  ],
};

const DRIVERS: Table = {
  id: 'drivers',
  label: 'Drivers',
  noun: 'driver',
  hint: 'The line-ups, with each driver’s number, nationality and portrait.',
  key: 'name',
  mostRows: 500,
  columns: [
    { ...usual(column('name', 'Driver', `| ${PERSON}`)), headings: DRIVER.split(' ') },
    column('portrait', 'Portrait', 'photo picture avatar', PICTURE),
    team,
    usual(column('number', 'Number', `${NUMBER_HEADINGS} | #`, WHOLE)),
    usual(column('nationality', 'Nationality', COUNTRY)),
    usual(column('reserve', 'Reserve', 'isreserve', { read: readTick })),
    column('realName', 'Real name'),
    column('shortName', 'Short name', 'abbreviation code'),
    column('platform', 'Platform'),
    column('badge', 'Badge'),
    column('description', 'Description', 'bio notes'),
    column('discord', 'Discord'),
    column('steam', 'Steam'),
    ...STATED,
  ],
};

const TEAMS: Table = {
  id: 'teams',
  label: 'Teams',
  noun: 'team',
  hint: 'Each team’s logo and colours.',
  key: 'name',
  mostRows: 500,
  columns: [
    { ...usual(column('name', 'Team', '| name')), headings: TEAM.split(' ') },
    column('logo', 'Logo', 'logotype', PICTURE),
    usual(column('color', 'Colour', 'teamcolor teamcolour primarycolor primarycolour farbe couleur', COLOR)),
    usual(column('secondColor', 'Second colour', 'secondarycolor secondarycolour', COLOR)),
    usual(column('country', 'Country', COUNTRY)),
    usual(column('car', 'Car', 'carname vehicle')),
    column('livery', 'Car’s picture', '', { shows: 'picture' }),
    column('maker', 'Maker', 'manufacturer vendor'),
    column('thirdColor', 'Third colour', 'tertiarycolor tertiarycolour', COLOR),
    column('fullName', 'Full name'),
    column('shortName', 'Short name', 'abbreviation abbr code'),
    column('badge', 'Badge'),
    column('id', 'Unique id'),
    ...STATED,
  ],
};

const CALENDAR: Table = {
  id: 'calendar',
  label: 'Calendar',
  noun: 'round',
  hint: 'A row for each round. One that has results counts as run.',
  key: 'track',
  mostRows: 100,
  columns: [
    { ...usual(round), vagueHeadings: ['#', 'no', 'nr'] },
    usual(column('track', 'Track', `${TRACK} | event race grandprix gp name`)),
    usual(column('country', 'Country', COUNTRY)),
    usual(date),
    column('map', 'Map', 'logo', PICTURE),
    column('title', 'Event’s name', 'eventname racename'),
    column('fullName', 'Full name', 'circuitfullname'),
    column('town', 'Town', 'city location'),
    column('turns', 'Turns', 'corners turnscount', WHOLE),
  ],
};

const PENALTIES: Table = {
  id: 'penalties',
  label: 'Penalties',
  noun: 'penalty row',
  hint: 'The stewards’ decisions, for the penalty layouts.',
  key: 'driver',
  marks: ['offense', 'verdict'],
  mostRows: 2000,
  columns: [
    { ...usual(round), isAsked: true },
    { ...usual(session), isAsked: true },
    driver,
    usual(column('offense', 'Offence', 'incident reason infringement')),
    usual(column('verdict', 'Verdict', 'decision action')),
    usual(column('seconds', 'Seconds', 'penaltyseconds', NUMBER)),
    usual(column('points', 'Points', 'penaltypoints', NUMBER)),
    column('places', 'Places', 'penaltyplaces penaltypositions', WHOLE),
    column('lap', 'Lap', 'lapnumber'),
    column('details', 'Details', 'description'),
    column('isInGame', 'By the game', 'ingame', { read: readTick }),
  ],
};

const LEAGUE: Table = {
  id: 'league',
  label: 'League',
  noun: 'league',
  hint: 'The names and the logo that head every layout.',
  key: 'name',
  mostRows: 1,
  columns: [
    { ...usual(column('name', 'League')), headings: ['leaguename'] },
    column('logo', 'Logo', 'leaguelogo', PICTURE),
    usual(column('season', 'Season', 'seasonname')),
    usual(column('championship', 'Championship', 'championshipname series')),
    usual(column('category', 'Category', 'tier division')),
    usual(column('color', 'Colour', '', COLOR)),
    usual(column('rounds', 'Rounds', 'totalrounds', WHOLE)),
    column('roundsRun', 'Rounds run', 'completedrounds', WHOLE),
    column('lineups', 'Line-ups by', 'lineupsbasedon'),
  ],
};

export const TABLES: readonly Table[] = [RESULTS, DRIVERS, TEAMS, CALENDAR, PENALTIES, LEAGUE];

/** A cell's value, however it was typed. Undefined for one that is empty or no number. */
export function numberIn(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const reading = readNumber(text.trim());
  return typeof reading === 'string' && reading !== '' ? Number(reading) : undefined;
}

/** Each cell in its usual spelling. One that cannot be read is left out, and the window marks it. */
export function tidied({ columns }: Table, rows: readonly Row[]): Row[] {
  const readers = new Map(
    columns.map(({ id, read }) => {
      const others = read ? [...new Set(rows.map((row) => row[id] ?? ''))] : [];
      return [id, (text: string) => read?.(text, others) ?? text];
    }),
  );
  return rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).flatMap(([id, text]) => {
        const reading = readers.get(id)?.(text.trim());
        return typeof reading === 'string' && reading !== '' ? [[id, reading]] : [];
      }),
    ),
  );
}
