// Kept small, so that the main process reads the first theme while the rest of the window's code is compiled.
import type { Starting } from './app/start';
import { call, listen } from './platform/bridge';
import { PAGE_ID } from './platform/bridge/page-id';

async function askHost(): Promise<Starting> {
  const startup = await call('start', { page: PAGE_ID });
  if (startup.tabs.active === undefined) return startup;
  const firstTheme = call('openPath', { path: startup.tabs.active });
  // Its failure is shown later, once there is a page to show it on.
  firstTheme.catch(() => undefined);
  return { ...startup, firstTheme };
}

const starting = askHost();
const started = import('./app/start').then(({ start }) => start(starting));
// What the host says before then waits its turn.
listen((event) => {
  void started.then((onEvent) => {
    onEvent(event);
  });
});
