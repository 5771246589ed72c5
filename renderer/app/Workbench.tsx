import { PanelBottom, PanelRight } from 'lucide';
import { useState, type ReactElement } from 'react';
import { Group, Panel, Separator, type GroupProps } from 'react-resizable-panels';
import { useAnalysis, useDocument, usePanes } from '../document/context';
import { CodePane } from '../features/code/CodePane';
import type { Compose } from '../features/inspector/composer';
import { Inspector } from '../features/inspector/Inspector';
import { PreviewPane } from '../features/preview/PreviewPane';
import { Problems } from '../features/problems/Problems';
import { commandProps } from '../platform/commands';
import { setPreferences, usePreferences } from '../platform/preferences';
import { useMediaQuery } from '../platform/ui/hooks';
import { IconButton } from '../platform/ui/IconButton';
import { onDemand } from '../platform/ui/on-demand';
import { NARROW, ROOMY } from './panes';

// Each brings a tree or a grid, which a start without them need not load.
const LayersPanel = onDemand(async () => (await import('../features/layers/LayersPanel')).LayersPanel);
const AssetsPanel = onDemand(async () => (await import('../features/assets/AssetsPanel')).AssetsPanel);
const FilesPanel = onDemand(async () => (await import('../features/assets/FilesPanel')).FilesPanel);

const DesignPane = onDemand(async () => (await import('../features/inspector/design/DesignPane')).DesignPane);

const compose: Compose = async (...request) =>
  (await import('../features/composer/compose')).compose(...request);

/** The active document's panes. The editor outlasts a switch of tabs, and the other panes start afresh. */
export function Workbench(): ReactElement {
  const { handle } = useDocument();
  const isNarrow = useMediaQuery(NARROW);
  const side = usePanes((state) => state.side);
  const place = usePreferences(({ isCodeHidden, codePlace = 'beside' }) =>
    isCodeHidden ? 'hidden' : codePlace,
  );

  const hasBlocks = useAnalysis((state) => state.settled.preview.blocks !== undefined);
  const isRoomy = useMediaQuery(ROOMY);

  const design = hasBlocks && <DesignPane key={handle} />;
  const inspector = (
    <Inspector
      key={handle}
      layers={<LayersPanel />}
      assets={<AssetsPanel />}
      files={<FilesPanel />}
      compose={compose}
    />
  );
  const controls =
    design && !isRoomy ? (
      <RememberedGroup ids={['lists', 'design']} orientation="vertical">
        <Panel id="lists" defaultSize="42%" minSize={120}>
          {inspector}
        </Panel>
        <Separator className="separator across" aria-label="Resize the properties" />
        <Panel id="design" minSize={120}>
          {design}
        </Panel>
      </RememberedGroup>
    ) : (
      inspector
    );
  const preview = <PreviewPane key={handle} />;
  const dockButton = (
    <IconButton
      icon={place === 'below' ? PanelRight : PanelBottom}
      label={`Dock the JSON ${place === 'below' ? 'beside' : 'below'} the preview`}
      {...commandProps('dockCode')}
    />
  );
  const code = (
    <CodePane tools={!isNarrow && dockButton}>
      <Problems key={handle} />
    </CodePane>
  );

  if (isNarrow)
    return (
      <main>
        <Group>
          <Panel id="side" defaultSize="40%" minSize={220}>
            {side === 'Controls' ? controls : code}
          </Panel>
          <Separator className="separator" aria-label="Resize the side pane" />
          <Panel id="preview" minSize={220}>
            {preview}
          </Panel>
        </Group>
      </main>
    );
  const controlsPanel = (id: string): ReactElement => (
    <>
      <Panel id={id} defaultSize={284} minSize={240} groupResizeBehavior="preserve-pixel-size">
        {controls}
      </Panel>
      <Separator className="separator" aria-label="Resize the controls" />
    </>
  );
  return (
    <main className="panes">
      {place === 'beside' ? (
        <RememberedGroup key={place} ids={['controls', 'preview', 'json']}>
          {controlsPanel('controls')}
          <Panel id="preview" minSize={320}>
            {preview}
          </Panel>
          <Separator className="separator" aria-label="Resize the JSON" />
          <Panel id="json" defaultSize="27%" minSize={260}>
            {code}
          </Panel>
        </RememberedGroup>
      ) : (
        <RememberedGroup ids={['left', 'right']}>
          {controlsPanel('left')}
          <Panel id="right" minSize={320}>
            <RememberedGroup
              ids={place === 'below' ? ['top', 'bottom'] : []}
              key={place}
              orientation="vertical"
            >
              <Panel id="top" minSize={160}>
                {preview}
              </Panel>
              {place === 'below' && <Separator className="separator across" aria-label="Resize the JSON" />}
              {place === 'below' && (
                <Panel id="bottom" defaultSize="36%" minSize={180}>
                  {code}
                </Panel>
              )}
            </RememberedGroup>
          </Panel>
        </RememberedGroup>
      )}
      {design && isRoomy && <div className="design-column">{design}</div>}
    </main>
  );
}

/** Panels whose sizes are kept among the preferences, under their ids. */
function RememberedGroup({ ids, ...props }: GroupProps & { ids: readonly string[] }): ReactElement {
  const [stored] = useState(() =>
    Object.entries(usePreferences.getState().panes).filter(([id]) => ids.includes(id)),
  );
  return (
    <Group
      {...props}
      defaultLayout={
        stored.length > 0 && stored.length === ids.length ? Object.fromEntries(stored) : undefined
      }
      onLayoutChanged={(sizes, { isUserInteraction }) => {
        if (isUserInteraction) setPreferences({ panes: { ...usePreferences.getState().panes, ...sizes } });
      }}
    />
  );
}
