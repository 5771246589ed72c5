import { app, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type CommandId } from '../../shared/bridge/commands';

/** The page handles the shortcuts itself, as it must in a browser; the menu shows them and sends clicks. */
export function menuTemplate(run: (command: CommandId) => void): MenuItemConstructorOptions[] {
  const isMac = process.platform === 'darwin';
  const line: MenuItemConstructorOptions = { type: 'separator' };
  const items = (...ids: CommandId[]): MenuItemConstructorOptions[] =>
    ids.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: COMMANDS[id].shortcut?.replace('Mod', 'CmdOrCtrl'),
      click: () => {
        run(id);
      },
    }));
  const only = (
    condition: boolean,
    ...entries: MenuItemConstructorOptions[]
  ): MenuItemConstructorOptions[] => (condition ? entries : []);

  return [
    ...only(isMac, { role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        ...items('newTheme', 'newBrand', 'open', 'openFolder', 'openUrl', 'openData', 'browse'),
        line,
        ...items('save', 'saveCopy', 'history', 'reveal'),
        line,
        ...items(
          'export',
          'exportViews',
          'exportView',
          'exportFolder',
          'share',
          'publish',
          'review',
          'changeId',
          'addCatalog',
          'publishToApp',
          'signOut',
          'removeCatalog',
        ),
        line,
        ...items('closeTheme'),
        ...only(!isMac, { role: 'quit', accelerator: 'CmdOrCtrl+Q' }),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...items('undo', 'redo'),
        line,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        line,
        ...items('format', 'goToLine', 'goToDefinition', 'rename'),
      ],
    },
    {
      label: '&Palette',
      submenu: [
        ...items('generate', 'twin', 'shift', 'makeBrand'),
        line,
        ...items('importColors', 'colorRoles', 'convert', 'storePictures'),
        line,
        ...items('audit'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...items('palette', 'nextPane', 'nextProblem'),
        line,
        ...items('toggleCode', 'dockCode', 'toggleData', 'nextTheme', 'previousTheme'),
        line,
        ...items('compareSaved', 'comparePublished', 'exportPicture', 'copyPicture'),
        line,
        ...items('newView', 'addApp', 'removeApps'),
        line,
        ...items('zoomFit', 'zoomActual', 'zoomIn', 'zoomOut'),
        line,
        ...items('lookDark', 'lookLight', 'lookSystem'),
        line,
        { role: 'togglefullscreen' },
        ...only(!app.isPackaged, { role: 'toggleDevTools' }),
      ],
    },
    ...only(isMac, { role: 'windowMenu' }),
    ...only(!isMac, { label: '&Help', submenu: [{ role: 'about' }] }),
  ];
}
