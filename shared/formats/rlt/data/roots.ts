import { isJsonArray, isJsonObject, type JsonValue } from '../../../document/json-value';
import { jsonOf } from '../../../theme/files';
import type { Viewing } from '../../contract/viewing';
import { fieldName, isFields, isList, type Fields, type Value } from '../language/value';
import { OWN_LEAGUE } from '../own-data/stored';
import { literal } from '../project/declaration';
import type { Layout, Project } from '../project/project';
import { points } from './entities';
import { leagueOf } from './league';
import { planFor, samplePlans } from './plans';
import { findRenderType, type RenderType } from './render-types';
import type { LeaguePlan } from './roster';

const samples = new WeakMap<LeaguePlan, Map<string, Fields>>();

export function sampleRoots(plan: LeaguePlan, type: RenderType | undefined, dataType?: string): Fields {
  const statistic =
    type?.dataTypes.find((name) => name.toLowerCase() === dataType?.toLowerCase()) ?? type?.dataTypes[0];
  const key = [type?.name, statistic].join();
  const ofPlan = samples.get(plan) ?? new Map<string, Fields>();
  const league = leagueOf(plan);
  const roots = ofPlan.get(key) ?? {
    Season: league.season,
    LayoutInfo: {
      RenderType: type?.name,
      RenderDataType: statistic,
      RenderVersion: 1,
      SpecificCaptionType: '',
    },
    ...type?.roots(league, statistic),
  };
  samples.set(plan, ofPlan.set(key, roots));
  return roots;
}

export function renderTypeOf({ description }: Layout): RenderType | undefined {
  return findRenderType(literal(description, 'rendertype'));
}

/** The sets of data on offer: the designer's league, the samples, then the theme's files of data. */
export function dataSets(project: Project, viewing: Viewing = {}): { id: string; label: string }[] {
  const { ownData, league } = project;
  const builtIn = samplePlans(project, viewing).filter(([id]) => !ownData.has(id));
  return [
    ...(league ? [{ id: OWN_LEAGUE, label: 'My league' }] : []),
    ...builtIn.map(([id, { label }]) => ({ id, label })),
    ...Array.from(ownData, ([id, { path }]) => ({ id, label: path.replace(/^.*\//, '') })),
  ];
}

export function rootsFor(project: Project, layout: Layout, viewing: Viewing): Fields {
  const { data, dataVariant } = viewing;
  const wanted = data?.toLowerCase() ?? '';
  const own = project.ownData.get(wanted);
  const plan = planFor(project, viewing);
  const dataType = literal(layout.description, 'renderdatatype') ?? dataVariant;
  const info = { LayoutInfo: { RenderVersion: Number(literal(layout.description, 'renderversion') ?? 1) } };
  const sample = overlay(sampleRoots(plan, renderTypeOf(layout), dataType), info);
  const roots = overlay(sample, (own && jsonOf(own).value) ?? {});
  return isFields(roots) ? roots : {};
}

/** The designer's data need only hold what differs: the sample fills in the rest, row by row. */
function overlay(sample: Value, own: JsonValue): Value {
  if (isJsonArray(own)) {
    return own.map((item, index) =>
      overlay(isList(sample) ? sample[index % sample.length] : undefined, item),
    );
  }
  if (!isFields(sample)) return own;
  if (typeof own === 'number' && 'FloatValue' in sample) return points(own);
  if (!isJsonObject(own)) return own;
  const changed = Object.entries(own).map(([name, value]): [string, Value] => {
    const key = fieldName(sample, name);
    return key === undefined ? [name, value] : [key, overlay(sample[key], value)];
  });
  return { ...sample, ...Object.fromEntries(changed) };
}
