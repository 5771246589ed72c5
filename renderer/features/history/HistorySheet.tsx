import { History } from 'lucide';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { HISTORY_LIMITS, type Version } from '../../../shared/history';
import { changesBetween, textsOf } from '../../../shared/theme/changes';
import { formatBytes } from '../../../shared/wording';
import { call } from '../../platform/bridge';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { ChangeList } from '../../platform/ui/ChangeList';
import { showDialog } from '../../platform/dialogs/dialogs';
import { notify } from '../../platform/notices/notices';
import { currentFiles, currentSession, type Session } from '../../document/theme-store';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Waiting } from '../../platform/ui/Waiting';
import './history.css';
import { restore, titleOf, useVersion, whenOf } from './versions';
import { VersionPicture } from './VersionPicture';

interface SheetProps {
  session: Session;
  onClose: () => void;
}

export async function showHistory(): Promise<void> {
  await showDialog((close) => (
    <HistorySheet
      session={currentSession()}
      onClose={() => {
        close();
      }}
    />
  ));
}

function HistorySheet({ session, onClose }: SheetProps): ReactElement {
  const { value, fault, isLoading } = useLoaded(
    useCallback(() => call('listHistory', { theme: session.handle }), [session]),
  );
  const [time, setTime] = useState<unknown>();
  const chosen = value?.versions.find((version) => version.time === time) ?? value?.versions[0];
  return (
    <Dialog title="History" className="sheet" onDismiss={onClose}>
      {[...(value?.notices ?? []), fault ?? []].flat().map((notice) => (
        <p key={notice} className="callout warning">
          {notice}
        </p>
      ))}
      {isLoading && <Waiting>Reading the history…</Waiting>}
      {value && chosen && (
        <div className="history">
          <ListBox
            aria-label="Versions"
            className="versions"
            autoFocus
            selectionMode="single"
            selectionBehavior="replace"
            disallowEmptySelection
            selectedKeys={[chosen.time]}
            onSelectionChange={([key]) => {
              setTime(key);
            }}
          >
            {value.versions.map((version) => (
              <ListBoxItem
                key={version.time}
                id={version.time}
                className="version"
                textValue={titleOf(version)}
              >
                <VersionPicture session={session} version={version} />
                <b>{titleOf(version)}</b>
                <span className="muted">{whenOf(version)}</span>
              </ListBoxItem>
            ))}
          </ListBox>
          <Difference session={session} version={chosen} onClose={onClose} />
        </div>
      )}
      {!isLoading && !chosen && (
        <>
          <p className="empty">
            <Icon of={History} size={28} />
            Each save and each publish of this theme will be listed here, to compare and to restore.
          </p>
          <div className="dialog-actions">
            <Button onPress={onClose}>Close</Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function Difference({ session, version, onClose }: SheetProps & { version: Version }): ReactElement {
  const { handle, format } = session;
  const [now] = useState(currentFiles);
  const { value: then, fault, isLoading } = useVersion(session, version);
  const changes = useMemo(() => (then ? changesBetween(textsOf(now), textsOf(then)) : []), [now, then]);
  return (
    <div className="history-main">
      <div className="sheet-main">
        {isLoading && <Waiting>Reading this version…</Waiting>}
        {fault && (
          <p className="empty error" role="alert">
            {fault}
          </p>
        )}
        {then && (
          <>
            <BeforeAndAfter
              format={format.id}
              sides={[
                { label: 'Now', handle, files: now },
                { label: whenOf(version), handle, files: then },
              ]}
            />
            <ChangeList changes={changes} none="This version is the same as the theme is now." />
          </>
        )}
      </div>
      <div className="dialog-actions">
        <p className="muted grow">
          Keeps {HISTORY_LIMITS.versions} versions of each theme’s text, and{' '}
          {formatBytes(HISTORY_LIMITS.bytes)} in all.
        </p>
        <Button onPress={onClose}>Close</Button>
        <Button
          isPrimary
          disabled={changes.length === 0}
          onPress={() => {
            if (then) restore(then);
            notify(`Restored the version of ${whenOf(version)}. Undo goes back.`);
            onClose();
          }}
        >
          Restore
        </Button>
      </div>
    </div>
  );
}
