import { CircleAlert, Info, TriangleAlert } from 'lucide';
import type { ReactElement } from 'react';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { Icon } from './Icon';
import { Wrapping } from './Name';

export const SEVERITY_ICONS = { error: CircleAlert, warning: TriangleAlert, hint: Info };

export function ProblemLink({
  problem,
  onFollow,
}: {
  /** One that shows on screens is placed by those. */
  problem: Diagnostic & { screens?: string };
  onFollow: (problem: Diagnostic) => void;
}): ReactElement {
  const { severity, message, file, line, screens } = problem;
  return (
    <button
      type="button"
      className="problem-link"
      onClick={() => {
        onFollow(problem);
      }}
    >
      <Icon of={SEVERITY_ICONS[severity]} className={severity} />
      <span>
        <span className="visually-hidden">{severity}: </span>
        <Wrapping text={message} />
        <span className="problem-place">
          <Wrapping text={screens ?? `${file}, line ${line}`} />
        </span>
      </span>
    </button>
  );
}
