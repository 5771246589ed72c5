import { Check, Circle, LoaderCircle } from 'lucide';
import { type ReactElement } from 'react';
import { PUBLISH_STEPS } from '../../../shared/bridge/api';
import type { Failure } from '../../../shared/errors';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { call } from '../../platform/bridge';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { goToProblem } from '../problems/navigation';
import { ProblemLink } from '../../platform/ui/ProblemLink';
import { type Session } from '../../document/theme-store';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { destinationName, OWN_DESTINATION, useDestination } from './destinations';
import { dismissAttempt, publish, usePublish, type Attempt, type Release, type Step } from './publish-store';
import './publish.css';
import { Published } from './Published';

const STEPS: readonly Step[] = ['save', ...PUBLISH_STEPS];
const STEP_LABELS: Record<Step, string> = {
  save: 'Save',
  check: 'Check the theme',
  pack: 'Pack the bundle',
  request: 'Ask for an upload address',
  upload: 'Upload',
  submit: 'Submit',
  verify: 'Read it back and compare',
};
const FAILURE_TITLES = new Map([
  ['publish/version-exists', 'This version is already published'],
  ['publish/version-lower', 'A later version is published'],
  ['publish/unchanged', 'Nothing has changed'],
  ['publish/unsettled', 'Sent, but not confirmed'],
  ['publish/cancelled', 'Cancelled'],
  ['publish/unverified', 'Sent, but not confirmed'],
]);
const MOST_ERRORS = 20;

export function PublishDialog({ session }: { session: Session }): ReactElement | null {
  const { attempt } = usePublish();
  const destination = useDestination(session);
  if (!attempt) return null;
  return (
    <Dialog
      title={titleOf(attempt)}
      className="publish-dialog"
      onDismiss={attempt.phase === 'running' ? undefined : dismissAttempt}
    >
      {attempt.phase === 'running' &&
        (destination !== OWN_DESTINATION ? (
          <Progress session={session} step={attempt.step} />
        ) : (
          <progress aria-label="Publishing" />
        ))}
      {attempt.phase === 'published' && (
        <Published session={session} destination={destinationName(destination, session)} {...attempt} />
      )}
      {attempt.phase === 'failed' && <Failed {...attempt} />}
    </Dialog>
  );
}

function titleOf(attempt: Attempt): string {
  if (attempt.phase === 'running') return 'Publishing…';
  if (attempt.phase === 'failed') return FAILURE_TITLES.get(attempt.failure.code) ?? 'Not published';
  if ('site' in attempt.publication) return 'Live on your site';
  if (!('status' in attempt.publication)) return 'Installed';
  return attempt.publication.status === 'pending' ? 'Sent for review' : 'Published';
}

function Progress({ session, step }: { session: Session; step: Step }): ReactElement {
  const reached = STEPS.indexOf(step);
  const canCancel = reached > 0 && reached < STEPS.indexOf('submit');
  return (
    <>
      <progress aria-label={STEP_LABELS[step]} value={reached} max={STEPS.length} />
      <ol className="steps">
        {STEPS.map((each, index) => (
          <li key={each} aria-current={index === reached ? 'step' : undefined}>
            {index === reached ? (
              <Icon of={LoaderCircle} className="spinning" />
            ) : (
              <Icon of={index < reached ? Check : Circle} className={index < reached ? 'good' : ''} />
            )}
            {STEP_LABELS[each]}
          </li>
        ))}
      </ol>
      <div className="dialog-actions">
        <button
          type="button"
          className="button"
          disabled={!canCancel}
          onClick={() => {
            inBackground(call('cancelPublish', { theme: session.handle }));
          }}
        >
          Cancel
        </button>
      </div>
    </>
  );
}

function Failed({
  failure: { message, diagnostics, nextVersion },
  release,
}: {
  failure: Failure;
  release: Release;
}): ReactElement {
  const follow = (problem: Diagnostic): void => {
    dismissAttempt();
    afterDialogCloses(() => {
      goToProblem(problem);
    });
  };
  const [first] = diagnostics ?? [];
  const action = first
    ? {
        label: first.severity === 'error' ? 'Go to the first error' : 'Go to the first finding',
        run: () => {
          follow(first);
        },
      }
    : nextVersion
      ? {
          label: `Publish as ${nextVersion}`,
          run: () => {
            inBackground(publish({ ...release, version: nextVersion }));
          },
        }
      : {
          label: 'Try again',
          run: () => {
            inBackground(publish(release));
          },
        };
  return (
    <>
      <p className="dialog-text" role="alert">
        {message}
      </p>
      <ul className="publish-errors">
        {diagnostics?.slice(0, MOST_ERRORS).map((problem, index) => (
          <li key={index}>
            <ProblemLink problem={problem} onFollow={follow} />
          </li>
        ))}
      </ul>
      <div className="dialog-actions">
        <button type="button" className="button" onClick={dismissAttempt}>
          Close
        </button>
        <button type="button" className="button primary" autoFocus onClick={action.run}>
          {action.label}
        </button>
      </div>
    </>
  );
}
