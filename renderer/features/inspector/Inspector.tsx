import { useEffect, useId, type ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { useAnalysis, useDocument, usePanes } from '../../document/context';
import { controlAt } from '../../document/selection';
import { ThemeDocument } from '../../document/theme-document';
import { TabList, TabPanel } from '../../platform/ui/Tabs';
import { ComposeContext, type Compose } from './composer';
import { ControlGroups } from './ControlGroups';
import './inspector.css';

const LAYERS = 'layers';
const ASSETS = 'assets';
const FILES = 'files';

interface InspectorProps {
  /** Shown for a format whose views are trees of blocks. */
  layers: ReactElement;
  assets: ReactElement;
  files: ReactElement;
  compose: Compose;
}

export function Inspector({ layers, assets, files, compose }: InspectorProps): ReactElement {
  const doc = useDocument();
  const labels = useAnalysis(
    useShallow(({ panels, settled }) => ({
      ...(settled.preview.blocks && { [LAYERS]: 'Layers', [ASSETS]: 'Assets' }),
      ...Object.fromEntries(panels.map(({ id, label }) => [id, label])),
    })),
  );
  const tabs = Object.entries({ ...labels, [FILES]: 'Files' }).map(([id, label]) => ({ id, label }));
  const group = useId();
  const wanted = usePanes((state) => state.panel);
  const open = (tabs.find(({ id }) => id === wanted) ?? tabs[0])?.id ?? FILES;
  const given = new Map([
    [LAYERS, layers],
    [ASSETS, assets],
    [FILES, files],
  ]).get(open);
  useEffect(() => followSelection(doc), [doc]);

  return (
    <section className="pane" aria-label="Controls">
      <div className="pane-bar">
        <TabList
          group={group}
          value={open}
          label="Controls"
          tabs={tabs}
          onChange={(panel) => {
            doc.panes.set({ panel });
          }}
        />
      </div>
      <TabPanel key={open} group={group} value={open} className={given ? 'pane' : 'inspector'}>
        <ComposeContext value={compose}>{given ?? <Panel id={open} />}</ComposeContext>
      </TabPanel>
    </section>
  );
}

function Panel({ id }: { id: string }): ReactElement {
  const groups = useAnalysis((state) => state.panels.find((panel) => panel.id === id)?.groups);
  return <ControlGroups groups={groups ?? []} />;
}

/** Turns to the panel that holds the selected control or block. A click in the preview also opens its picker. */
function followSelection(doc: ThemeDocument): () => void {
  const { panes, analysis } = doc;
  return doc.selection.subscribe(({ selection }, before) => {
    if (!selection || selection === before.selection || selection.origin === 'inspector') return;
    // The Assets tab works on the selection, so it stays while that changes.
    if (panes.state.panel === ASSETS && selection.origin !== 'palette') return;
    const panel = analysis.state.panels.find((candidate) => controlAt([candidate], selection.source));
    const opensPicker = selection.origin === 'preview' || selection.origin === 'palette';
    if (panel) panes.set({ panel: panel.id, ...(opensPicker && { openPicker: selection.source }) });
    // Someone who works from the file tree keeps it while moving the cursor.
    else if ((opensPicker || panes.state.panel !== FILES) && doc.inspection()) panes.set({ panel: LAYERS });
  });
}
