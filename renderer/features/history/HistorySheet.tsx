import { History } from 'lucide';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { HISTORY_LIMITS, type Version } from '../../../shared/history';
import { changesBetween, textsOf } from '../../../shared/theme/changes';
import { differingPaths } from '../../../shared/theme/files';
import { someFiles } from '../../../shared/wording';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { showDocumentDialog, useBuffers, useDocument } from '../../document/context';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { notify } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { ChangeList } from '../../platform/ui/ChangeList';
import { Dialog } from '../../platform/ui/Dialog';
import { Icon } from '../../platform/ui/Icon';
import { useLoaded } from '../../platform/ui/use-loaded';
import { Waiting } from '../../platform/ui/Waiting';
import { VersionPicture } from './VersionPicture';
import { restore, titleOf, useVersion, whenOf } from './versions';
import './history.css';

interface SheetProps {
  onClose: () => void;
}

export async function showHistory(doc: ThemeDocument): Promise<void> {
  await showDocumentDialog(doc, (close) => (
    <HistorySheet
      onClose={() => {
        close();
      }}
    />
  ));
}

function HistorySheet({ onClose }: SheetProps): ReactElement {
  const doc = useDocument();
  const { value, fault, isLoading } = useLoaded(
    useCallback(() => call('listHistory', { theme: doc.handle }), [doc]),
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
                <VersionPicture version={version} />
                <b>{titleOf(version)}</b>
                <span className="muted">{whenOf(version)}</span>
              </ListBoxItem>
            ))}
          </ListBox>
          <Difference version={chosen} onClose={onClose} />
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

function Difference({ version, onClose }: SheetProps & { version: Version }): ReactElement {
  const doc = useDocument();
  const { handle, format } = doc;
  const now = useBuffers((state) => state.files);
  const { value, fault, isLoading } = useVersion(version);
  const then = value?.files;
  const changes = useMemo(
    () => (then ? changesBetween(textsOf(now), textsOf(then), differingPaths(now, then)) : []),
    [now, then],
  );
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
            {value.missing.length > 0 && (
              <p className="callout warning">
                The history no longer has {someFiles(value.missing)}, so restoring leaves{' '}
                {value.missing.length === 1 ? 'it' : 'them'} as now.
              </p>
            )}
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
          Keeps {HISTORY_LIMITS.versions} versions of each theme, with their pictures and fonts.
        </p>
        <Button onPress={onClose}>Close</Button>
        <Button
          isPrimary
          disabled={changes.length === 0}
          onPress={async () => {
            if (then) await restore(doc, then);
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
