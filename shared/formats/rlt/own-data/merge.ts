// What opening a file does to the tables that are there.
import { nameKey, rowOf } from '../../../tables/tables';
import type { Row, Tables } from '../../contract/tables';
import { STATED_IDS } from './columns';
import { readPlace, sessionKind, type SessionKind } from './racing';

/** A row that names no round is of the first. */
export function roundOf({ round = '' }: Row): number {
  const place = readPlace(round.trim());
  return (typeof place === 'string' && Number(place)) || 1;
}

export function kindOf({ type, session = '' }: Row): SessionKind {
  return sessionKind(type ?? session);
}

export function sessionNameOf(row: Row): string {
  return [row.session?.trim()].find(Boolean) ?? kindOf(row);
}

/** Exports call one session "Race 1" and "Feature Race", so its kind and its number tell it from the others. */
function sessionKey(row: Row): string {
  const { session = '' } = row;
  const isForSprint = kindOf(row) === 'Qualifying' && /sprint/i.test(session);
  return [roundOf(row), kindOf(row), isForSprint, /\d+/.exec(session)?.[0] ?? 1].join();
}

/** Rows with one key become one, in the place of the first. A later cell wins, but a name keeps its first spelling. */
function joined(rows: readonly Row[], keyOf: (row: Row) => string | number): Row[] {
  const byKey = new Map<string | number, Row>();
  for (const [index, row] of rows.entries()) {
    const key = keyOf(row) || `\n${index}`;
    const earlier = byKey.get(key);
    const isRespelt = nameKey(earlier?.name) === nameKey(row.name);
    byKey.set(key, rowOf({ ...earlier, ...row, ...(isRespelt && { name: earlier?.name }) }));
  }
  return [...byKey.values()];
}

function without(row: Row, ids: readonly string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([id]) => !ids.includes(id)));
}

/** Moves what a results file says of drivers, teams and rounds to their tables, and lists all that it names. */
function spread({
  results = [],
  drivers = [],
  teams = [],
  calendar = [],
  league = [],
  ...rest
}: Tables): Tables {
  const cellsFor = (table: string, row: Row): Row =>
    Object.fromEntries(
      Object.entries(row).flatMap(([id, text]) =>
        id.startsWith(`${table}.`) ? [[id.slice(table.length + 1), text]] : [],
      ),
    );
  // Without a column of rounds, each track and date is one.
  const visitOf = (row: Row): string =>
    nameKey(`${row['calendar.track'] ?? ''}\n${row['calendar.date'] ?? ''}`);
  const visits = [...new Set(results.map(visitOf))];
  const rows = results.map((row) =>
    row.round === undefined && visits.length > 1
      ? { round: String(visits.indexOf(visitOf(row)) + 1), ...row }
      : row,
  );
  const isFilled = (row: Row): boolean => Object.keys(without(row, ['round'])).length > 0;
  const isNamed = (row: Row): boolean => row.name !== undefined;
  const people = [
    ...rows.map((row) => rowOf({ name: row.driver, team: row.team, ...cellsFor('drivers', row) })),
    ...drivers,
  ];
  return {
    ...rest,
    results: rows.map((row) =>
      without(
        row,
        Object.keys(row).filter((id) => id.includes('.')),
      ),
    ),
    drivers: people.filter(isNamed),
    teams: [
      ...rows.map((row) => rowOf({ name: row.team, ...cellsFor('teams', row) })),
      ...people.map(({ team }) => rowOf({ name: team })),
      ...teams,
    ].filter(isNamed),
    calendar: [
      ...rows.map((row) => ({ round: String(roundOf(row)), ...cellsFor('calendar', row) })),
      ...calendar.map((row, index) => ({ round: String(index + 1), ...row })),
    ].filter(isFilled),
    league: [...rows.map((row) => cellsFor('league', row)), ...league].filter(isFilled),
  };
}

/** Drivers, teams and rounds are updated by name or number, and a session takes the place of its namesake. */
export function merge(present: Tables, given: Tables): Tables {
  const added = spread(given);
  const both = (id: string): Row[] => [...(present[id] ?? []), ...(added[id] ?? [])];
  const known = new Set(present.results?.map(sessionKey));
  // A season's statistics have no times, so they leave alone the sessions that are there in full.
  const isSummary = added.drivers?.some(({ total }) => total !== undefined) ?? false;
  const timed = new Set(present.results?.filter(({ time, bestLap }) => time ?? bestLap).map(sessionKey));
  const results = (added.results ?? []).filter((row) => !(isSummary && timed.has(sessionKey(row))));
  const replaced = (id: string, rows: readonly Row[], keys: ReadonlySet<string>): Row[] =>
    [...(present[id] ?? []).filter((row) => !keys.has(sessionKey(row))), ...rows].sort(
      (a, b) => roundOf(a) - roundOf(b),
    );

  // Stated standings are out of date once another session is added.
  const isOutdated = !isSummary && results.some((row) => !known.has(sessionKey(row)));
  const named = (id: string): Row[] =>
    joined(
      [
        ...(present[id] ?? []).map((row) => (isOutdated ? without(row, STATED_IDS) : row)),
        ...(added[id] ?? []),
      ],
      ({ name }) => nameKey(name),
    );
  const penalties = added.penalties ?? [];
  const judged = given.penalties && !isSummary ? [...penalties, ...results] : [];
  const calendar = (present.calendar ?? []).map((row, index) => ({ round: String(index + 1), ...row }));
  return {
    ...present,
    league: joined(both('league'), () => 1),
    drivers: named('drivers'),
    teams: named('teams'),
    calendar: joined([...calendar, ...(added.calendar ?? [])], roundOf).sort(
      (a, b) => roundOf(a) - roundOf(b),
    ),
    results: replaced('results', results, new Set(results.map(sessionKey))),
    penalties: replaced('penalties', penalties, new Set(judged.map(sessionKey))),
  };
}

const LOOKS: Readonly<Record<string, readonly string[]>> = {
  drivers: ['portrait'],
  teams: ['logo', 'livery', 'color', 'secondColor', 'thirdColor'],
  league: ['logo', 'color'],
};

export function alone(stored: Tables, given: Tables): Tables {
  const tables = merge({}, given);
  const dressed = Object.entries(LOOKS).map(([id, columns]): [string, Row[]] => {
    const byName = new Map(stored[id]?.map((row) => [nameKey(row.name), row]));
    const lookOf = ({ name }: Row): Row =>
      rowOf(Object.fromEntries(columns.map((column) => [column, byName.get(nameKey(name))?.[column]])));
    return [id, (tables[id] ?? []).map((row) => ({ ...lookOf(row), ...row }))];
  });
  return { ...tables, ...Object.fromEntries(dressed) };
}
