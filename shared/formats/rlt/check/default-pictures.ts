// A path that an option completes names a file only under some value of it. The default is what every user sees first.
import { sourceKey, type Source } from '../../../document/pointer';
import { StudioError } from '../../../errors';
import type { MissingPicture } from '../../../scene/scene';
import { listOf, quote } from '../../../wording';
import { Evaluator } from '../language/evaluator';
import { parseTemplate } from '../language/template';
import { compose } from '../layout/compose';
import type { Setting } from '../project/declaration';
import { Logotypes } from '../project/logotypes';
import { findImage, imageKey } from '../project/lookup';
import { fileNeededFor } from '../project/missing-pictures';
import type { Layout, Level, Project } from '../project/project';
import { publicProperties, stringsFor, variablesFor } from '../project/variables';
import { VARYING } from './context';
import { hasMatch } from './references';
import type { Report } from './report';

/** Checks the pictures of one layer under the default options and language. */
export class DefaultPictures {
  private defaults: { evaluator: Evaluator; variables: Map<string, Setting> } | undefined;
  private requests: readonly MissingPicture[] | undefined;

  constructor(
    private readonly project: Project,
    private readonly layout: Layout,
    private readonly levels: readonly Level[],
    private readonly report: Report,
  ) {}

  /**
   * @param text The path as it is written, with the component's arguments put in.
   * @param general The same with `VARYING` for all that can change.
   * @returns Whether it was reported.
   */
  check(text: string, general: string, source: Source): boolean {
    const { path, read } = this.byDefault(text);
    if (path === general || path.trim() === '') return false;
    const isWhole = !path.includes(VARYING);
    if (isWhole ? findImage(this.levels, path) : hasMatch(path, this.levels)) return false;
    const needed = imageKey(fileNeededFor(path));
    const isAskedFor = this.missing().some(
      (each) => sourceKey(each.source) === sourceKey(source) && (!isWhole || imageKey(each.path) === needed),
    );
    if (!isAskedFor) return false;

    const options = publicProperties(this.project).flatMap(({ name }) =>
      read.has(name.toLowerCase()) ? quote(name) : [],
    );
    const cause = options.length > 0 ? `, which the default of ${listOf(options, 'and')} leads to` : '';
    const message = `images/ holds no ${quote(path.replaceAll(VARYING, '*'))}${cause}.`;
    this.report.add('warning', 'image/missing', source, message);
    return true;
  }

  /** With `VARYING` for each part that reads league data, and the names of the variables that the others read. */
  private byDefault(text: string): { path: string; read: Set<string> } {
    const { project, levels } = this;
    const { evaluator, variables } = (this.defaults ??= {
      evaluator: new Evaluator({}, stringsFor(project, {}), new Logotypes(project)),
      variables: variablesFor(project, levels, {}),
    });
    const read = new Set<string>();
    const runs = parseTemplate(text).parts.map((part) => {
      const tracked = unlessRefused(() =>
        evaluator.uncounted(() => evaluator.track(() => evaluator.join([part], { variables }))),
      );
      const names = [...(tracked?.dependencies.variables ?? [])];
      if (!tracked || tracked.dependencies.row || names.some((name) => !variables.has(name))) return VARYING;
      for (const name of names) read.add(name);
      return tracked.result;
    });
    return { path: runs.join(''), read };
  }

  /**
   * The same default may switch the block off, or a trigger may replace its path, so the layout is composed to be sure.
   * A sound theme seldom gets this far. No size matters here, so text is not measured.
   */
  private missing(): readonly MissingPicture[] {
    const options = { fontScale: 1, measure: () => 1 };
    return (this.requests ??=
      unlessRefused(() => compose(this.project, this.layout, options))?.evaluator.missing.requests ?? []);
  }
}

/** What cannot be drawn has a diagnostic of its own. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof StudioError) return undefined;
    throw error;
  }
}
