import { ExternalLink, FileCheck } from 'lucide';
import { useEffect, useState, type ReactElement } from 'react';
import type { ReviewReport } from '../../../shared/review/report';
import { count, formatBytes } from '../../../shared/wording';
import { call, listen } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import './review.css';

export function ReviewProgress({ path }: { path: string }): ReactElement {
  const [progress, setProgress] = useState<{ share: number; label: string }>();
  const [isCancelled, setCancelled] = useState(false);
  useEffect(() => {
    const ended = new AbortController();
    listen((event) => {
      if (event.type === 'reviewProgress' && event.path === path) setProgress(event);
    }, ended.signal);
    return () => {
      ended.abort();
    };
  }, [path]);
  const cancel = (): void => {
    setCancelled(true);
    inBackground(call('cancelReview', { path }));
  };
  return (
    <Dialog title="Making the review page" onDismiss={cancel}>
      <p className="dialog-text" role="status">
        {isCancelled ? 'Cancelling…' : progress ? `Drawing the views of ${progress.label}…` : 'Starting…'}
      </p>
      <progress className="review-progress" aria-label="Progress" value={progress?.share ?? 0} />
      <div className="dialog-actions">
        <button type="button" className="button" autoFocus onClick={cancel}>
          Cancel
        </button>
      </div>
    </Dialog>
  );
}

export function ReviewReady({
  report,
  onClose,
}: {
  report: ReviewReport;
  onClose: () => void;
}): ReactElement {
  const { file, bytes, themes, warnings } = report;
  const views = count(
    themes.reduce((sum, theme) => sum + theme.views, 0),
    'view',
  );
  const show = (how: 'open' | 'reveal') => (): void => {
    inBackground(call('showReview', { file, how }));
  };
  const close = (): void => {
    onClose();
  };
  return (
    <Dialog title="The review page is ready" onDismiss={close}>
      <div className="review-file">
        <Icon of={FileCheck} />
        <div className="dialog-text">
          <b>{file.replace(/^.*[/\\]/, '')}</b>
          <p>
            {themes.length > 1 ? `${count(themes.length, 'theme')}, ${views}` : views} · {formatBytes(bytes)}
          </p>
          <p>{file.replace(/[/\\][^/\\]*$/, '')}</p>
        </div>
      </div>
      <p className="dialog-text">Send this one file. It opens in any browser, also offline, and it prints.</p>
      {warnings.length > 0 && (
        <ul className="review-warnings" aria-label="Before you send it">
          {[...new Set(warnings)].map((warning) => (
            <li key={warning} className="callout">
              {warning}
            </li>
          ))}
        </ul>
      )}
      <div className="dialog-actions">
        <button type="button" className="button" onClick={close}>
          Done
        </button>
        <button type="button" className="button" onClick={show('reveal')}>
          Show in its folder
        </button>
        <button type="button" className="button primary" autoFocus onClick={show('open')}>
          <Icon of={ExternalLink} /> Open the page
        </button>
      </div>
    </Dialog>
  );
}
