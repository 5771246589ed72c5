import { dialog, nativeTheme, shell, type BrowserWindow } from 'electron';
import type { StudioEvent } from '../../shared/api';
import { ARCHIVE_EXTENSIONS } from '../../shared/formats/registry';
import type { Host } from '../services/studio';
import type { SettingsFile } from '../workspace/settings-file';
import { CHANNELS } from './channels';
import { cipher } from './cipher';

export interface DesktopHost extends Host {
  /** Brings the window forward, and opens a theme in it now or once its page has started. */
  present(path?: string): void;
}

export function createDesktopHost(
  window: BrowserWindow,
  settings: SettingsFile,
  firstPath: string | undefined,
): DesktopHost {
  let waitingPath = firstPath;
  let hasStarted = false;
  let isEdited = false;

  const emit = (event: StudioEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  };

  window.on('close', (event) => {
    if (!isEdited) return;
    event.preventDefault();
    emit({ type: 'closeRequested' });
  });
  // A page that has died cannot answer, and must not hold the window open.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    isEdited = false;
    if (reason === 'clean-exit') return;
    dialog.showErrorBox(
      'The window stopped',
      'Theme Studio’s window stopped unexpectedly, and will be reloaded.',
    );
    window.reload();
  });

  return {
    emit,
    cipher,
    openLink: ({ url }) => shell.openExternal(url),
    initialPath() {
      const path = waitingPath;
      [waitingPath, hasStarted] = [undefined, true];
      return path;
    },
    present(path) {
      if (window.isMinimized()) window.restore();
      window.focus();
      if (path === undefined) return;
      if (hasStarted) emit({ type: 'open', path });
      else waitingPath = path;
    },
    reveal(path) {
      shell.showItemInFolder(path);
    },
    preferencesChanged() {
      nativeTheme.themeSource = settings.current.preferences.look;
    },
    async choosePath({ kind, title }) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        ...(kind === 'folder'
          ? { properties: ['openDirectory', 'createDirectory'] }
          : {
              properties: ['openFile'],
              filters: [{ name: 'Themes', extensions: ['json', 'css', ...ARCHIVE_EXTENSIONS, 'gz'] }],
            }),
      });
      return filePaths[0] ?? null;
    },
    setEdited(state) {
      isEdited = state.isEdited;
      window.setDocumentEdited(isEdited);
    },
    closeWindow() {
      isEdited = false;
      window.close();
    },
  };
}
