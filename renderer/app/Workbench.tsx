import { useEffect, useState, type ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { EditorPane } from '../features/code/EditorPane';
import { Inspector } from '../features/inspector/Inspector';
import { PreviewPane } from '../features/preview/PreviewPane';
import { PublishDialog } from '../features/publish/PublishDialog';
import { useAnalysis } from '../document/analysis';
import { useSelection } from '../document/selection';
import type { Session } from '../document/theme-store';
import { useMediaQuery } from '../platform/ui/hooks';
import { Segments } from '../platform/ui/Segments';
import { DiskBanner } from './DiskBanner';
import { setPreferences, usePreferences } from '../platform/preferences';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import './workbench.css';

const SIDES = ['Controls', 'JSON'] as const;
type Side = (typeof SIDES)[number];

export function Workbench({ session }: { session: Session }): ReactElement {
  // Three panes do not fit a narrow window, so there the controls and the JSON take turns beside the preview.
  const isNarrow = useMediaQuery('(max-width: 959px)');
  const [side, setSide] = useState<Side>(() => (useAnalysis.getState().syntaxError ? 'JSON' : 'Controls'));
  useEffect(
    () =>
      useSelection.subscribe(({ selection }) => {
        if (selection?.origin === 'problems') setSide('JSON');
        if (selection?.origin === 'palette') setSide('Controls');
      }),
    [],
  );

  const sideSwitch = <Segments label="Side pane" options={SIDES} value={side} onChange={setSide} />;

  return (
    <div className="workbench">
      <div>
        <Toolbar session={session}>{isNarrow ? sideSwitch : undefined}</Toolbar>
        <DiskBanner session={session} />
      </div>
      <main>{isNarrow ? <TwoPanes session={session} side={side} /> : <ThreePanes session={session} />}</main>
      <StatusBar session={session} />
      <PublishDialog session={session} />
    </div>
  );
}

function ThreePanes({ session }: { session: Session }): ReactElement {
  const [stored] = useState(() => usePreferences.getState().panes);
  const isComplete = Object.keys(stored).sort().join() === 'controls,json,preview';
  return (
    <Group
      defaultLayout={isComplete ? stored : undefined}
      onLayoutChanged={(panes, { isUserInteraction }) => {
        if (isUserInteraction) setPreferences({ panes });
      }}
    >
      <Panel id="controls" defaultSize={284} minSize={240} groupResizeBehavior="preserve-pixel-size">
        <Inspector session={session} />
      </Panel>
      <Separator className="separator" aria-label="Resize the controls" />
      <Panel id="preview" minSize={320}>
        <PreviewPane session={session} />
      </Panel>
      <Separator className="separator" aria-label="Resize the JSON" />
      <Panel id="json" defaultSize="27%" minSize={260}>
        <EditorPane session={session} />
      </Panel>
    </Group>
  );
}

function TwoPanes({ session, side }: { session: Session; side: Side }): ReactElement {
  return (
    <Group>
      <Panel id="side" defaultSize="40%" minSize={220}>
        {side === 'Controls' ? <Inspector session={session} /> : <EditorPane session={session} />}
      </Panel>
      <Separator className="separator" aria-label="Resize the side pane" />
      <Panel id="preview" minSize={220}>
        <PreviewPane session={session} />
      </Panel>
    </Group>
  );
}
