import { Check, Circle, CircleAlert, Clock, Equal, LoaderCircle, type IconNode } from 'lucide';
import type { ReactElement } from 'react';
import type { PublishStep } from '../../../shared/bridge/api';
import type { BrandEvent } from '../../../shared/bridge/brand-api';
import { LOCAL_CATALOG } from '../../../shared/catalog';
import type { Failure } from '../../../shared/errors';
import { count } from '../../../shared/wording';
import type { BrandDocument } from '../../document/brand/brand-document';
import { nameOf, type BrandMember } from '../../document/brand/members';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { useStoreState, type Store } from '../../platform/store';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { causeOf } from './cause';
import './dialogs.css';

export type Row = Pick<BrandEvent, 'member' | 'step'>;
export type Progress = Store<{
  isRunning: boolean;
  /** By the member's path. */
  rows: ReadonlyMap<string, Row>;
  /** What kept all of them from being sent. */
  failure?: Failure;
}>;

const STEP_WORDS: Record<PublishStep, string> = {
  check: 'Checking…',
  pack: 'Packing…',
  request: 'Uploading…',
  upload: 'Uploading…',
  submit: 'Submitting…',
  verify: 'Reading it back…',
};

interface DialogProps {
  doc: BrandDocument;
  progress: Progress;
  onRetry: () => Promise<void>;
  onClose: () => void;
}

export function PublishAllDialog({ doc, progress, onRetry, onClose }: DialogProps): ReactElement {
  const members = useStoreState(doc, (state) => state.members);
  const { isRunning, rows, failure } = useStoreState(progress, (state) => state);
  const withStatus = (...wanted: string[]): number =>
    [...rows.values()].filter(({ member, step }) => !step && wanted.includes(member.status)).length;
  const [sent, failed] = [withStatus('published', 'pending'), withStatus('failed')];
  const hasFailed = failed > 0 || failure !== undefined;
  const outcome =
    sent > 0 ? `Published ${count(sent, 'theme')}` : hasFailed ? 'Not published' : 'Nothing has changed';
  const close = (): void => {
    onClose();
  };
  return (
    <Dialog
      title={
        isRunning
          ? `Publishing ${doc.name}…`
          : outcome + (sent > 0 && failed > 0 ? `, and ${failed} failed` : '')
      }
      className="publish-all"
      onDismiss={isRunning ? undefined : close}
    >
      {failure && (
        <p className="callout error" role="alert">
          {failure.message}
        </p>
      )}
      <ul aria-live="polite" aria-busy={isRunning}>
        {members.map((member) => (
          <Result key={member.path} member={member} row={rows.get(member.path)} isRunning={isRunning} />
        ))}
      </ul>
      <div className="dialog-actions">
        {!isRunning && hasFailed && <p className="muted grow">Trying again sends only what is left.</p>}
        {isRunning && (
          <Button onPress={() => call('cancelBrandPublish', { brand: doc.handle })}>Cancel</Button>
        )}
        {!isRunning && (
          <Button isPrimary={!hasFailed} autoFocus={!hasFailed} onPress={close}>
            {hasFailed ? 'Close' : 'Done'}
          </Button>
        )}
        {!isRunning && hasFailed && (
          <Button isPrimary autoFocus onPress={onRetry}>
            Try again
          </Button>
        )}
      </div>
    </Dialog>
  );
}

function signOf(row: Row | undefined, isRunning: boolean): [icon: IconNode, tone: string, text: string] {
  if (row?.step && isRunning) return [LoaderCircle, 'muted', STEP_WORDS[row.step]];
  const { status, version = '' } = row?.member ?? {};
  switch (status) {
    case 'published':
      return [Check, 'good', version ? `Published v${version}` : 'Published'];
    case 'pending':
      return [Clock, 'warning', `v${version} waits for review`];
    case 'unchanged':
      return [Equal, 'muted', 'Unchanged'];
    case 'failed':
      return [CircleAlert, 'error', 'Failed'];
    default:
      return [Circle, 'muted', isRunning ? 'Waiting' : 'Not sent'];
  }
}

function Result({
  member,
  row,
  isRunning,
}: {
  member: BrandMember;
  row?: Row;
  isRunning: boolean;
}): ReactElement {
  const [icon, tone, text] = signOf(row, isRunning);
  const { destination, pageUrl, failure, warning } = row?.member ?? {};
  const place = destination === LOCAL_CATALOG ? 'Local catalog' : destination;
  const name = nameOf(member);
  return (
    <li>
      <Icon of={icon} className={icon === LoaderCircle ? 'spinning' : tone} />
      <div>
        <b>
          <bdi>{name}</bdi>
        </b>
        <p className="muted">{[member.theme?.format.label, place].filter(Boolean).join(' · ')}</p>
      </div>
      {pageUrl !== undefined && (
        <button
          type="button"
          className="link"
          aria-label={`See the page of ${name}`}
          onClick={() => {
            inBackground(call('openLink', { url: pageUrl }));
          }}
        >
          See its page
        </button>
      )}
      <span className={`outcome ${tone}`}>{text}</span>
      {failure && <p className="cause dialog-text">{causeOf(failure)}</p>}
      {warning !== undefined && <p className="cause dialog-text warning">{warning}</p>}
    </li>
  );
}
