import { House, Plus, X } from 'lucide';
import { use, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { toCss } from '../../shared/color/rgba';
import type { FormatDesign } from '../../shared/formats/contract/design';
import { paletteOf } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import type { ThemeFiles } from '../../shared/theme/files';
import { DocumentContext, useAnalysis, useBuffers, useDocument } from '../document/context';
import { commandProps } from '../platform/commands';
import { inBackground } from '../platform/notices/notices';
import { useStoreState } from '../platform/store';
import { IconButton } from '../platform/ui/IconButton';
import { useWorkspace } from '../workspace/context';
import { closeTheme } from '../workspace/saving';
import './theme-tabs.css';

const MIDDLE_BUTTON = 1;

export function ThemeTabs(): ReactElement {
  const workspace = useWorkspace();
  const documents = useStoreState(workspace, (state) => state.documents);
  const active = use(DocumentContext);
  return (
    <nav className="theme-tabs" aria-label="Open themes">
      <IconButton
        icon={House}
        label="All themes"
        aria-current={active === undefined}
        onClick={() => {
          workspace.activate(undefined);
        }}
      />
      {documents.length > 0 && (
        <ul>
          {documents.map((doc) => (
            <DocumentContext key={doc.handle} value={doc}>
              <ThemeTab isActive={doc === active} />
            </DocumentContext>
          ))}
        </ul>
      )}
      {active && <IconButton icon={Plus} label="New theme" {...commandProps('newTheme')} />}
    </nav>
  );
}

function ThemeTab({ isActive }: { isActive: boolean }): ReactElement {
  const [workspace, doc] = [useWorkspace(), useDocument()];
  const tab = useRef<HTMLLIElement>(null);
  const name = useAnalysis(() => doc.name);
  const isEdited = useBuffers(() => doc.isEdited);
  const saved = useBuffers((state) => state.saved);
  const color = useMemo(() => accentOf(doc.design, saved), [doc, saved]);
  useEffect(() => {
    if (isActive) tab.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [isActive]);
  const close = (): void => {
    inBackground(closeTheme(workspace, doc));
  };

  return (
    <li
      ref={tab}
      className="theme-tab"
      data-selected={isActive || undefined}
      onAuxClick={({ button }) => {
        if (button === MIDDLE_BUTTON) close();
      }}
    >
      <button
        type="button"
        title={`${name}: ${doc.folder}`}
        aria-current={isActive}
        onClick={() => {
          workspace.activate(doc);
        }}
      >
        <span className="theme-color" style={{ background: color }} />
        <bdi>{name}</bdi>
      </button>
      {isEdited && <span className="unsaved-dot" role="img" aria-label="unsaved" />}
      <IconButton icon={X} className="small" label={`Close ${name}`} onClick={close} />
    </li>
  );
}

function accentOf(design: FormatDesign, files: ThemeFiles): string | undefined {
  const swatches = swatchesOf(design, files);
  const color = paletteOf(swatches).accent ?? swatches[0]?.color;
  return color && toCss({ ...color, alpha: 1 });
}
