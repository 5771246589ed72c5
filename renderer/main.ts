// Kept small, so that the main process reads the first theme while the rest of the window's code is compiled.
import { bridge, call } from './platform/bridge';
import type { Starting } from './start';

async function askHost(): Promise<Starting> {
  const startup = await call('start', {});
  if (startup.path === undefined) return startup;
  const firstTheme = call('openTheme', { path: startup.path });
  // Its failure is shown later, once there is a page to show it on.
  firstTheme.catch(() => undefined);
  return { ...startup, firstTheme };
}

const starting = askHost();
const loading = import('./start');
void loading.then(({ start }) => {
  start(starting);
});
// What the host says before then waits its turn.
bridge.listen((event) => {
  void loading.then(({ onHostEvent }) => {
    onHostEvent(event);
  });
});
