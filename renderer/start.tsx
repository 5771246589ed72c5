import './app/base.css';
import { followLegibility } from './document/legibility/follow';
import './platform/ui/widgets.css';
import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import type { OpenedTheme, Startup } from '../shared/bridge/api';
import { App } from './app/App';
import { usePreferences } from './platform/preferences';
import { listenToWindow } from './app/window-events';
import { notify, notifyFailure } from './platform/notices/notices';
import { declareBundledFonts } from './platform/resources';
import { followText } from './document/analysis';
import { followEdits } from './document/drafts';
import { open } from './workspace/open';

export { onHostEvent } from './app/window-events';

export interface Starting extends Startup {
  firstTheme?: Promise<OpenedTheme>;
}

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

async function restore(starting: Promise<Starting>): Promise<void> {
  const { preferences, notices, firstTheme } = await starting;
  usePreferences.setState(preferences);
  for (const notice of notices) notify(notice, 'error');
  if (!firstTheme) return;
  // Drawing the wait would only lengthen a short one.
  const timer = setTimeout(show, PATIENCE_MS, true);
  await open(() => firstTheme).finally(() => {
    clearTimeout(timer);
  });
}

export function start(starting: Promise<Starting>): void {
  followText();
  followEdits();
  followLegibility();
  listenToWindow();
  declareBundledFonts();
  void restore(starting)
    .catch(notifyFailure)
    .then(() => {
      show(false);
    });
}
