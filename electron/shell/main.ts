import { app, dialog, Menu, nativeTheme } from 'electron';
import { resolve } from 'node:path';
import { stringAt, type JsonValue } from '../../shared/document/json-value';
import { isWebAddress } from '../../shared/document/url';
import { messageOf } from '../../shared/errors';
import { createStudio } from '../services/studio';
import { findHome } from '../workspace/locations';
import { SettingsFile } from '../workspace/settings-file';
import { aboutPanel } from './about';
import { confirmWithoutSandbox } from './app-image';
import { createDesktopHost, type DesktopHost } from './desktop-host';
import { menuTemplate } from './menu';
import { connectNetwork } from './network';
import { connectBridge, lockDownApp, lockDownSession, WINDOW_URL } from './security';
import { createWindow } from './window';

const home = findHome();
let requestedPath = pathArgument();
let host: DesktopHost | undefined;

/** Run from source, Electron's own arguments come first and end with the app's folder. */
function pathArgument(): string | undefined {
  const operands = process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((operand) => (isWebAddress(operand) ? operand : resolve(operand)));
  return operands[process.defaultApp ? Math.max(0, operands.indexOf(app.getAppPath())) + 1 : 0];
}

function present(path: string | undefined): void {
  if (host) host.present(path);
  else requestedPath = path ?? requestedPath;
}

async function start(): Promise<void> {
  const [settings] = await Promise.all([SettingsFile.open(home.settings), app.whenReady()]);
  if (!(await confirmWithoutSandbox())) {
    app.exit(1);
    return;
  }
  lockDownSession();
  nativeTheme.themeSource = settings.current.preferences.look;

  const window = createWindow(settings);
  host = createDesktopHost(window, settings, requestedPath);
  const studio = createStudio(host, home, settings);
  connectBridge(studio, window.webContents);
  connectNetwork(window.webContents, studio.proxyAccounts, (message) =>
    host?.emit({ type: 'trouble', message }),
  );

  app.on('window-all-closed', () => {
    app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void studio.stop().finally(() => {
      app.exit();
    });
  });
  void window.loadURL(WINDOW_URL);
  // These can wait for the page's process to start.
  const menu = menuTemplate((command) => host?.emit({ type: 'command', command }));
  app.setAboutPanelOptions(aboutPanel());
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
}

app.setPath('userData', home.shell);
if (app.requestSingleInstanceLock({ path: requestedPath })) {
  app.on('second-instance', (_event, _argv, _folder, data) => {
    present(stringAt(data as JsonValue, '/path'));
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    present(path);
  });
  lockDownApp();
  // Keeps Electron from building a default menu first.
  Menu.setApplicationMenu(null);
  start().catch((error: unknown) => {
    dialog.showErrorBox('Theme Studio could not start', messageOf(error));
    app.exit(1);
  });
} else {
  app.quit();
}
