import type { Diagnostic } from '../../shared/theme/diagnostic';
import { useAnalysis } from '../theme/analysis';
import { select, useSelection } from '../theme/selection';

export function goToProblem({ file, pointer, range }: Diagnostic): void {
  select({ origin: 'problems', source: { file, pointer }, range });
}

export function goToNextProblem(): void {
  const { diagnostics } = useAnalysis.getState();
  const { range } = useSelection.getState().selection ?? {};
  const next =
    diagnostics.find((diagnostic) => diagnostic.range.offset > (range?.offset ?? -1)) ?? diagnostics[0];
  if (next) goToProblem(next);
}
