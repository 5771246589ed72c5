import { useEffect, type ReactElement } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { useShallow } from 'zustand/shallow';
import { goToProblem } from '../problems/navigation';
import { useAnalysis } from '../theme/analysis';
import { controlAt, useSelection } from '../theme/selection';
import type { Session } from '../theme/theme-store';
import { ControlView } from './ControlView';
import { FilesPanel } from './FilesPanel';
import { useInspector } from './inspector-store';
import './inspector.css';

const FILES = 'files';

export function Inspector({ session }: { session: Session }): ReactElement {
  const labels = useAnalysis(
    useShallow((state) => Object.fromEntries(state.panels.map(({ id, label }) => [id, label]))),
  );
  const tabs = Object.entries({ ...labels, [FILES]: 'Files' });
  const wanted = useInspector((state) => state.panel);
  const [open] = tabs.find(([id]) => id === wanted) ?? tabs[0] ?? [FILES];
  useEffect(followSelection, []);

  return (
    <section className="pane" aria-label="Controls">
      <Tabs
        className="pane"
        selectedKey={open}
        onSelectionChange={(panel) => {
          useInspector.setState({ panel: String(panel) });
        }}
      >
        <div className="pane-bar">
          <TabList className="tabs" aria-label="Controls">
            {tabs.map(([id, label]) => (
              <Tab key={id} id={id} className="tab">
                {label}
              </Tab>
            ))}
          </TabList>
        </div>
        <TabPanel key={open} id={open} className="inspector">
          {open === FILES ? <FilesPanel session={session} /> : <Panel session={session} id={open} />}
        </TabPanel>
      </Tabs>
    </section>
  );
}

function Panel({ session, id }: { session: Session; id: string }): ReactElement {
  const groups = useAnalysis((state) => state.panels.find((panel) => panel.id === id)?.groups);
  const syntaxError = useAnalysis((state) => state.syntaxError);
  return (
    <>
      {syntaxError && (
        <p className="paused">
          The controls wait until the JSON can be read.{' '}
          <button
            type="button"
            className="link"
            onClick={() => {
              goToProblem(syntaxError);
            }}
          >
            Go to line {syntaxError.line}
          </button>
        </p>
      )}
      <div inert={syntaxError !== undefined}>
        {groups?.map(({ label, controls }) => (
          <section key={label} className="control-group" aria-label={label}>
            <h3>{label}</h3>
            {controls.map((control) => (
              <ControlView key={control.source.pointer} control={control} session={session} />
            ))}
          </section>
        ))}
      </div>
    </>
  );
}

/** Turns to the panel that holds the selected control. A click in the preview also opens its picker. */
function followSelection(): () => void {
  return useSelection.subscribe(({ selection }) => {
    if (!selection || selection.origin === 'inspector') return;
    const panel = useAnalysis.getState().panels.find((candidate) => controlAt([candidate], selection.source));
    const opensPicker = selection.origin === 'preview' || selection.origin === 'palette';
    if (panel)
      useInspector.setState({ panel: panel.id, ...(opensPicker && { openPicker: selection.source }) });
  });
}
