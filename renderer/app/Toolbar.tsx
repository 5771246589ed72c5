import { Braces, History, LibraryBig, Redo2, Search, Share2, Table2, Undo2, Upload } from 'lucide';
import { use, type ReactElement } from 'react';
import { languageOf } from '../../shared/theme/files';
import type { BrandDocument } from '../document/brand/brand-document';
import { DocumentContext, useBuffers, useDocument, usePanes } from '../document/context';
import { PaletteMenu } from '../features/colors/PaletteMenu';
import { ExportButton } from '../features/export/ExportButton';
import { PublishButton } from '../features/publish/PublishButton';
import { commandProps } from '../platform/commands';
import { usePreferences } from '../platform/preferences';
import { useStoreState } from '../platform/store';
import { useMediaQuery } from '../platform/ui/hooks';
import { Icon } from '../platform/ui/Icon';
import { IconButton } from '../platform/ui/IconButton';
import { useWorkspace } from '../workspace/context';
import { LookButton } from './LookButton';
import { NARROW } from './panes';
import { ThemeTabs } from './ThemeTabs';

export function Toolbar(): ReactElement {
  const hasDocument = use(DocumentContext) !== undefined;
  const brand = useStoreState(useWorkspace(), (state) => state.activeBrand);
  return (
    <header className="toolbar">
      <ThemeTabs />
      <div className="toolbar-end">
        <div className="toolbar-icons">
          {hasDocument && <HistoryButtons />}
          {brand && <BrandHistoryButtons doc={brand} />}
          <IconButton icon={Search} label="Search commands" {...commandProps('palette')} />
          <IconButton icon={LibraryBig} label="Catalog" className="roomy-only" {...commandProps('browse')} />
          <LookButton />
        </div>
        {hasDocument && (
          <>
            <DataSwitch />
            <CodeSwitch />
            <PaletteMenu />
            <SaveButton />
            <button type="button" className="button roomy-only" {...commandProps('share')}>
              <Icon of={Share2} /> <span className="wide-only">Share</span>
            </button>
            <ExportButton />
            <PublishButton />
          </>
        )}
        {brand && (
          <button type="button" className="button" {...commandProps('share')}>
            <Icon of={Share2} /> <span className="wide-only">Share for review</span>
          </button>
        )}
        {brand && (
          <button type="button" className="button primary" {...commandProps('publish')}>
            <Icon of={Upload} /> Publish all
          </button>
        )}
      </div>
    </header>
  );
}

// These change with a key press, which should not wait for the menus to be drawn again.

function HistoryButtons(): ReactElement {
  const canUndo = useBuffers((state) => state.canUndo);
  const canRedo = useBuffers((state) => state.canRedo);
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} {...commandProps('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} {...commandProps('redo')} />
      <IconButton icon={History} label="History" {...commandProps('history')} />
    </>
  );
}

function BrandHistoryButtons({ doc }: { doc: BrandDocument }): ReactElement {
  const canUndo = useStoreState(doc, ({ draft, undo }) => Boolean(draft ?? undo));
  const canRedo = useStoreState(doc, ({ draft, redo }) => !draft && Boolean(doc.discarded ?? redo));
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} {...commandProps('undo')} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} {...commandProps('redo')} />
    </>
  );
}

function SaveButton(): ReactElement {
  const isEdited = useBuffers(({ edited }) => edited.length > 0);
  return (
    <button type="button" className="button" disabled={!isEdited} {...commandProps('save')}>
      Save
    </button>
  );
}

function DataSwitch(): ReactElement | null {
  const isOpen = usePanes((state) => state.dataTable !== undefined);
  if (!useDocument().design.dataTables) return null;
  return (
    <button type="button" className="button" aria-pressed={isOpen} {...commandProps('toggleData')}>
      <Icon of={Table2} /> <span className="wide-only">Data</span>
    </button>
  );
}

function CodeSwitch(): ReactElement {
  const isNarrow = useMediaQuery(NARROW);
  const side = usePanes((state) => state.side);
  const language = usePanes((state) => languageOf(state.activeFile));
  const isHidden = usePreferences((state) => state.isCodeHidden);
  return (
    <button
      type="button"
      className="button"
      aria-pressed={isNarrow ? side === 'JSON' : !isHidden}
      {...commandProps('toggleCode')}
    >
      <Icon of={Braces} /> <span className="wide-only">{language.toUpperCase()}</span>
    </button>
  );
}
