import { Download, History, LibraryBig, Palette, Redo2, Search, Undo2 } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { hintFor, runCommand } from '../commands/run';
import { shortcutLabel } from '../commands/shortcuts';
import { PaletteMenu } from '../palette/PaletteMenu';
import { PublishButton } from '../publish/PublishButton';
import { useAnalysis } from '../theme/analysis';
import { useTheme, type Session } from '../theme/theme-store';
import { Icon } from '../ui/Icon';
import { IconButton } from '../ui/IconButton';
import { LookButton } from './LookButton';

export function Toolbar({ session, children }: { session: Session; children?: ReactNode }): ReactElement {
  const name = useAnalysis((state) => state.identity.name);
  const version = useAnalysis((state) => state.identity.version);
  const isEdited = useTheme((state) => state.isEdited);
  const canUndo = useTheme((state) => state.canUndo);
  const canRedo = useTheme((state) => state.canRedo);
  return (
    <header className="toolbar">
      <div className="toolbar-start">
        <IconButton
          icon={Palette}
          label="All themes"
          onClick={() => {
            runCommand('closeTheme');
          }}
        />
        <h1 dir="auto">{name ?? 'Untitled'}</h1>
        <span className="theme-facts">
          <span className="wide-only">{session.format.label} · </span>
          {[version, isEdited ? 'edited' : 'saved'].filter(Boolean).join(' · ')}
        </span>
        <IconButton
          icon={Undo2}
          label="Undo"
          title={hintFor('undo')}
          disabled={!canUndo}
          onClick={() => {
            runCommand('undo');
          }}
        />
        <IconButton
          icon={Redo2}
          label="Redo"
          title={hintFor('redo')}
          disabled={!canRedo}
          onClick={() => {
            runCommand('redo');
          }}
        />
        <IconButton
          icon={History}
          label="History"
          title={hintFor('history')}
          onClick={() => {
            runCommand('history');
          }}
        />
      </div>
      {children ?? (
        <button
          type="button"
          className="button command-search"
          onClick={() => {
            runCommand('palette');
          }}
        >
          <Icon of={Search} /> <span className="wide-only">Search commands</span>{' '}
          <kbd>{shortcutLabel('palette')}</kbd>
        </button>
      )}
      <div className="toolbar-end">
        <LookButton />
        <IconButton
          icon={LibraryBig}
          label="Catalog"
          title={hintFor('browse')}
          onClick={() => {
            runCommand('browse');
          }}
        />
        <PaletteMenu session={session} />
        <button
          type="button"
          className="button"
          title={hintFor('save')}
          disabled={!isEdited}
          onClick={() => {
            runCommand('save');
          }}
        >
          Save
        </button>
        <button
          type="button"
          className="button"
          title={hintFor('export')}
          onClick={() => {
            runCommand('export');
          }}
        >
          <Icon of={Download} /> <span className="wide-only">Export</span>
        </button>
        <PublishButton session={session} />
      </div>
    </header>
  );
}
