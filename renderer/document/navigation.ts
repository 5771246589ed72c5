// Leading the panes to a view or a problem.
import { problemsOf, type Finding } from '../../shared/legibility/finding';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import { spotOf } from './legibility';
import type { ThemeDocument } from './theme-document';

/** The check's diagnostic, or the audit's finding. */
export type Problem = Diagnostic | Finding;

export function showView({ display, analysis, selection, panes }: ThemeDocument, view: string): void {
  display.set({ view, isGalleryOpen: false });
  const top = analysis.state.live.preview.blocks?.outline(view).at(-1);
  if (!top) return;
  selection.select(undefined);
  panes.showFile(top.source.file, 'passing');
}

export function goToProblem({ display, selection, legibility }: ThemeDocument, problem: Problem): void {
  const { file, pointer, range } = problem;
  const finding = 'tokens' in problem ? problem : undefined;
  const spot = finding && spotOf(finding);
  if (spot) display.set({ view: spot.job.view.id, isGalleryOpen: false });
  if (spot) display.changeViewing({ entry: spot.job.viewing.entry });
  // It may show in only one of the view's variants.
  if (spot?.job.view.variants) display.set({ viewing: spot.job.viewing });
  if (spot && 'fault' in spot) {
    const { language, data } = spot.job.viewing;
    display.changeViewing({ language, data });
  }
  selection.select({ origin: 'problems', source: { file, pointer }, range });
  legibility.ring(finding);
}

export function goToNextProblem(doc: ThemeDocument): void {
  const problems = problemsOf(doc.analysis.state.diagnostics, doc.legibility.state.findings).sort((a, b) =>
    a.file === b.file ? a.range.offset - b.range.offset : a.file < b.file ? -1 : 1,
  );
  const { range, source } = doc.selection.state.selection ?? {};
  const isLater = ({ file, range: { offset } }: Diagnostic): boolean =>
    !source || (file === source.file ? offset > (range?.offset ?? -1) : file > source.file);
  const next = problems.find(isLater) ?? problems[0];
  if (next) goToProblem(doc, next);
}
