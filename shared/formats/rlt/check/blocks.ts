import { LIMITS } from '../../../limits';
import type { TextFile, ThemeFiles } from '../../../theme/files';
import { renderTypeOf } from '../data/roots';
import { rootShape, Shape } from '../data/shape';
import { membersOf, type Declaration, type Setting } from '../project/declaration';
import { levelsOf } from '../project/lookup';
import { differOnlyIn } from '../project/place';
import type { Layer, Layout, Level, Project } from '../project/project';
import { byName, publicProperties } from '../project/variables';
import { VARYING, type Context } from './context';
import { DefaultPictures } from './default-pictures';
import { ExpressionChecker } from './expressions';
import { Report } from './report';
import { SettingChecker, type AssetObserver } from './settings';
import { Walker, type Observer } from './walker';

/** What walking one layer found. */
interface Walk {
  report: Report;
  expressions: ExpressionChecker;
  used: ReadonlySet<Declaration>;
  visits: number;
}

/** By the theme's manifest. A walk holds for as long as only other layers change. */
const lastWalks = new WeakMap<TextFile, { files: ThemeFiles; walks: Map<TextFile, Walk> }>();

function walkLayers(
  project: Project,
  files: ThemeFiles,
  observe?: Observer,
  observeAsset?: AssetObserver,
): Walk[] {
  const owner = (observe ?? observeAsset) ? undefined : project.manifestFile;
  const last = owner && lastWalks.get(owner);
  const known = last && differOnlyIn(['layer'], last.files, files) ? last.walks : undefined;
  const walks = new Map<TextFile, Walk>();
  let visits = 0;
  const walk = (layout: Layout, { root, levels }: Layer): Walk => {
    const report = new Report(files);
    const expressions = new ExpressionChecker(report);
    const defaults =
      (observe ?? observeAsset) ? undefined : new DefaultPictures(project, layout, levels, report);
    const walker = new Walker(
      new SettingChecker(project, expressions, report, observeAsset, defaults),
      report,
      visits,
      observe,
    );
    const roots = rootShape(renderTypeOf(layout));
    if (root) walker.block(root, { ...contextAt(project, levels), roots, isLive: true, knowsLoops: true });
    return { report, expressions, used: walker.used, visits: walker.visits - visits };
  };
  for (const layout of project.layouts) {
    for (const layer of layout.layers) {
      const cached = known?.get(layer.file);
      // A walk that would now pass the limit is cut short there, and so finds less.
      const done = cached && visits + cached.visits <= LIMITS.viewNodes ? cached : walk(layout, layer);
      walks.set(layer.file, done);
      visits += done.visits;
    }
  }
  // Past the limit, walks are cut short.
  if (owner && visits <= LIMITS.viewNodes) lastWalks.set(owner, { files, walks });
  return [...walks.values()];
}

/** Walks every layer, and then each definition that no layer reached. */
export function checkBlocks(
  project: Project,
  report: Report,
  observe?: Observer,
  observeAsset?: AssetObserver,
): void {
  const expressions = new ExpressionChecker(report);
  const settings = new SettingChecker(project, expressions, report, observeAsset);
  const walker = new Walker(settings, report, 0, observe);

  for (const walk of walkLayers(project, report.files, observe, observeAsset)) {
    report.include(walk.report);
    expressions.include(walk.expressions);
    for (const declaration of walk.used) walker.used.add(declaration);
    walker.visits += walk.visits;
  }
  for (const [folder, level] of project.levels) {
    const context = contextAt(project, levelsOf(project, folder));
    for (const definition of level.definitions) {
      const { kind, name = '', declaration } = definition;
      if (walker.used.has(declaration)) continue;
      const unused = { ...context, call: { name, source: declaration.source, passed: [] } };
      walker.enter(definition, () => {
        if (kind === 'trigger') walker.trigger(declaration, unused);
        else walker.block(declaration, unused, kind);
      });
    }
    // A variable is read where it is used, and there any layout's own variables may be in sight.
    const anywhere = { ...contextAt(project, [...project.levels.values()]), loops: [Shape.UNKNOWN] };
    for (const variable of [...level.variables, ...(folder === '' ? project.globals : [])])
      settings.check(variable, undefined, anywhere);
  }
  expressions.finish();
}

export function contextAt(project: Project, levels: readonly Level[]): Context {
  const varying = (setting: Omit<Setting, 'value'>): Setting => ({ ...setting, value: VARYING });
  const variables = byName([
    ...project.globals,
    ...[...levels].reverse().flatMap((level) => level.variables),
    ...project.localizations.flatMap(({ settings }) => membersOf(settings.get('vars')).map(varying)),
    ...publicProperties(project).map(({ name, declaration }) =>
      varying({ name, source: (declaration.settings.get('name') ?? declaration).source }),
    ),
  ]);
  return { levels, variables, roots: rootShape(undefined), loops: [], isLive: false };
}
