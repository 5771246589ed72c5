import type { ReactElement } from 'react';
import { ENCODING_NAMES } from '../../shared/document/encoding';
import { textFileAt } from '../../shared/theme/files';
import { useAnalysis, useBuffers, useDocument, usePanes, useProblems } from '../document/context';
import { destinationName, destinationOf } from '../features/publish/destinations';
import { TargetsFlyout } from '../features/targets/TargetsFlyout';
import { commandProps } from '../platform/commands';
import { usePreferences } from '../platform/preferences';
import { ProblemCount } from '../platform/ui/ProblemCount';

export function StatusBar(): ReactElement {
  const doc = useDocument();
  const problems = useProblems();
  const isChecked = useAnalysis((state) => state.checked !== undefined);
  const active = usePanes((state) => state.activeFile);
  const encoding = useBuffers((state) => textFileAt(state.files, active)?.encoding ?? 'utf-8');
  const destination = usePreferences((state) => destinationName(destinationOf(doc, state), doc, state));
  return (
    <footer className="status-bar">
      <button type="button" className="quiet-button" {...commandProps('nextProblem')}>
        {isChecked ? <ProblemCount problems={problems} always={['error', 'warning']} /> : 'Checking…'}
      </button>
      <Heading />
      {encoding !== 'utf-8' && <span>{ENCODING_NAMES[encoding]}</span>}
      {doc.design.targets && <TargetsFlyout key={doc.handle} targets={doc.design.targets} />}
      <span>Publishes to: {destination}</span>
    </footer>
  );
}

/** Apart from the bar, since it changes with a key press. */
function Heading(): ReactElement {
  const doc = useDocument();
  const name = useAnalysis(() => doc.name);
  const version = useAnalysis((state) => state.identity.version);
  const isEdited = useBuffers(() => doc.isEdited);
  return (
    <div className="theme-facts">
      <h1 className="visually-hidden">{name}</h1>

      {[doc.format.label, version, isEdited ? 'edited' : 'saved'].filter(Boolean).join(' · ')}
    </div>
  );
}
