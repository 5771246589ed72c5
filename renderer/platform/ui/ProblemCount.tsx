import { Fragment, type ReactElement } from 'react';
import { countBySeverity, type Diagnostic, type Severity } from '../../../shared/theme/diagnostic';
import { count } from '../../../shared/wording';

/** The gravest first. */
export const SEVERITIES = ['error', 'warning', 'hint'] as const;

interface CountProps {
  problems: readonly Pick<Diagnostic, 'severity'>[];
  /** The severities that are named even when there is none. */
  always?: readonly Severity[];
}

/** "2 errors · 1 hint". The parts add up to the number of problems, wherever they are shown. */
export function ProblemCount({ problems, always = [] }: CountProps): ReactElement {
  const counts = countBySeverity(problems);
  const named = SEVERITIES.filter((severity) => counts[severity] > 0 || always.includes(severity));
  return (
    <span className="problem-count">
      {named.map((severity, index) => (
        <Fragment key={severity}>
          {index > 0 && ' · '}
          <span className={counts[severity] > 0 ? severity : undefined}>
            {count(counts[severity], severity)}
          </span>
        </Fragment>
      ))}
    </span>
  );
}
