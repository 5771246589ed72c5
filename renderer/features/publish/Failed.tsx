import type { ReactElement } from 'react';
import type { Failure } from '../../../shared/errors';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { useDocument } from '../../document/context';
import { goToProblem } from '../../document/navigation';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { Button } from '../../platform/ui/Button';
import { ProblemLink } from '../../platform/ui/ProblemLink';
import type { Release } from './attempt';
import { unsentNotes } from './unsent-notes';

const TITLES = new Map([
  ['publish/version-exists', 'This version is taken'],
  ['publish/version-lower', 'A later version is published'],
  ['publish/others-id', 'This id is taken'],
  ['publish/unsettled', 'Sent, but not confirmed'],
  ['publish/cancelled', 'Cancelled'],
  ['publish/unverified', 'Sent, but not confirmed'],
]);
const STATUS_TITLES = new Map([
  ['approved', 'This version is already published'],
  ['beta', 'This version is your beta'],
  ['pending', 'This version is waiting for review'],
  ['rejected', 'This version was rejected'],
  ['withdrawn', 'This version was withdrawn'],
]);
/** The same publish would end in the same way. */
const FINAL = ['publish/unchanged', 'usage/version'];
const MOST_ERRORS = 20;

export function failureTitle({ code, held }: Failure): string {
  if (held?.isSame && ['approved', 'beta'].includes(held.status)) return 'Nothing has changed';
  return STATUS_TITLES.get(held?.status ?? '') ?? TITLES.get(code) ?? 'Not published';
}

function retryFor({ code, nextVersion }: Failure, release: Release): [label: string, Release] | undefined {
  if (nextVersion) return [`Publish as ${nextVersion}`, { ...release, version: nextVersion }];
  if (code === 'publish/others-id') return ['Publish under a new id', { ...release, needsNewId: true }];
  return FINAL.includes(code) ? undefined : ['Try again', release];
}

interface FailedProps {
  failure: Failure;
  release: Release;
  onClose: (retry?: Release) => void;
}

export function Failed({ failure, release, onClose }: FailedProps): ReactElement {
  const doc = useDocument();
  const { message, diagnostics = [], held } = failure;
  const follow = (problem: Diagnostic): void => {
    onClose();
    afterDialogCloses(() => {
      goToProblem(doc, problem);
    });
  };
  const [first] = diagnostics;
  const [label, retry] = first
    ? [`Go to the first ${first.severity === 'error' ? 'error' : 'finding'}`]
    : (retryFor(failure, release) ?? []);
  // Enter must not send the same theme again under another number.
  const isSuggested = label !== undefined && !held?.isSame;
  const close = (
    <Button
      isPrimary={!isSuggested}
      autoFocus={!isSuggested}
      onPress={() => {
        onClose();
      }}
    >
      Close
    </Button>
  );
  return (
    <>
      <p className="dialog-text" role="alert">
        {message}
      </p>
      <ul className="publish-errors">
        {diagnostics.slice(0, MOST_ERRORS).map((problem, index) => (
          <li key={index}>
            <ProblemLink problem={problem} onFollow={follow} />
          </li>
        ))}
      </ul>
      {release.notes !== undefined && unsentNotes(doc) && (
        <p className="muted publish-aside">Your release notes are kept, and go with the next publish.</p>
      )}
      <div className="dialog-actions">
        {isSuggested && close}
        {label !== undefined && (
          <Button
            isPrimary={isSuggested}
            autoFocus={isSuggested}
            onPress={() => {
              if (first) follow(first);
              else onClose(retry);
            }}
          >
            {label}
          </Button>
        )}
        {!isSuggested && close}
      </div>
    </>
  );
}
