import './app/base.css';
import { followLegibility } from './legibility/follow';
import './ui/widgets.css';
import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { App } from './app/App';
import { usePreferences } from './app/preferences';
import { listenToWindow } from './app/window-events';
import { call } from './bridge';
import { notify, notifyFailure } from './notices/notices';
import { declareBundledFonts } from './preview/resources';
import { followText } from './theme/analysis';
import { followEdits } from './theme/drafts';
import { openPath } from './theme/open';

const PATIENCE_MS = 1000;

const root = createRoot(document.getElementById('root') ?? document.body);

function show(isStarting: boolean): void {
  root.render(
    <StrictMode>
      <I18nProvider locale="en-US">
        <App isStarting={isStarting} />
      </I18nProvider>
    </StrictMode>,
  );
}

async function start(): Promise<void> {
  const { preferences, path, notices } = await call('start', {});
  usePreferences.setState(preferences);
  for (const notice of notices) notify(notice, 'error');
  if (path === undefined) return;
  // Drawing the wait would only lengthen a short one.
  const timer = setTimeout(show, PATIENCE_MS, true);
  await openPath(path).finally(() => {
    clearTimeout(timer);
  });
}

followText();
followEdits();
followLegibility();
listenToWindow();
declareBundledFonts();
// Not awaited at the top level: the editor's chunk imports this one, and would wait for it for ever.
void start()
  .catch(notifyFailure)
  .then(() => {
    show(false);
  });
