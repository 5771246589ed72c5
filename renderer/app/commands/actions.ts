import type { CommandId } from '../../../shared/bridge/commands';
import { focusNextPane } from '../panes';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { notify } from '../../platform/notices/notices';
import { addApp, removeApps } from '../../features/preview/apps';
import { compareWithPublished, compareWithSaved } from '../../features/preview/compare';
import { setZoom, ZOOM_STEP, zoomBy } from '../../document/viewing';
import { goToNextProblem } from '../../features/problems/navigation';
import { exportBundle, exportFolder } from '../../features/export/export';
import { publish, publishToApp, publishToNewCatalog } from '../../features/publish/publish-store';
import { signOut } from '../../features/publish/sign-in';
import { stepHistory } from '../../document/edit';
import { browseAndOpen, closeTheme, openUrl } from '../../workspace/open';
import { save, saveCopy } from '../../document/save';
import { currentSession } from '../../document/theme-store';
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
  history: async () => (await import('../../features/history/HistorySheet')).showHistory(),
  reveal: () => call('revealTheme', { theme: currentSession().handle }),
  export: exportBundle,
  exportFolder,
  publish: () => publish(),
  review: async () => (await import('../../features/publish/ReviewSheet')).reviewAndPublish(),
  addCatalog: publishToNewCatalog,
  publishToApp,
  signOut,
  browse: async () => (await import('../../features/publish/catalog/CatalogBrowser')).browseCatalog(),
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
  generate: async () => (await import('../../features/colors/recolor')).generate(),
  async twin() {
    (await import('../../features/colors/recolor')).makeTwin();
  },
  shift: async () => (await import('../../features/colors/recolor')).shift(),
  importColors: async () => (await import('../../features/colors/interchange')).importColors(),
  convert: async () => (await import('../../features/colors/interchange')).convert(),
  storePictures: async () => (await import('../../features/colors/store-pictures')).makeStorePictures(),
  blockIllegible() {
    const blocksIllegible = !usePreferences.getState().blocksIllegible;
    setPreferences({ blocksIllegible });
    notify(`Legibility findings now ${blocksIllegible ? 'block publishing' : 'only warn'}.`);
  },
  compareSaved: compareWithSaved,
  comparePublished: compareWithPublished,
  exportPicture: async () => (await import('../../features/export/export-picture')).exportPicture('file'),
  copyPicture: async () => (await import('../../features/export/export-picture')).exportPicture('clipboard'),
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
