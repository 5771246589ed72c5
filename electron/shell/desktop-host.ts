import { dialog, nativeTheme, safeStorage, shell, type BrowserWindow } from 'electron';
import type { StudioEvent } from '../../shared/bridge/api';
import { ARCHIVE_EXTENSIONS } from '../../shared/formats/registry';
import type { Host } from '../services/studio';
import type { SettingsFile } from '../workspace/settings-file';
import { CHANNELS } from './channels';
import { cipherOf } from './cipher';

export interface DesktopHost extends Host {
  /** Brings the window forward, and opens a theme in it now or once its page has started. */
  present(path?: string): void;
}

const SECOND_DEATH_MS = 20_000;
const DIED = { notice: 'The window stopped unexpectedly, and has been reloaded.', startsEmpty: false };
const DIED_AGAIN = {
  notice: 'The window stopped again. Unsaved edits come back with their theme.',
  startsEmpty: true,
};

export function createDesktopHost(
  window: BrowserWindow,
  settings: SettingsFile,
  firstPath: string | undefined,
): DesktopHost {
  let waitingPath = firstPath;
  let hasStarted = false;
  let currentPage: string | undefined;
  let isEdited = false;
  let lastDeath = 0;
  let afterDeath: typeof DIED | undefined;

  const emit = (event: StudioEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  };

  window.on('close', (event) => {
    if (!isEdited) return;
    event.preventDefault();
    emit({ type: 'closeRequested' });
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    // A page that has died cannot answer, and must not hold the window open.
    isEdited = false;
    if (reason === 'clean-exit') return;
    // The theme itself may be the cause, and opening it again would never end.
    afterDeath = Date.now() - lastDeath < SECOND_DEATH_MS ? DIED_AGAIN : DIED;
    [lastDeath, hasStarted] = [Date.now(), false];
    window.reload();
  });
  window.on('unresponsive', () => void offerReload(window));

  return {
    emit,
    cipher: cipherOf(safeStorage, process.platform),
    openLink: ({ url }) => shell.openExternal(url),
    isPageOpen: (page) => page === currentPage,
    takeStartup(page) {
      currentPage = page;
      const startup = { ...afterDeath, path: waitingPath };
      [waitingPath, afterDeath, hasStarted] = [undefined, undefined, true];
      return startup;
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
    trash: (path) => shell.trashItem(path),
    preferencesChanged() {
      nativeTheme.themeSource = settings.current.preferences.look;
    },
    async choosePath({ kind, title, start }) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: start,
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

async function offerReload(window: BrowserWindow): Promise<void> {
  const recovered = new AbortController();
  window.once('responsive', () => {
    recovered.abort();
  });
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'The window is not responding.',
    detail: 'If you reload it, your unsaved edits come back.',
    buttons: ['Wait', 'Reload'],
    cancelId: 0,
    signal: recovered.signal,
  });
  if (response === 1) window.webContents.forcefullyCrashRenderer();
}
