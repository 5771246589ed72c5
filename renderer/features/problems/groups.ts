// Problems, sorted into groups of one severity and one kind.
import type { Diagnostic, Severity } from '../../../shared/theme/diagnostic';
import { titleOf } from './titles';

export interface ProblemGroup<Problem> {
  id: string;
  title: string;
  severity: Severity;
  problems: Problem[];
}

const ORDER = { error: 0, warning: 1, hint: 2 };

/** The gravest groups come first. Within each, so do the problems of the file that is being edited. */
export function groupsOf<Problem extends Diagnostic>(
  problems: readonly Problem[],
  activeFile: string,
): ProblemGroup<Problem>[] {
  const groups = new Map<string, ProblemGroup<Problem>>();
  for (const problem of problems) {
    const { severity, code } = problem;
    const id = `${severity} ${code}`;
    if (!groups.get(id)?.problems.push(problem))
      groups.set(id, { id, title: titleOf(code), severity, problems: [problem] });
  }
  for (const group of groups.values())
    group.problems.sort((a, b) => Number(b.file === activeFile) - Number(a.file === activeFile));
  return [...groups.values()].sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);
}
