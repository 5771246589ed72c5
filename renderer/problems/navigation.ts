import type { Diagnostic } from '../../shared/theme/diagnostic';
import { useAnalysis } from '../theme/analysis';
import { select, useSelection } from '../theme/selection';

export function goToProblem({ file, pointer, range }: Diagnostic): void {
  select({ origin: 'problems', source: { file, pointer }, range });
}

export function goToNextProblem(): void {
  const { diagnostics } = useAnalysis.getState();
  const { range, source } = useSelection.getState().selection ?? {};
  const isLater = ({ file, range: { offset } }: Diagnostic): boolean =>
    !source || (file === source.file ? offset > (range?.offset ?? -1) : file > source.file);
  const next = diagnostics.find(isLater) ?? diagnostics[0];
  if (next) goToProblem(next);
}
