// What can be done once a theme is out.
import { useState, type ReactElement, type SubmitEvent } from 'react';
import type { SitePublication } from '../../../shared/bridge/api';
import { messageOf } from '../../../shared/errors';
import { useDocument } from '../../document/context';
import { call } from '../../platform/bridge';
import { inBackground, notify } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { lastAddress, rememberAddress } from './destinations';

export function PageLink({ url }: { url: string }): ReactElement {
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(url);
    notify('The link is on the clipboard.');
  };
  return (
    <>
      <Button onPress={copy}>Copy the link</Button>
      <Button onPress={() => call('openLink', { url })}>Open its page</Button>
    </>
  );
}

export function GoBack({
  site,
  previous,
  onClose,
}: SitePublication & { onClose: () => void }): ReactElement | null {
  if (previous === undefined) return null;
  const goBack = async (): Promise<void> => {
    onClose();
    await call('activateOnSite', { url: site, name: previous });
    notify(`${site} shows ${previous} again.`);
  };
  return (
    <button
      type="button"
      className="button"
      title={`Activates ${previous}`}
      onClick={() => {
        inBackground(goBack());
      }}
    >
      Go back to the previous theme
    </button>
  );
}

/** Reads the folder back from where it is hosted, as the target would. */
export function ReadBack(): ReactElement {
  const doc = useDocument();
  const [url, setUrl] = useState(() => lastAddress(doc)?.url ?? '');
  const [answer, setAnswer] = useState<{ text: string; importUrl?: string; isFault?: boolean }>();
  const check = (event: SubmitEvent): void => {
    event.preventDefault();
    setAnswer({ text: 'Reading…' });
    rememberAddress(doc, url.trim());
    call('confirmHosted', { theme: doc.handle, url: url.trim() }).then(
      ({ importUrl, summary }) => {
        setAnswer({ text: `${summary} Import it from`, importUrl });
      },
      (error: unknown) => {
        setAnswer({ text: messageOf(error), isFault: true });
      },
    );
  };
  return (
    <form className="read-back" onSubmit={check}>
      <input
        className="input"
        required
        aria-label="Public address"
        placeholder="The folder’s public address"
        value={url}
        onChange={(event) => {
          setUrl(event.target.value);
        }}
      />
      <button type="submit" className="button">
        Read it back
      </button>
      <p role="status" className={answer?.isFault ? 'error' : undefined}>
        {answer?.text} <output className="mono">{answer?.importUrl}</output>
      </p>
    </form>
  );
}
