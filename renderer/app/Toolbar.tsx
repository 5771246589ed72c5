import { Download, History, LibraryBig, Palette, Redo2, Search, Undo2 } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import type { CommandId } from '../../shared/bridge/commands';
import { hintFor, runCommand } from '../platform/commands';
import { shortcutLabel } from '../platform/shortcuts';
import { PaletteMenu } from '../features/colors/PaletteMenu';
import { PublishButton } from '../features/publish/PublishButton';
import { useAnalysis } from '../document/analysis';
import { useTheme, type Session } from '../document/theme-store';
import { Icon } from '../platform/ui/Icon';
import { IconButton } from '../platform/ui/IconButton';
import { LookButton } from './LookButton';

export function Toolbar({ session, children }: { session: Session; children?: ReactNode }): ReactElement {
  return (
    <header className="toolbar">
      <div className="toolbar-start">
        <IconButton icon={Palette} label="All themes" onClick={running('closeTheme').onClick} />
        <Heading session={session} />
        <UndoButtons />
        <IconButton icon={History} label="History" {...running('history')} />
      </div>
      {children ?? (
        <button type="button" className="button command-search" onClick={running('palette').onClick}>
          <Icon of={Search} /> <span className="wide-only">Search commands</span>{' '}
          <kbd>{shortcutLabel('palette')}</kbd>
        </button>
      )}
      <div className="toolbar-end">
        <LookButton />
        <IconButton icon={LibraryBig} label="Catalog" {...running('browse')} />
        <PaletteMenu session={session} />
        <SaveButton />
        <button type="button" className="button" {...running('export')}>
          <Icon of={Download} /> <span className="wide-only">Export</span>
        </button>
        <PublishButton session={session} />
      </div>
    </header>
  );
}

function running(command: CommandId): { title: string; onClick: () => void } {
  return {
    title: hintFor(command),
    onClick() {
      runCommand(command);
    },
  };
}

// These three change with a key press, which should not wait for the menus to be drawn again.

function Heading({ session }: { session: Session }): ReactElement {
  const name = useAnalysis((state) => state.identity.name);
  const version = useAnalysis((state) => state.identity.version);
  const isEdited = useTheme((state) => state.isEdited);
  return (
    <>
      <h1 dir="auto">{name ?? 'Untitled'}</h1>
      <span className="theme-facts">
        <span className="wide-only">{session.format.label} · </span>
        {[version, isEdited ? 'edited' : 'saved'].filter(Boolean).join(' · ')}
      </span>
    </>
  );
}

function UndoButtons(): ReactElement {
  const canUndo = useTheme((state) => state.canUndo);
  const canRedo = useTheme((state) => state.canRedo);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} {...running('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} {...running('redo')} />
    </>
  );
}

function SaveButton(): ReactElement {
  const isEdited = useTheme((state) => state.isEdited);
  return (
    <button type="button" className="button" disabled={!isEdited} {...running('save')}>
      Save
    </button>
  );
}
