import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { allProblems, useLegibility, type Problem } from '../../document/legibility/legibility-store';
import { usePreview } from '../../document/viewing';
import { select, useSelection } from '../../document/selection';

export function goToProblem(problem: Problem): void {
  const { file, pointer, range } = problem;
  const spot = 'use' in problem ? problem.use : undefined;
  if (spot) usePreview.setState({ view: spot.job.view.id, isGalleryOpen: false });
  select({ origin: 'problems', source: { file, pointer }, range });
  useLegibility.setState({ spot });
}

export function goToNextProblem(): void {
  const diagnostics = allProblems().sort((a, b) =>
    a.file === b.file ? a.range.offset - b.range.offset : a.file < b.file ? -1 : 1,
  );
  const { range, source } = useSelection.getState().selection ?? {};
  const isLater = ({ file, range: { offset } }: Diagnostic): boolean =>
    !source || (file === source.file ? offset > (range?.offset ?? -1) : file > source.file);
  const next = diagnostics.find(isLater) ?? diagnostics[0];
  if (next) goToProblem(next);
}
