import { Fragment, lazy, Suspense, useEffect, useLayoutEffect, useReducer, type ReactElement } from 'react';
import { DocumentContext, useDocument, usePanes } from '../document/context';
import { ExportStatus } from '../features/export/ExportStatus';
import { useDialogs } from '../platform/dialogs/dialogs';
import { Notices } from '../platform/notices/Notices';
import { useLook } from '../platform/preferences';
import { useStoreState } from '../platform/store';
import { Waiting } from '../platform/ui/Waiting';
import { useWorkspace } from '../workspace/context';
import { ConnectionBanner } from './ConnectionBanner';
import { DiskBanner } from './DiskBanner';
import { ErrorBoundary } from './ErrorBoundary';
import { StatusBar } from './StatusBar';
import { Toolbar } from './Toolbar';
import { Workbench } from './Workbench';

const Home = lazy(async () => ({ default: (await import('../features/home/Home')).Home }));
const Board = lazy(async () => ({ default: (await import('../features/brand/Board')).Board }));

const DataPane = lazy(async () => ({ default: (await import('../features/data/DataPane')).DataPane }));

function DataDock(): ReactElement {
  const { handle } = useDocument();
  const isOpen = usePanes((state) => state.dataTable !== undefined);
  return <Suspense>{isOpen && <DataPane key={handle} />}</Suspense>;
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
            {brand && (
              <Suspense fallback={<Waiting>Opening the brand…</Waiting>}>
                <Board key={brand.handle} doc={brand} />
              </Suspense>
            )}
            {!active && !brand && isStarting && <Waiting>Opening the theme…</Waiting>}
            {!active && !brand && !isStarting && (
              <Suspense>
                <Home onStartFromColor={startFromColor} />
              </Suspense>
            )}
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
