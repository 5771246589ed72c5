import { Check, Circle, LoaderCircle } from 'lucide';
import type { ReactElement } from 'react';
import { PUBLISH_STEPS } from '../../../shared/bridge/api';
import type { Failure } from '../../../shared/errors';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { DocumentContext, useDocument } from '../../document/context';
import { goToProblem } from '../../document/navigation';
import { call } from '../../platform/bridge';
import { afterDialogCloses, useDialogs } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState } from '../../platform/store';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { ProblemLink } from '../../platform/ui/ProblemLink';
import type { Attempt, Progress, Release, Step } from './attempt';
import { destinationName, OWN_DESTINATION } from './destinations';
import { Published } from './Published';
import './publish.css';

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

interface PublishDialogProps {
  progress: Progress;
  /** With a release, to try that next. */
  onClose: (retry?: Release) => void;
}

export function PublishDialog({ progress, onClose }: PublishDialogProps): ReactElement {
  const { doc, destination, attempt } = useStoreState(progress, (state) => state);
  const dismiss = (): void => {
    onClose();
  };
  return (
    <DocumentContext value={doc}>
      <Dialog
        title={titleOf(attempt)}
        className="publish-dialog"
        onDismiss={attempt.phase === 'running' ? undefined : dismiss}
      >
        {attempt.phase === 'running' &&
          (destination !== OWN_DESTINATION ? (
            <Steps step={attempt.step} />
          ) : (
            <progress aria-label="Publishing" />
          ))}
        {attempt.phase === 'published' && (
          <Published destination={destinationName(destination, doc)} onClose={dismiss} {...attempt} />
        )}
        {attempt.phase === 'failed' && <Failed onClose={onClose} {...attempt} />}
      </Dialog>
    </DocumentContext>
  );
}

function titleOf(attempt: Attempt): string {
  if (attempt.phase === 'running') return 'Publishing…';
  if (attempt.phase === 'failed') return FAILURE_TITLES.get(attempt.failure.code) ?? 'Not published';
  if ('site' in attempt.publication) return 'Live on your site';
  if (!('status' in attempt.publication)) return 'Installed';
  return attempt.publication.status === 'pending' ? 'Sent for review' : 'Published';
}

function Steps({ step }: { step: Step }): ReactElement {
  const doc = useDocument();
  const reached = STEPS.indexOf(step);
  // A question that stands over the steps has a Cancel of its own.
  const isCovered = useDialogs(({ stack }) => stack.length > 1);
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
      {!isCovered && (
        <div className="dialog-actions">
          <button
            type="button"
            className="button"
            disabled={!canCancel}
            onClick={() => {
              inBackground(call('cancelPublish', { theme: doc.handle }));
            }}
          >
            Cancel
          </button>
        </div>
      )}
    </>
  );
}

function Failed({
  failure: { message, diagnostics, nextVersion },
  release,
  onClose,
}: {
  onClose: PublishDialogProps['onClose'];
  failure: Failure;
  release: Release;
}): ReactElement {
  const doc = useDocument();
  const follow = (problem: Diagnostic): void => {
    onClose();
    afterDialogCloses(() => {
      goToProblem(doc, problem);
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
            onClose({ ...release, version: nextVersion });
          },
        }
      : {
          label: 'Try again',
          run: () => {
            onClose(release);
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
        <button
          type="button"
          className="button"
          onClick={() => {
            onClose();
          }}
        >
          Close
        </button>
        <button type="button" className="button primary" autoFocus onClick={action.run}>
          {action.label}
        </button>
      </div>
    </>
  );
}
