import { Fragment, useEffect, useLayoutEffect, useReducer, type ReactElement, type ReactNode } from 'react';
import { DocumentContext, useDocument, usePanes } from '../document/context';
import { ExportStatus } from '../features/export/ExportStatus';
import { useDialogs } from '../platform/dialogs/dialogs';
import { Notices } from '../platform/notices/Notices';
import { useLook } from '../platform/preferences';
import { useStoreState } from '../platform/store';
import { onDemand } from '../platform/ui/on-demand';
import { Waiting } from '../platform/ui/Waiting';
import { useWorkspace } from '../workspace/context';
import { ConnectionBanner } from './ConnectionBanner';
import { DiskBanner } from './DiskBanner';
import { ErrorBoundary } from './ErrorBoundary';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { Workbench } from './Workbench';

const Home = onDemand(async () => (await import('../features/home/Home')).Home);
const Board = onDemand(
  async () => (await import('../features/brand/Board')).Board,
  <Waiting>Opening the brand…</Waiting>,
);

const DataPane = onDemand(async () => (await import('../features/data/DataPane')).DataPane);

function DataDock(): ReactNode {
  const { handle } = useDocument();
  const isOpen = usePanes((state) => state.dataTable !== undefined);
  return isOpen && <DataPane key={handle} />;
}

/** @param isStarting The last active theme is being opened, so Home would only flash by. */
export function App({ isStarting }: { isStarting: boolean }): ReactElement {
  const workspace = useWorkspace();
  const active = useStoreState(workspace, (state) => state.active);
  const brand = useStoreState(workspace, (state) => state.activeBrand);
  const dialogs = useDialogs((state) => state.stack);
  const look = useLook();
  useLayoutEffect(() => {
    document.documentElement.dataset.look = look;
  }, [look]);
  // React keeps the render before the last, which would hold the last closed theme for as long as Home is shown.
  const [, renderAgain] = useReducer((renders: number) => renders + 1, 0);
  useEffect(() => {
    if (!active) renderAgain();
  }, [active, brand]);
  const startFromColor = async (color: string): Promise<void> =>
    (await import('../features/colors/start-from-color')).startFromColor(workspace, color);

  return (
    <>
      <ErrorBoundary>
        <DocumentContext value={active}>
          <div className="workbench">
            <div>
              <Toolbar />
              <ConnectionBanner />
              {active && <DiskBanner />}
            </div>
            {active && <Workbench />}
            {active && (
              <div>
                <DataDock />
                <StatusBar />
              </div>
            )}
            {brand && <Board key={brand.handle} doc={brand} />}
            {!active && !brand && isStarting && <Waiting>Opening the theme…</Waiting>}
            {!active && !brand && !isStarting && <Home onStartFromColor={startFromColor} />}
          </div>
        </DocumentContext>
      </ErrorBoundary>
      <ExportStatus />
      {dialogs.map(({ id, element }) => (
        <Fragment key={id}>{element}</Fragment>
      ))}
      <Notices />
    </>
  );
}
