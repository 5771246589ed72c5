import { CircleCheck } from 'lucide';
import type { ReactElement } from 'react';
import { formatNumber } from '../../shared/wording';
import { useAnalysis } from '../theme/analysis';
import { applyFix } from '../theme/edit';
import { Icon } from '../ui/Icon';
import { goToProblem } from './navigation';
import { ProblemLink } from './ProblemLink';
import './problems.css';

const MOST_SHOWN = 100;
const ORDER = { error: 0, warning: 1, hint: 2 };

export function Problems(): ReactElement {
  const diagnostics = useAnalysis((state) => state.diagnostics);
  const shown = [...diagnostics].sort((a, b) => ORDER[a.severity] - ORDER[b.severity]).slice(0, MOST_SHOWN);
  return (
    <section className="problems" aria-label="Problems">
      <div className="pane-bar">
        <h2 className="tab" data-selected={shown.length > 0 || undefined}>
          Problems {shown.length > 0 && formatNumber(diagnostics.length)}
        </h2>
        {shown.length === 0 && (
          <p className="all-clear">
            <Icon of={CircleCheck} className="good" /> None. Ready to publish.
          </p>
        )}
      </div>
      {shown.length > 0 && (
        <ul>
          {shown.map((problem, index) => (
            <li key={index}>
              <ProblemLink problem={problem} onFollow={goToProblem} />
              <div className="problem-fixes">
                {problem.fixes.map((fix) => (
                  <button
                    key={fix.title}
                    type="button"
                    className="button small"
                    onClick={() => {
                      applyFix(problem.file, fix);
                    }}
                  >
                    {fix.title}
                  </button>
                ))}
              </div>
            </li>
          ))}
          {diagnostics.length > MOST_SHOWN && (
            <li className="empty">And {formatNumber(diagnostics.length - MOST_SHOWN)} more.</li>
          )}
        </ul>
      )}
    </section>
  );
}
