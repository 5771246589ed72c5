import { renderTypeOf } from '../data/roots';
import { rootShape, Shape } from '../data/shape';
import { membersOf, type Setting } from '../project/declaration';
import { levelsOf } from '../project/lookup';
import type { Level, Project } from '../project/project';
import { byName, publicProperties } from '../project/variables';
import { VARYING, type Context } from './context';
import { ExpressionChecker } from './expressions';
import type { Report } from './report';
import { SettingChecker } from './settings';
import { Walker, type Observer } from './walker';

/** Walks every layer, and then each definition that no layer reached. */
export function checkBlocks(project: Project, report: Report, observe?: Observer): void {
  const expressions = new ExpressionChecker(report);
  const settings = new SettingChecker(project, expressions, report);
  const walker = new Walker(settings, report, observe);

  for (const layout of project.layouts) {
    for (const { root, levels } of layout.layers) {
      if (root)
        walker.block(root, {
          ...contextAt(project, levels),
          roots: rootShape(renderTypeOf(layout)),
          isLive: true,
        });
    }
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
