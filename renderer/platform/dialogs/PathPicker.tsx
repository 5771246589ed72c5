import { ArrowUp, FileJson, Folder, LoaderCircle, Package } from 'lucide';
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { FolderListing, Params } from '../../../shared/bridge/api';
import { messageOf } from '../../../shared/errors';
import { call } from '../bridge';
import { Dialog } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { IconButton } from '../ui/IconButton';
import './path-picker.css';

const ICONS = { folder: Folder, theme: FileJson, archive: Package };

interface PathPickerProps extends Params<'choosePath'> {
  start?: string;
  /** What it throws is shown, and the dialog stays. */
  take?: (path: string) => Promise<unknown>;
  onClose: (path?: string) => void;
}

export function PathPicker({ kind, title, start, take, onClose }: PathPickerProps): ReactElement {
  const [wanted, setWanted] = useState({ path: start });
  const [listing, setListing] = useState<FolderListing>();
  const [typed, setTyped] = useState<string>();
  const [fault, setFault] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const path = typed ?? listing?.path ?? '';

  useEffect(() => {
    // A large folder may answer after one that was asked for later.
    let isWanted = true;
    call('listFolder', wanted).then(
      (found) => {
        if (!isWanted) return;
        setListing(found);
        setFault(undefined);
      },
      (error: unknown) => {
        if (isWanted) setFault(messageOf(error));
      },
    );
    return () => {
      isWanted = false;
    };
  }, [wanted]);

  // A path that arrives by itself is selected, or one being typed at that moment would be added to its end.
  const field = useRef<HTMLInputElement>(null);
  const offered = typed === undefined ? path : undefined;
  useLayoutEffect(() => {
    if (offered !== undefined) field.current?.setSelectionRange(0, offered.length);
  }, [offered]);

  const enter = (folder: string | undefined): void => {
    setTyped(undefined);
    setWanted({ path: folder });
  };
  const choose = (chosen: string): void => {
    if (isBusy) return;
    setBusy(true);
    setFault(undefined);
    Promise.resolve(take?.(chosen)).then(
      () => {
        onClose(chosen);
      },
      (error: unknown) => {
        setFault(messageOf(error));
        setBusy(false);
        field.current?.focus();
      },
    );
  };
  const entries = listing?.entries.filter((entry) => kind === 'theme' || entry.kind === 'folder') ?? [];

  return (
    <Dialog
      title={title}
      className="path-picker"
      onDismiss={() => {
        onClose();
      }}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          choose(path.trim());
        }}
      >
        <div className="path-bar">
          <IconButton
            icon={ArrowUp}
            label="Up one folder"
            disabled={!listing?.parent}
            onClick={() => {
              enter(listing?.parent);
            }}
          />
          <input
            ref={field}
            className="input mono"
            aria-label="Path"
            autoFocus
            value={path}
            onChange={(event) => {
              const text = event.target.value;
              setTyped(text);
              setFault(undefined);
              if (/[/\\]$/.test(text)) setWanted({ path: text });
            }}
          />
        </div>
        <ListBox
          className="menu path-list"
          aria-label="Contents"
          renderEmptyState={() => (
            <p className="empty">{listing ? 'Nothing to open in here.' : 'Reading…'}</p>
          )}
        >
          {entries.map((entry) => (
            <ListBoxItem
              key={entry.path}
              id={entry.path}
              className="menu-item"
              textValue={entry.name}
              onAction={() => {
                (entry.kind === 'folder' ? enter : choose)(entry.path);
              }}
            >
              <Icon of={ICONS[entry.kind]} />
              <span>{entry.name}</span>
            </ListBoxItem>
          ))}
        </ListBox>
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
          <button type="submit" className="button primary" disabled={path.trim() === ''} aria-busy={isBusy}>
            {isBusy && <Icon of={LoaderCircle} className="spinning" />}
            {kind === 'theme' ? 'Open' : 'Choose'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
