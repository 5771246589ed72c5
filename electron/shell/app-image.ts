import { app, dialog } from 'electron';

/**
 * An AppImage's launcher adds `--no-sandbox` without a word where user namespaces are restricted, as on Ubuntu 24.04.
 * A theme's scripts run in the window, so that is the user's to decide.
 * @returns Whether to go on.
 */
export async function confirmWithoutSandbox(): Promise<boolean> {
  // The variable alone may be inherited from another AppImage, such as an editor.
  const { APPDIR } = process.env;
  const isAppImage = Boolean(APPDIR) && process.execPath.startsWith(`${APPDIR ?? ''}/`);
  if (!isAppImage || !app.commandLine.hasSwitch('no-sandbox')) return true;
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: app.name,
    message: 'The AppImage cannot use its sandbox here.',
    detail:
      'The sandbox keeps a harmful theme away from your files. The .deb package of Theme Studio sets it up. ' +
      'Without it, open only themes that you trust.',
    buttons: ['Quit', 'Open without the sandbox'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
