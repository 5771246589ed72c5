import './app/base.css';
import './ui/widgets.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { usePreferences } from './app/preferences';
import { listenToWindow } from './app/window-events';
import { call } from './bridge';
import { inBackground, notify, notifyFailure } from './notices/notices';
import { loadBundledFonts } from './preview/resources';
import { followText } from './theme/analysis';
import { openPath } from './theme/open';

const root = createRoot(document.getElementById('root') ?? document.body);

function show(isStarting: boolean): void {
  root.render(
    <StrictMode>
      <App isStarting={isStarting} />
    </StrictMode>,
  );
}

async function start(): Promise<void> {
  const { preferences, path, notice } = await call('start', {});
  usePreferences.setState(preferences);
  if (notice) notify(notice, 'error');
  if (path === undefined) return;
  show(true);
  await openPath(path);
}

followText();
listenToWindow();
inBackground(loadBundledFonts());
// Not awaited at the top level: the editor's chunk imports this one, and would wait for it for ever.
void start()
  .catch(notifyFailure)
  .then(() => {
    show(false);
  });
