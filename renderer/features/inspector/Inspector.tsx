import { lazy, Suspense, useEffect, useId, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { currentInspection } from '../../document/inspection';
import { useAnalysis } from '../../document/analysis';
import { controlAt, useSelection } from '../../document/selection';
import type { Session } from '../../document/theme-store';
import { afterFrame } from '../../platform/ui/frames';
import { TabList, TabPanel } from '../../platform/ui/Tabs';
import { ControlGroups } from './ControlGroups';
import { useInspector } from './inspector-store';
import './inspector.css';

const LAYERS = 'layers';
const FILES = 'files';

// Both bring a tree, which a start without them need not load.
const LayersPanel = lazy(async () => ({ default: (await import('../layers/LayersPanel')).LayersPanel }));
const FilesPanel = lazy(async () => ({ default: (await import('../assets/FilesPanel')).FilesPanel }));

export function Inspector({ session }: { session: Session }): ReactElement {
  const labels = useAnalysis(
    useShallow(({ panels, preview }) => ({
      ...(preview?.blocks && { [LAYERS]: 'Layers' }),
      ...Object.fromEntries(panels.map(({ id, label }) => [id, label])),
    })),
  );
  const tabs = Object.entries({ ...labels, [FILES]: 'Files' }).map(([id, label]) => ({ id, label }));
  const group = useId();
  const wanted = useInspector((state) => state.panel);
  const open = (tabs.find(({ id }) => id === wanted) ?? tabs[0])?.id ?? FILES;
  useEffect(followSelection, []);
  // The editor and the preview get the first frame to themselves.
  const [isDue, setDue] = useState(false);
  useEffect(
    () =>
      afterFrame(() => {
        setDue(true);
      }),
    [],
  );

  return (
    <section className="pane" aria-label="Controls">
      <div className="pane-bar">
        <TabList
          group={group}
          value={open}
          label="Controls"
          tabs={tabs}
          onChange={(panel) => {
            useInspector.setState({ panel });
          }}
        />
      </div>
      <TabPanel key={open} group={group} value={open} className={open === LAYERS ? 'pane' : 'inspector'}>
        <Suspense>
          {open === LAYERS && <LayersPanel session={session} />}
          {open === FILES && <FilesPanel session={session} />}
          {isDue && open !== LAYERS && open !== FILES && <Panel session={session} id={open} />}
        </Suspense>
      </TabPanel>
    </section>
  );
}

function Panel({ session, id }: { session: Session; id: string }): ReactElement {
  const groups = useAnalysis((state) => state.panels.find((panel) => panel.id === id)?.groups);
  return <ControlGroups session={session} groups={groups ?? []} />;
}

/** Turns to the panel that holds the selected control or block. A click in the preview also opens its picker. */
function followSelection(): () => void {
  return useSelection.subscribe(({ selection }, before) => {
    if (!selection || selection === before.selection || selection.origin === 'inspector') return;
    const panel = useAnalysis.getState().panels.find((candidate) => controlAt([candidate], selection.source));
    const opensPicker = selection.origin === 'preview' || selection.origin === 'palette';
    if (panel)
      useInspector.setState({ panel: panel.id, ...(opensPicker && { openPicker: selection.source }) });
    // Someone who works from the file tree keeps it while moving the cursor.
    else if ((opensPicker || useInspector.getState().panel !== FILES) && currentInspection())
      useInspector.setState({ panel: LAYERS });
  });
}
