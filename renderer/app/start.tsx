import './base.css';
import '../platform/ui/widgets.css';
import './workbench.css';
import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import type { Result, Startup, StudioEvent } from '../../shared/bridge/api';
import { declareBundledFonts } from '../platform/bundled-fonts';
import { inBackground, raise } from '../platform/notices/notices';
import { usePreferences } from '../platform/preferences';
import { WorkspaceContext } from '../workspace/context';
import { Workspace } from '../workspace/workspace';
import { App } from './App';
import { followWorkspace } from './follow-workspace';
import { PROMPTS } from './prompts';
import { listenToWindow, onHostEvent } from './window-events';

export interface Starting extends Startup {
  /** The active tab's, which is being read already. */
  firstTheme?: Promise<Result<'openPath'>>;
}

/** @returns What to call with each of the host's events. */
export function start(starting: Promise<Starting>): (event: StudioEvent) => void {
  const workspace = new Workspace(PROMPTS);
  const root = createRoot(document.getElementById('root') ?? document.body);
  const render = (isStarting: boolean): void => {
    root.render(
      <StrictMode>
        <I18nProvider locale="en-US">
          <WorkspaceContext value={workspace}>
            <App isStarting={isStarting} />
          </WorkspaceContext>
        </I18nProvider>
      </StrictMode>,
    );
  };
  const restore = async ({ preferences, notices, tabs, firstTheme }: Starting): Promise<void> => {
    usePreferences.setState(preferences);
    for (const notice of notices) raise(undefined, notice, notice);
    render(firstTheme !== undefined);
    if (firstTheme) inBackground(import('../features/code/CodeEditor'));
    await workspace.restore(tabs, firstTheme);
  };
  followWorkspace(workspace);
  listenToWindow(workspace);
  declareBundledFonts();
  inBackground(
    starting.then(restore).finally(() => {
      render(false);
    }),
  );
  return (event) => {
    onHostEvent(workspace, event);
  };
}
