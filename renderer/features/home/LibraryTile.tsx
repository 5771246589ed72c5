import { Ellipsis, TriangleAlert } from 'lucide';
import { useCallback, useRef, type ReactElement } from 'react';
import type { LibraryDetails, LibraryEntry, LibraryTheme } from '../../../shared/bridge/library-api';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { Choices } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import { useLoaded } from '../../platform/ui/use-loaded';
import { useWorkspace } from '../../workspace/context';
import { libraryChoices } from './library-actions';
import { TilePicture } from './TilePicture';
import { useIsInView } from './use-is-in-view';

interface LibraryTileProps {
  entry: LibraryEntry;
  /** Its present name, where a search has read it. */
  knownName?: string;
  onChange: (isNew?: boolean) => Promise<void>;
}

function release(details: LibraryDetails | undefined): void {
  for (const { handle } of details?.themes ?? []) inBackground(call('closeTheme', { theme: handle }));
}

/** Reads its theme only while it is in view, so that hundreds cost no more than a screenful. */
export function LibraryTile({ entry, knownName, onChange }: LibraryTileProps): ReactElement {
  const workspace = useWorkspace();
  const tile = useRef<HTMLLIElement>(null);
  const isInView = useIsInView(tile);
  const { value: details, fault } = useLoaded(
    useCallback(
      async () => (isInView ? call('readLibraryEntry', { path: entry.path }) : undefined),
      [entry, isInView],
    ),
    release,
  );
  const name = details?.name ?? knownName ?? entry.name;

  return (
    <li ref={tile}>
      <button
        type="button"
        className="starter"
        title={entry.path}
        onClick={() => {
          inBackground(workspace.openPath(entry.path));
        }}
      >
        <Pictures themes={details?.themes ?? []} fault={fault} />
        <b>{name}</b>
        <span className="tile-facts">
          {details && `${details.kind} · `}
          {entry.hasDraft ? (
            <span className="warning">Unsaved edits</span>
          ) : (
            details && <Standing {...details} />
          )}
          {fault !== undefined && !entry.hasDraft && 'Cannot be opened'}
        </span>
      </button>
      {isInView && (
        <Choices
          label={`Actions for ${name}`}
          className="icon-button"
          button={<Icon of={Ellipsis} />}
          choices={() => libraryChoices(workspace, { ...entry, name }, details, onChange)}
        />
      )}
    </li>
  );
}

function Standing({ status, version }: LibraryDetails): ReactElement {
  switch (status) {
    case 'unpublished':
      return <span>Not published</span>;
    case 'partly':
      return <span>Partly published</span>;
    case 'published':
      return <span className="good">Published {version}</span>;
    case 'pending':
      return <span>Sent {version} for review</span>;
    case 'beta':
      return <span>Beta {version}</span>;
    case 'changed':
      return <span className="warning">Changed since {version ?? 'publishing'}</span>;
  }
}

function Pictures({ themes, fault }: { themes: readonly LibraryTheme[]; fault?: string }): ReactElement {
  if (fault !== undefined)
    return (
      <span className="theme-picture fault">
        <Icon of={TriangleAlert} className="warning" size={20} />
        {fault}
      </span>
    );
  const pictures = themes.map((theme) => <TilePicture key={theme.handle} theme={theme} />);
  return (
    <span aria-hidden="true" className={themes.length === 1 ? undefined : 'theme-picture mosaic'}>
      {pictures}
    </span>
  );
}
