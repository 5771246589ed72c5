// Which sample league a theme is shown with.
import type { Scene } from '../../../scene/scene';
import { foldName } from '../../../theme/unicode-names';
import { listOf } from '../../../wording';
import type { Viewing } from '../../contract/viewing';
import type { Project } from '../project/project';
import { INVENTED, LEAGUE_PLANS, type LeaguePlan } from './roster';
import { planWith } from './theme-names/casting';
import { namesIn } from './theme-names/found-names';
import type { FoundNames } from './theme-names/tally';

/** The usual league under the names that the theme has pictures or variables for. It is the default where there are any. */
export const THEME_NAMES = 'theme';

interface OwnLeague {
  plan: LeaguePlan;
  note: NonNullable<Scene['dataNote']>;
}

const KINDS = [
  ['team', ['team', 'teamFullName', 'teamId', 'abbreviation']],
  ['car', ['maker', 'car', 'carClass']],
  ['driver', ['driver', 'realName', 'lastName', 'handle', 'driverId', 'number']],
  ['track', ['track', 'trackFullName', 'trackId', 'town', 'country']],
] as const;

const INVENTED_NAMES = new Set(
  [
    ...INVENTED.teams.flatMap(({ name, maker }) => [name, maker]),
    ...[...INVENTED.drivers, ...INVENTED.reserves].map(({ first, last }) => `${first} ${last}`),
  ].map(foldName),
);

const MOST_LEAGUES = 8;
/** By the names found. An edit seldom changes those, and building a league takes longer than laying it out. */
const leagues = new Map<string, OwnLeague | undefined>();
const ofProjects = new WeakMap<Project, Map<string, OwnLeague | undefined>>();

function ownLeague(project: Project, { language, preset, options }: Viewing): OwnLeague | undefined {
  const viewing = { language, preset, options };
  const key = JSON.stringify(viewing);
  const known = ofProjects.get(project) ?? new Map<string, OwnLeague | undefined>();
  if (!known.has(key)) ofProjects.set(project, known.set(key, leagueWith(namesIn(project, viewing))));
  return known.get(key);
}

function leagueWith(all: FoundNames): OwnLeague | undefined {
  const key = JSON.stringify(all);
  if (leagues.has(key)) return leagues.get(key);
  // Pictures that were named for the invented league leave it as it is.
  const found: FoundNames = Object.fromEntries(
    Object.entries(all).filter(([, names]) =>
      names.some(({ text }) => !INVENTED_NAMES.has(foldName(text.replace(/[._]/g, ' ')))),
    ),
  );
  const kinds = KINDS.flatMap(([kind, fields]) => (fields.some((field) => found[field]) ? kind : []));
  const note = {
    text: `The sample has the theme’s own ${listOf(kinds, 'and')} names.`,
    usual: { data: 'usual', label: 'Use the invented league' },
  };
  if (leagues.size >= MOST_LEAGUES) leagues.clear();
  leagues.set(key, kinds.length > 0 ? { plan: planWith(found), note } : undefined);
  return leagues.get(key);
}

/** By their names, the default first. */
export function samplePlans(project: Project, viewing: Viewing): [id: string, LeaguePlan][] {
  const own = ownLeague(project, viewing);
  return [
    ...(own ? [[THEME_NAMES, own.plan] satisfies [string, LeaguePlan]] : []),
    ...Object.entries(LEAGUE_PLANS),
  ];
}

function ownLeagueShown(project: Project, viewing: Viewing): OwnLeague | undefined {
  const wanted = viewing.data?.toLowerCase() ?? '';
  const isDefault = wanted === '' || (wanted === THEME_NAMES && !project.ownData.has(wanted));
  return isDefault ? ownLeague(project, viewing) : undefined;
}

/** For the designer's own data, the league that it is laid over. */
export function planFor(project: Project, viewing: Viewing): LeaguePlan {
  const wanted = viewing.data?.toLowerCase() ?? '';
  const named = Object.entries(LEAGUE_PLANS).find(([id]) => id === wanted && !project.ownData.has(id));
  return named?.[1] ?? ownLeagueShown(project, viewing)?.plan ?? LEAGUE_PLANS.usual;
}

export function dataNoteFor(project: Project, viewing: Viewing): Scene['dataNote'] {
  return ownLeagueShown(project, viewing)?.note;
}
