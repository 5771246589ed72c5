// What a layout sees of the designer's own league. Nothing in it comes from the sample.
import { grouped, nameKey, tablesIn } from '../../../tables/tables';
import { jsonOf, type TextFile } from '../../../theme/files';
import type { Tables } from '../../contract/tables';
import type { Viewing } from '../../contract/viewing';
import type { RenderType } from '../data/render-types';
import { renderTypeOf } from '../data/roots';
import { TYPED } from '../language/evaluator';
import type { Fields } from '../language/value';
import { literal } from '../project/declaration';
import type { Layout, Project } from '../project/project';
import { isExport, readExport } from './app-export';
import { ownLeagueOf, type OwnLeague } from './league';
import { merge, roundOf, sessionNameOf } from './merge';
import { penaltiesIn, seasonPenalties } from './penalties';
import type { OwnRound } from './rounds';
import { tableRules } from './rules';
import type { OwnSession } from './sessions';
import { seasonStatistics, sessionStatistics } from './statistics';
import { OWN_LEAGUE } from './stored';

const exported = new WeakMap<TextFile, Tables>();

/** Undefined where the viewing shows a sample, or data that is laid over one. */
function tablesFor({ league, ownData }: Project, { data = OWN_LEAGUE }: Viewing): Tables | undefined {
  if (league && data.toLowerCase() === OWN_LEAGUE) return tablesIn(league, tableRules.note);
  const file = ownData.get(data.toLowerCase());
  if (!file || !isExport(jsonOf(file).value)) return undefined;
  const tables = exported.get(file) ?? merge({}, readExport(jsonOf(file).value, file.path));
  exported.set(file, tables);
  return tables;
}

interface SessionChoice {
  id: string;
  label: string;
  round: number;
  name: string;
}

/** Read off the rows, so that the controls need not wait for the league to be built. */
function sessionsOf({ results = [] }: Tables): SessionChoice[] {
  const rounds = [
    ...grouped(
      results.filter(({ driver }) => driver),
      roundOf,
    ),
  ].sort(([a], [b]) => a - b);
  return rounds.flatMap(([round, rows]) => {
    const [id, label] = rounds.length > 1 ? [`${round}/`, `Round ${round}: `] : ['', ''];
    return Array.from(grouped(rows.map(sessionNameOf), nameKey).values(), ([name = '']) => ({
      id: id + name,
      label: label + name,
      round,
      name,
    }));
  });
}

/** The sessions that the viewing can choose from. */
export function ownSessions(project: Project, viewing: Viewing): { id: string; label: string }[] {
  try {
    const tables = tablesFor(project, viewing);
    return tables ? sessionsOf(tables) : [];
  } catch {
    // The preview says why the data cannot be used.
    return [];
  }
}

/** The league with the chosen session in the place of the latest. */
function showing(league: OwnLeague, chosen: SessionChoice | undefined, type: RenderType): OwnLeague {
  const isTimed = ({ kind }: OwnSession): boolean => kind === 'Qualifying' || kind === 'Practice';
  const needsTimed = type.name.endsWith('QualResults');
  const suits = (session: OwnSession): boolean => isTimed(session) === needsTimed;
  const isLatest = ({ sessions, penalties }: OwnRound): boolean =>
    type.name.startsWith('PenaltyItem')
      ? penalties.some(({ row }) => !row.isInGame)
      : needsTimed && sessions.some(suits);
  const round =
    league.rounds.find(({ number }) => number === chosen?.round) ??
    league.rounds.filter(isLatest).at(-1) ??
    league.latest;
  const own =
    chosen && round.sessions.filter(suits).find(({ name }) => nameKey(name) === nameKey(chosen.name));
  const latest = needsTimed
    ? {
        ...round,
        qualifying:
          own ?? round.qualifying ?? round.sessions.filter(suits).at(-1) ?? round.vacant('Qualifying'),
      }
    : { ...round, race: own ?? round.race ?? round.vacant('Race') };
  return { ...league, latest };
}

/** The sample makes up the figures of some types. The others only arrange what the league has. */
function rootsOf(type: RenderType, league: OwnLeague, statistic = ''): Fields {
  const { event, race } = league.latest;
  switch (type.name) {
    case 'DriverSessionStatistics':
      return { Session: race?.fields, Event: event, Statistics: sessionStatistics(league, statistic) };
    case 'DriverSeasonStatistics':
      return { Statistics: seasonStatistics(league, statistic) };
    case 'PenaltyItem':
      return { Penalty: penaltiesIn(league, league.latest)[0] };
    case 'PenaltyItems': {
      const items = penaltiesIn(league, league.latest);
      const all = {
        Event: event,
        Penalties: items,
        IsSinglePenalty: items.length === 1,
        IsFullPenaltiesForEvent: true,
      };
      return { Event: event, Penalties: all };
    }
    case 'PenaltySeasonStatistics':
      return { Penalties: seasonPenalties(league) };
    case 'DriverInfo':
    case 'DriverStatistics':
      return league.drivers.length > 0 ? type.roots(league) : {};
    case 'Teammates':
    case 'TeamStatistics':
      return league.teams.length > 0 ? type.roots(league) : {};
    default:
      return type.roots(league);
  }
}

/** Undefined where the viewing shows no league of the designer's. Throws for one that cannot be read. */
export function ownRoots(project: Project, layout: Layout, viewing: Viewing): Fields | undefined {
  const tables = tablesFor(project, viewing);
  if (!tables) return undefined;
  const [league, type] = [ownLeagueOf(tables), renderTypeOf(layout)];
  const wanted = (literal(layout.description, 'renderdatatype') ?? viewing.dataVariant)?.toLowerCase();
  const statistic = type?.dataTypes.find((name) => name.toLowerCase() === wanted) ?? type?.dataTypes[0];
  const chosen = viewing.session ? sessionsOf(tables).find(({ id }) => id === viewing.session) : undefined;
  return {
    [TYPED]: true,
    Season: league.season,
    LayoutInfo: {
      RenderType: type?.name,
      RenderDataType: statistic,
      RenderVersion: Number(literal(layout.description, 'renderversion') ?? 1),
      SpecificCaptionType: '',
    },
    ...(type && rootsOf(type, showing(league, chosen, type), statistic)),
  };
}
