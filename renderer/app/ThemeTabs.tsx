import { ChevronDown, CircleAlert, House, LayoutGrid, Plus, X } from 'lucide';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import { toCss } from '../../shared/color/rgba';
import type { FormatDesign } from '../../shared/formats/contract/design';
import { paletteOf } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import type { ThemeFiles } from '../../shared/theme/files';
import type { BrandDocument } from '../document/brand/brand-document';
import { DocumentContext, useAnalysis, useBuffers, useDocument } from '../document/context';
import { commandProps } from '../platform/commands';
import { inBackground, useNotices } from '../platform/notices/notices';
import { useStoreState } from '../platform/store';
import { Choices } from '../platform/ui/Choices';
import { Icon } from '../platform/ui/Icon';
import { IconButton } from '../platform/ui/IconButton';
import { Name } from '../platform/ui/Name';
import { useWorkspace } from '../workspace/context';
import { closeBrand, closeTheme } from '../workspace/saving';
import type { Tab } from '../workspace/workspace';
import './theme-tabs.css';

const MIDDLE_BUTTON = 1;
/** More tabs than these may scroll out of sight in the narrowest window. */
const MOST_WITHOUT_LIST = 3;

export function ThemeTabs(): ReactElement {
  const workspace = useWorkspace();
  const documents = useStoreState(workspace, (state) => state.documents);
  const brands = useStoreState(workspace, (state) => state.brands);
  const active = useStoreState(workspace, () => workspace.shown);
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
      {documents.length + brands.length > 0 && (
        <ul>
          {brands.map((doc) => (
            <BrandTab key={doc.handle} doc={doc} isActive={doc === active} />
          ))}
          {documents.map((doc) => (
            <DocumentContext key={doc.handle} value={doc}>
              <ThemeTab isActive={doc === active} />
            </DocumentContext>
          ))}
        </ul>
      )}
      {documents.length + brands.length > MOST_WITHOUT_LIST && (
        <Choices
          label="List the open themes"
          className="icon-button"
          placement="bottom start"
          button={<Icon of={ChevronDown} />}
          current={active?.handle ?? ''}
          choices={() =>
            workspace.tabs.map((doc) => ({
              id: doc.handle,
              label: doc.name,
              choose: () => {
                workspace.activate(doc);
              },
            }))
          }
        />
      )}
      {active && <IconButton icon={Plus} label="New theme" {...commandProps('newTheme')} />}
    </nav>
  );
}

function ThemeTab({ isActive }: { isActive: boolean }): ReactElement {
  const [workspace, doc] = [useWorkspace(), useDocument()];
  const name = useAnalysis(() => doc.name);
  const isEdited = useBuffers(() => doc.isEdited);
  const saved = useBuffers((state) => state.saved);
  const color = useMemo(() => accentOf(doc.design, saved), [doc, saved]);
  return (
    <TabItem {...{ doc, name, isActive, isEdited }} onClose={() => closeTheme(workspace, doc)}>
      <span className="theme-color" style={{ background: color }} />
    </TabItem>
  );
}

function BrandTab({ doc, isActive }: { doc: BrandDocument; isActive: boolean }): ReactElement {
  const workspace = useWorkspace();
  const name = useStoreState(doc, () => doc.name);
  const isEdited = useStoreState(doc, () => doc.isEdited);
  return (
    <TabItem {...{ doc, name, isActive, isEdited }} onClose={() => closeBrand(workspace, doc)}>
      <Icon of={LayoutGrid} size={14} />
    </TabItem>
  );
}

interface TabItemProps {
  doc: Tab;
  name: string;
  isActive: boolean;
  isEdited: boolean;
  onClose: () => Promise<void>;
  /** Its sign. */
  children: ReactElement;
}

function TabItem({ doc, name, isActive, isEdited, onClose, children }: TabItemProps): ReactElement {
  const workspace = useWorkspace();
  const tab = useRef<HTMLLIElement>(null);
  useEffect(() => {
    const strip = tab.current?.parentElement;
    if (!isActive || !strip) return undefined;
    // It stays in view when the window narrows.
    const observer = new ResizeObserver(() => {
      tab.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
    });
    observer.observe(strip);
    return () => {
      observer.disconnect();
    };
  }, [isActive]);
  const hasTrouble = useNotices(({ notices }) =>
    notices.some(({ owner, tone }) => owner === doc && tone === 'error'),
  );
  const isTroubled = hasTrouble && !isActive;
  const close = (): void => {
    inBackground(onClose());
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
        aria-label={isTroubled ? `${name}, which has an error to read` : name}
        aria-current={isActive}
        onClick={() => {
          workspace.activate(doc);
        }}
      >
        {isTroubled ? (
          <span className="theme-trouble">
            <Icon of={CircleAlert} size={14} className="error" />
          </span>
        ) : (
          children
        )}
        <Name text={name} />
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
