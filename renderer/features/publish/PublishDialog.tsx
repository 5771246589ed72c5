import { Check, Circle, LoaderCircle } from 'lucide';
import type { ReactElement } from 'react';
import { PUBLISH_STEPS } from '../../../shared/bridge/api';
import { DocumentContext, useDocument } from '../../document/context';
import { call } from '../../platform/bridge';
import { useDialogs } from '../../platform/dialogs/dialogs';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState } from '../../platform/store';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import type { Attempt, Progress, Release, Step } from './attempt';
import { OWN_DESTINATION } from './destinations';
import { Failed, failureTitle } from './Failed';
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
          <Published destination={destination} onClose={dismiss} {...attempt} />
        )}
        {attempt.phase === 'failed' && <Failed onClose={onClose} {...attempt} />}
      </Dialog>
    </DocumentContext>
  );
}

function titleOf(attempt: Attempt): string {
  if (attempt.phase === 'running') return 'Publishing…';
  if (attempt.phase === 'failed') return failureTitle(attempt.failure);
  if ('site' in attempt.publication) return 'Live on your site';
  if (!('status' in attempt.publication))
    return attempt.publication.kept === undefined ? 'Installed' : 'Added to the folder’s list';
  if (attempt.publication.status === 'pending') return 'Sent for review';
  return attempt.release.track === 'beta' ? 'Published as a beta' : 'Published';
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
