import { Fragment, useLayoutEffect, type ReactElement } from 'react';
import { Palette } from './commands/Palette';
import { usePalette } from './commands/palette-store';
import { useDialogs } from '../platform/dialogs/dialogs';
import { Notices } from '../platform/notices/Notices';
import { useTheme } from '../document/theme-store';
import { Welcome } from '../features/home/Welcome';
import { ErrorBoundary } from './ErrorBoundary';
import { useLook } from '../platform/preferences';
import { Workbench } from './Workbench';

/** @param isStarting A theme named at start is being opened, so the welcome page would only flash by. */
export function App({ isStarting }: { isStarting: boolean }): ReactElement {
  const session = useTheme((state) => state.session);
  const dialogs = useDialogs((state) => state.stack);
  const isPaletteOpen = usePalette((state) => state.isOpen);
  const look = useLook();
  useLayoutEffect(() => {
    document.documentElement.dataset.look = look;
  }, [look]);

  return (
    <>
      <ErrorBoundary>
        {session && <Workbench key={session.handle} session={session} />}
        {!session && !isStarting && <Welcome />}
        {!session && isStarting && (
          <p className="empty whole" role="status">
            Opening the theme…
          </p>
        )}
      </ErrorBoundary>
      {isPaletteOpen && <Palette />}
      {dialogs.map(({ id, element }) => (
        <Fragment key={id}>{element}</Fragment>
      ))}
      <Notices />
    </>
  );
}
