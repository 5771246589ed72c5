import type { ReactElement } from 'react';
import { ENCODING_NAMES } from '../../shared/document/encoding';
import { countBySeverity } from '../../shared/theme/diagnostic';
import { textFileAt } from '../../shared/theme/files';
import { count } from '../../shared/wording';
import { hintFor, runCommand } from '../platform/commands';
import { useTabs } from '../features/code/tabs-store';
import { useProblems } from '../document/legibility/legibility-store';
import { destinationName, destinationOf } from '../features/publish/destinations';
import { TargetsFlyout } from '../features/targets/TargetsFlyout';
import { useAnalysis } from '../document/analysis';
import type { Session } from '../document/theme-store';
import { usePreferences } from '../platform/preferences';

export function StatusBar({ session }: { session: Session }): ReactElement {
  const { error, warning } = countBySeverity(useProblems());
  const active = useTabs((state) => state.active ?? '');
  const encoding = useAnalysis((state) => textFileAt(state.checked, active)?.encoding ?? 'utf-8');
  const destination = usePreferences((state) =>
    destinationName(destinationOf(session, state), session, state),
  );
  return (
    <footer className="status-bar">
      <button
        type="button"
        className="quiet-button"
        title={hintFor('nextProblem')}
        onClick={() => {
          runCommand('nextProblem');
        }}
      >
        <span className={error > 0 ? 'error' : undefined}>{count(error, 'error')}</span> ·{' '}
        <span className={warning > 0 ? 'warning' : undefined}>{count(warning, 'warning')}</span>
      </button>
      <span className="grow" />
      {encoding !== 'utf-8' && <span>{ENCODING_NAMES[encoding]}</span>}
      {session.design.targets && <TargetsFlyout targets={session.design.targets} />}
      <span>Publishes to: {destination}</span>
    </footer>
  );
}
