import { ChevronDown, ChevronUp, CircleCheck } from 'lucide';
import { useState, type ReactElement } from 'react';
import { formatNumber } from '../../../shared/wording';
import { runCommand } from '../../platform/commands';
import { useTabs } from '../code/tabs-store';
import { useProblems, type Problem } from '../../document/legibility/legibility-store';
import { useAnalysis } from '../../document/analysis';
import { applyFix } from '../../document/edit';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { goToProblem } from './navigation';
import { ProblemLink } from '../../platform/ui/ProblemLink';
import './problems.css';

const MOST_SHOWN = 100;
const ORDER = { error: 0, warning: 1, hint: 2 };

export function Problems(): ReactElement {
  const diagnostics = useProblems();
  const isChecked = useAnalysis((state) => state.checked.size > 0);
  const active = useTabs((state) => state.active);
  const [isFolded, setFolded] = useState(false);
  const shown = [...diagnostics]
    .sort(
      (a, b) =>
        ORDER[a.severity] - ORDER[b.severity] || Number(b.file === active) - Number(a.file === active),
    )
    .slice(0, MOST_SHOWN);
  return (
    <section className="problems" aria-label="Problems">
      <div className="pane-bar">
        <h2 className="tab" data-selected={shown.length > 0 || undefined}>
          Problems {shown.length > 0 && formatNumber(diagnostics.length)}
        </h2>
        {!isChecked && <p className="all-clear">Checking…</p>}
        {shown.length > 0 && (
          <div className="pane-tools">
            <IconButton
              icon={isFolded ? ChevronUp : ChevronDown}
              label={isFolded ? 'Show the problems' : 'Hide the problems'}
              onClick={() => {
                setFolded(!isFolded);
              }}
            />
          </div>
        )}
        {isChecked && shown.length === 0 && (
          <p className="all-clear">
            <Icon of={CircleCheck} className="good" /> None. Ready to publish.
          </p>
        )}
      </div>
      {shown.length > 0 && !isFolded && (
        <ul>
          {shown.map((problem, index) => (
            <li key={index}>
              <ProblemLink problem={problem} onFollow={goToProblem} />
              <Fixes problem={problem} />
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

function Fixes({ problem }: { problem: Problem }): ReactElement {
  return (
    <div className="problem-fixes">
      {problem.fixes.map((fix) => (
        <Button
          key={fix.title}
          className="small"
          onPress={() => {
            applyFix(problem.file, fix);
          }}
        >
          {fix.title}
        </Button>
      ))}
      {'tokens' in problem && problem.tokens.length > 0 && (
        <Button className="small" onPress={async () => (await import('./MendDialog')).offerMend(problem)}>
          Show a fix…
        </Button>
      )}
      {problem.code === 'picture/stale' && (
        <Button
          className="small"
          onPress={() => {
            runCommand('storePictures');
          }}
        >
          Make them again
        </Button>
      )}
    </div>
  );
}
