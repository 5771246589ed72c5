import { Check, Circle, CircleAlert, Clock, Equal, LoaderCircle, type IconNode } from 'lucide';
import type { ReactElement } from 'react';
import type { PublishStep } from '../../../shared/bridge/api';
import type { BrandEvent, MemberPublish } from '../../../shared/bridge/brand-api';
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
import { statusWords } from './Standing';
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

export interface Remedy {
  label: string;
  run: () => Promise<void> | void;
}

interface DialogProps {
  doc: BrandDocument;
  progress: Progress;
  onRetry: () => Promise<void>;
  /** What mends a member's failure, where trying again alone does not. */
  remedyFor: (member: BrandMember, result: MemberPublish) => Remedy | undefined;
  onClose: () => void;
}

export function PublishAllDialog({ doc, progress, onRetry, remedyFor, onClose }: DialogProps): ReactElement {
  const members = useStoreState(doc, (state) => state.members);
  const { isRunning, rows, failure } = useStoreState(progress, (state) => state);
  const withStatus = (...wanted: string[]): number =>
    [...rows.values()].filter(({ member, step }) => !step && wanted.includes(member.status)).length;
  const [live, waiting, failed] = [withStatus('published'), withStatus('pending'), withStatus('failed')];
  const sent = live + waiting;
  const hasLocalLinks = [...rows.values()].some(
    ({ member }) => member.destination === LOCAL_CATALOG && member.pageUrl,
  );
  const hasFailed = failed > 0 || failure !== undefined;
  const outcome = sent > 0 ? sentWords(live, waiting) : hasFailed ? 'Not published' : 'Nothing has changed';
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
          <Result
            key={member.path}
            member={member}
            row={rows.get(member.path)}
            isRunning={isRunning}
            remedyFor={remedyFor}
          />
        ))}
      </ul>
      {hasLocalLinks && (
        <p className="muted local-links">
          The local catalog’s links work on this machine only, while the studio is open.
        </p>
      )}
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

function sentWords(live: number, waiting: number): string {
  if (live === 0) return `Sent ${count(waiting, 'theme')} for review`;
  return `Published ${count(live, 'theme')}${waiting > 0 ? `, sent ${waiting} for review` : ''}`;
}

function signOf(row: Row | undefined, isRunning: boolean): [icon: IconNode, tone: string, text: string] {
  if (row?.step && isRunning) return [LoaderCircle, 'muted', STEP_WORDS[row.step]];
  const { status, version = '', lastStatus, failure } = row?.member ?? {};
  switch (status) {
    case 'published':
      return [Check, 'good', version ? `Published v${version}` : 'Published'];
    case 'pending':
      return [Clock, 'warning', statusWords(version, status)];
    case 'unchanged':
      return lastStatus === undefined
        ? [Equal, 'muted', 'Unchanged']
        : [Clock, 'warning', `Unchanged; ${statusWords(version, lastStatus)}`];
    case 'failed':
      return [CircleAlert, 'error', failure?.held ? 'Not sent' : 'Failed'];
    default:
      return [Circle, 'muted', isRunning ? 'Waiting' : 'Not sent'];
  }
}

function Result({
  member,
  row,
  isRunning,
  remedyFor,
}: Pick<DialogProps, 'remedyFor'> & {
  member: BrandMember;
  row?: Row;
  isRunning: boolean;
}): ReactElement {
  const [icon, tone, text] = signOf(row, isRunning);
  const { destination, status, pageUrl, failure, warning } = row?.member ?? {};
  const remedy = row && !isRunning ? remedyFor(member, row.member) : undefined;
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
      {remedy && (
        <Button className="small" onPress={remedy.run}>
          {remedy.label}
        </Button>
      )}
      {pageUrl !== undefined && status === 'published' && (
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
