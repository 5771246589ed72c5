// What a layout sees of the designer's own league. Nothing in it comes from the sample.
import { tablesIn } from '../../../tables/tables';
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
import { merge } from './merge';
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

export function ownDataSets({ league }: Project): { id: string; label: string }[] {
  return league ? [{ id: OWN_LEAGUE, label: 'My league' }] : [];
}

interface SessionChoice {
  id: string;
  label: string;
  round: OwnRound;
  session: OwnSession;
}

function sessionsOf({ rounds }: OwnLeague): SessionChoice[] {
  const run = rounds.filter(({ sessions }) => sessions.length > 0);
  return run.flatMap((round) =>
    round.sessions.map((session) => {
      const [id, label] = run.length > 1 ? [`${round.number}/`, `Round ${round.number}: `] : ['', ''];
      return { id: id + session.name, label: label + session.name, round, session };
    }),
  );
}

/** The sessions that the viewing can choose from. */
export function ownSessions(project: Project, viewing: Viewing): { id: string; label: string }[] {
  try {
    const tables = tablesFor(project, viewing);
    return tables ? sessionsOf(ownLeagueOf(tables)).map(({ id, label }) => ({ id, label })) : [];
  } catch {
    // The preview says why the data cannot be used.
    return [];
  }
}

/** The league with the chosen session in the place of the latest. */
function showing(league: OwnLeague, wanted: string | undefined, type: RenderType): OwnLeague {
  const chosen = sessionsOf(league).find(({ id }) => id === wanted);
  const isTimed = ({ kind }: OwnSession): boolean => kind === 'Qualifying' || kind === 'Practice';
  const needsTimed = type.name.endsWith('QualResults');
  const suits = (session: OwnSession): boolean => isTimed(session) === needsTimed;
  const isLatest = ({ sessions, penalties }: OwnRound): boolean =>
    type.name.startsWith('PenaltyItem')
      ? penalties.some(({ row }) => !row.isInGame)
      : needsTimed && sessions.some(suits);
  const round = chosen?.round ?? league.rounds.filter(isLatest).at(-1) ?? league.latest;
  const own = chosen && suits(chosen.session) ? chosen.session : undefined;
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
  return {
    [TYPED]: true,
    Season: league.season,
    LayoutInfo: {
      RenderType: type?.name,
      RenderDataType: statistic,
      RenderVersion: Number(literal(layout.description, 'renderversion') ?? 1),
      SpecificCaptionType: '',
    },
    ...(type && rootsOf(type, showing(league, viewing.session, type), statistic)),
  };
}
