import { useState, type ReactElement, type SubmitEvent } from 'react';
import { messageOf } from '../../shared/errors';
import { call } from '../bridge';
import { showDialog } from '../dialogs/dialogs';
import { currentSession } from '../theme/theme-store';
import { Dialog } from '../ui/Dialog';
import { chooseAppFolder } from './install';
import { publish, usePublish } from './publish-store';

export async function publishElsewhere(): Promise<void> {
  const { installation } = currentSession().format;
  if (installation) {
    if ((await chooseAppFolder(installation)) !== undefined) await publish();
    return;
  }
  const url = await showDialog<string>((close) => <DestinationDialog onClose={close} />);
  if (url === undefined) return;
  usePublish.setState(({ knownUrls }) => ({ url, knownUrls: [...new Set([...knownUrls, url])] }));
  await publish();
}

function DestinationDialog({ onClose }: { onClose: (url?: string) => void }): ReactElement {
  const [url, setUrl] = useState(usePublish.getState().url ?? '');
  const [token, setToken] = useState('');
  const [fault, setFault] = useState<string>();
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    call('rememberToken', { url, token }).then(onClose, (error: unknown) => {
      setFault(messageOf(error));
    });
  };
  return (
    <Dialog
      title="Publish to another catalog"
      onDismiss={() => {
        onClose();
      }}
    >
      <form onSubmit={submit}>
        <label className="form-field">
          Address
          <input
            className="input"
            required
            autoFocus
            placeholder="https://themes.example.com"
            value={url}
            onChange={(event) => {
              setUrl(event.target.value);
            }}
          />
        </label>
        <label className="form-field">
          Token
          <input
            className="input"
            required
            type="password"
            autoComplete="off"
            value={token}
            onChange={(event) => {
              setToken(event.target.value);
            }}
          />
        </label>
        <p className="muted">
          The token is kept in memory until the studio closes, and is sent to this address only.
        </p>
        {fault && (
          <p className="field-fault" role="alert">
            {fault}
          </p>
        )}
        <div className="dialog-actions">
          <button
            type="button"
            className="button"
            onClick={() => {
              onClose();
            }}
          >
            Cancel
          </button>
          <button type="submit" className="button primary">
            Publish
          </button>
        </div>
      </form>
    </Dialog>
  );
}
