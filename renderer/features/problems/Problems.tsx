import { ChevronDown, ChevronUp, CircleCheck } from 'lucide';
import { useState, type ReactElement } from 'react';
import { isOwn } from '../../../shared/theme/files';
import { formatNumber } from '../../../shared/wording';
import { useAnalysis, useDocument, useProblems } from '../../document/context';
import { applyFix } from '../../document/edit';
import type { Problem } from '../../document/navigation';
import { runCommand } from '../../platform/commands';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { Wrapping } from '../../platform/ui/Name';
import { ProblemList } from './ProblemList';
import './problems.css';

export function Problems(): ReactElement {
  const doc = useDocument();
  const diagnostics = useProblems();
  const isChecked = useAnalysis((state) => state.checked !== undefined);
  const [isFolded, setFolded] = useState(false);
  return (
    <section className="problems" aria-label="Problems">
      <div className="pane-bar">
        <h2 className="tab" data-selected={diagnostics.length > 0 || undefined}>
          Problems {diagnostics.length > 0 && formatNumber(diagnostics.length)}
        </h2>
        {!isChecked && <p className="all-clear">Checking…</p>}
        {diagnostics.length > 0 && (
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
        {isChecked && diagnostics.length === 0 && (
          <p className="all-clear">
            <Icon of={CircleCheck} className="good" /> None. Ready to publish.
          </p>
        )}
      </div>
      {diagnostics.length > 0 && !isFolded && (
        <ProblemList
          key={doc.handle}
          problems={diagnostics}
          fixesFor={(problem) => <Fixes problem={problem} />}
        />
      )}
    </section>
  );
}

function Fixes({ problem }: { problem: Problem }): ReactElement {
  const doc = useDocument();
  return (
    <div className="problem-fixes">
      {problem.fixes.map((fix) => (
        <Button
          key={fix.title}
          className="small"
          onPress={() => {
            applyFix(doc, problem.file, fix);
          }}
        >
          <span>
            <Wrapping text={fix.title} />
          </span>
        </Button>
      ))}
      {'tokens' in problem && problem.tokens.length > 0 && (
        <Button
          className="small"
          onPress={async () => (await import('./MendDialog')).offerMend(doc, problem)}
        >
          Show a fix…
        </Button>
      )}
      {'tokens' in problem && problem.canAccept && (
        <Button
          className="small"
          onPress={async () => (await import('./acceptance')).askToAccept(doc, problem)}
        >
          Accept…
        </Button>
      )}
      {'tokens' in problem && problem.isAccepted && (
        <Button className="small" onPress={async () => (await import('./acceptance')).withdraw(doc, problem)}>
          Stop accepting it
        </Button>
      )}
      {problem.code === 'text/encoding' && problem.fixes.length === 0 && isOwn(problem.file) && (
        <Button
          className="small"
          onPress={() => {
            doc.panes.showFile(problem.file);
            runCommand('chooseEncoding');
          }}
        >
          Choose its encoding…
        </Button>
      )}
    </div>
  );
}
