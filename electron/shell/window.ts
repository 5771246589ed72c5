import { app, BrowserWindow, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import type { WindowPlace } from '../../shared/settings';
import { APP_ROOT, ICON } from '../workspace/locations';
import type { SettingsFile } from '../workspace/settings-file';

const PREFERRED = { width: 1560, height: 960 };
const SMALLEST = { minWidth: 720, minHeight: 480 };
/** The page's own ground, so that no other colour flashes before it paints. */
const GROUND = { dark: '#1b1c1f', light: '#ffffff' };

export function createWindow(settings: SettingsFile): BrowserWindow {
  const place = settings.current.window;
  const window = new BrowserWindow({
    ...boundsFor(place),
    ...SMALLEST,
    title: 'Theme Studio',
    // A packaged app gets its icon from the system.
    ...(!app.isPackaged && { icon: ICON }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? GROUND.dark : GROUND.light,
    webPreferences: {
      preload: join(APP_ROOT, 'dist/preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place?.isMaximized) window.maximize();
  window.on('close', () => {
    const last = { ...window.getNormalBounds(), isMaximized: window.isMaximized() };
    // There is no window left in which to report that its size could not be stored.
    settings.update({ window: last }).catch(() => undefined);
  });
  return window;
}

/** The remembered place, pulled back onto a display when the one that it was on has gone. */
function boundsFor(place: WindowPlace | undefined): Partial<Electron.Rectangle> {
  const { workArea } = place ? screen.getDisplayMatching(place) : screen.getPrimaryDisplay();
  const width = Math.min((place ?? PREFERRED).width, workArea.width);
  const height = Math.min((place ?? PREFERRED).height, workArea.height);
  if (!place) return { width, height };
  const x = Math.max(workArea.x, Math.min(place.x, workArea.x + workArea.width - width));
  const y = Math.max(workArea.y, Math.min(place.y, workArea.y + workArea.height - height));
  return { x, y, width, height };
}
