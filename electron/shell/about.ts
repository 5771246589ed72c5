import { app, type AboutPanelOptionsOptions } from 'electron';
import { ICON } from '../workspace/locations';

/** Linux shows only what it is given here. */
export function aboutPanel(): AboutPanelOptionsOptions {
  return {
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    copyright: '© Theme Studio contributors. MIT licence.',
    authors: ['Theme Studio contributors'],
    iconPath: ICON,
  };
}
