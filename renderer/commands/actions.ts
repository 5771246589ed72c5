import type { CommandId } from '../../shared/commands';
import { focusNextPane } from '../app/panes';
import { setPreferences, usePreferences } from '../app/preferences';
import { call } from '../bridge';
import { choosePath } from '../dialogs/choose-path';
import { notify } from '../notices/notices';
import { addApp, removeApps } from '../preview/apps';
import { compareWithPublished, compareWithSaved } from '../preview/compare';
import { setZoom, ZOOM_STEP, zoomBy } from '../preview/preview-store';
import { goToNextProblem } from '../problems/navigation';
import { exportBundle, exportFolder } from '../publish/export';
import { publish, publishToApp, publishToNewCatalog } from '../publish/publish-store';
import { signOut } from '../publish/sign-in';
import { stepHistory } from '../theme/edit';
import { browseAndOpen, closeTheme, openUrl } from '../theme/open';
import { save, saveCopy } from '../theme/save';
import { currentSession } from '../theme/theme-store';
import { usePalette } from './palette-store';

export const ACTIONS: Record<CommandId, () => unknown> = {
  open: () => browseAndOpen('theme'),
  openFolder: () => browseAndOpen('folder'),
  openUrl,
  newTheme: closeTheme,
  save,
  async saveCopy() {
    const parent = await choosePath({ kind: 'folder', title: 'Save a copy in this folder' });
    if (parent !== undefined) await saveCopy(parent);
  },
  history: async () => (await import('../history/HistorySheet')).showHistory(),
  reveal: () => call('revealTheme', { theme: currentSession().handle }),
  export: exportBundle,
  exportFolder,
  publish: () => publish(),
  review: async () => (await import('../publish/ReviewSheet')).reviewAndPublish(),
  addCatalog: publishToNewCatalog,
  publishToApp,
  signOut,
  browse: async () => (await import('../catalog/CatalogBrowser')).browseCatalog(),
  closeTheme,
  undo() {
    stepHistory('undo');
  },
  redo() {
    stepHistory('redo');
  },
  format: () => currentSession().editor.formatText(),
  goToDefinition() {
    currentSession().editor.goToDefinition();
  },
  rename: () => currentSession().editor.renameSymbol(),
  generate: async () => (await import('../palette/recolor')).generate(),
  async twin() {
    (await import('../palette/recolor')).makeTwin();
  },
  shift: async () => (await import('../palette/recolor')).shift(),
  importColors: async () => (await import('../palette/interchange')).importColors(),
  convert: async () => (await import('../palette/interchange')).convert(),
  storePictures: async () => (await import('../pictures/store-pictures')).makeStorePictures(),
  blockIllegible() {
    const blocksIllegible = !usePreferences.getState().blocksIllegible;
    setPreferences({ blocksIllegible });
    notify(`Legibility findings now ${blocksIllegible ? 'block publishing' : 'only warn'}.`);
  },
  compareSaved: compareWithSaved,
  comparePublished: compareWithPublished,
  exportPicture: async () => (await import('../pictures/export-picture')).exportPicture('file'),
  copyPicture: async () => (await import('../pictures/export-picture')).exportPicture('clipboard'),
  palette() {
    usePalette.setState(({ isOpen }) => ({ isOpen: !isOpen }));
  },
  addApp,
  removeApps,
  zoomFit() {
    setZoom(undefined);
  },
  zoomActual() {
    setZoom(1);
  },
  zoomIn() {
    zoomBy(ZOOM_STEP);
  },
  zoomOut() {
    zoomBy(1 / ZOOM_STEP);
  },
  nextPane: focusNextPane,
  nextProblem: goToNextProblem,
  lookDark() {
    setPreferences({ look: 'dark' });
  },
  lookLight() {
    setPreferences({ look: 'light' });
  },
  lookSystem() {
    setPreferences({ look: 'system' });
  },
};
