// What each command does.
import type { CommandId, GlobalCommandId } from '../../../shared/bridge/commands';
import { ZOOM_STEP } from '../../document/display';
import { stepHistory } from '../../document/edit';
import { goToNextProblem } from '../../document/navigation';
import { makeStorePictures } from '../../document/painted-pictures';
import { ThemeDocument } from '../../document/theme-document';
import { exportBundle, exportFolder } from '../../features/export/export';
import { compareWithSaved } from '../../features/preview/compare-saved';
import { addApp, removeApps } from '../../features/preview/references';
import { compareWithPublished } from '../../features/publish/compare-published';
import { publish, publishToApp, publishToNewCatalog } from '../../features/publish/publish';
import { removeOwnCatalog } from '../../features/publish/remove-catalog';
import { signOut } from '../../features/publish/sign-in';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { notify } from '../../platform/notices/notices';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { browseAndOpen, openUrl } from '../../workspace/open';
import { closeTheme, save, saveCopy } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';
import { dockCode, focusNextPane, toggleCode, toggleData } from '../panes';
import { showAudit } from './audit';
import { rename } from './rename';

const codeCommands = (): Promise<typeof import('../../features/code/commands')> =>
  import('../../features/code/commands');
const recolor = (): Promise<typeof import('../../features/colors/recolor')> =>
  import('../../features/colors/recolor');
const interchange = (): Promise<typeof import('../../features/colors/interchange')> =>
  import('../../features/colors/interchange');
const newBrand = (): Promise<typeof import('../../features/brand/new-brand')> =>
  import('../../features/brand/new-brand');
const pictures = (): Promise<typeof import('../../features/export/export-picture')> =>
  import('../../features/export/export-picture');
const exportSheet = (): Promise<typeof import('../../features/export/ExportSheet')> =>
  import('../../features/export/ExportSheet');

/** The palette lists these, and so is not among them. */
export const GLOBAL_ACTIONS: Record<
  Exclude<GlobalCommandId, 'palette'>,
  (workspace: Workspace) => unknown
> = {
  open: (workspace) => browseAndOpen(workspace, 'theme'),
  openFolder: (workspace) => browseAndOpen(workspace, 'folder'),
  openUrl,
  newTheme(workspace) {
    workspace.activate(undefined);
  },
  newBrand: async (workspace) => (await newBrand()).startBrand(workspace),
  nextTheme(workspace) {
    workspace.cycle(1);
  },
  previousTheme(workspace) {
    workspace.cycle(-1);
  },
  browse: async (workspace) =>
    (await import('../../features/publish/catalog/CatalogBrowser')).browseCatalog(workspace),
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

export const DOCUMENT_ACTIONS: Record<
  Exclude<CommandId, GlobalCommandId>,
  (doc: ThemeDocument, workspace: Workspace) => unknown
> = {
  save: (doc, workspace) => save(workspace, doc),
  async saveCopy(doc, workspace) {
    await choosePath({ kind: 'folder', title: 'Save a copy in this folder' }, undefined, (parent) =>
      // A theme whose folder has gone has no original to be told from.
      saveCopy(workspace, doc, parent, doc.disk.state.gone ? 'same' : 'separate'),
    );
  },
  closeTheme: (doc, workspace) => closeTheme(workspace, doc),
  history: async (doc) => (await import('../../features/history/HistorySheet')).showHistory(doc),
  reveal: ({ handle }) => call('revealTheme', { theme: handle }),

  export: (doc, workspace) => exportBundle(workspace, doc),
  exportViews: async (doc) => (await exportSheet()).showExportSheet(doc, 'all'),
  exportView: async (doc) => (await exportSheet()).showExportSheet(doc, 'shown'),
  exportFolder: (doc, workspace) => exportFolder(workspace, doc),
  exportPicture: async (doc) => (await pictures()).exportPicture(doc, 'file'),
  copyPicture: async (doc) => (await pictures()).exportPicture(doc, 'clipboard'),
  publish: (doc, workspace) => publish(workspace, doc),
  review: async (doc, workspace) =>
    (await import('../../features/publish/ReviewSheet')).reviewAndPublish(workspace, doc),
  share: async (doc, workspace) => (await import('../../features/review/share')).shareTheme(workspace, doc),
  changeId: async (doc) => (await import('../../features/publish/theme-id')).changeId(doc),
  addCatalog: (doc, workspace) => publishToNewCatalog(workspace, doc),
  publishToApp: (doc, workspace) => publishToApp(workspace, doc),
  signOut,
  removeCatalog: removeOwnCatalog,

  undo(doc) {
    stepHistory(doc, 'undo');
  },
  redo(doc) {
    stepHistory(doc, 'redo');
  },
  format: async (doc) => (await codeCommands()).runEditorAction(doc, 'editor.action.formatDocument'),
  goToLine: async (doc) => (await codeCommands()).runEditorAction(doc, 'editor.action.gotoLine'),
  async goToDefinition(doc) {
    (await codeCommands()).goToDefinition(doc);
  },
  rename,
  chooseEncoding: async (doc) => (await import('../../features/code/EncodingDialog')).chooseEncoding(doc),

  generate: async (doc) => (await recolor()).generate(doc),
  twin: async (doc, workspace) => (await import('../../features/colors/twin')).makeTwin(workspace, doc),
  makeBrand: async (theme, workspace) => (await newBrand()).startBrand(workspace, { theme }),
  shift: async (doc) => (await recolor()).shift(doc),
  colorRoles: async (doc) => (await interchange()).colorRoles(doc),
  importColors: async (doc) => (await interchange()).importColors(doc),
  convert: async (doc, workspace) => (await interchange()).convert(workspace, doc),
  storePictures: makeStorePictures,
  audit: showAudit,
  blockIllegible() {
    const blocksIllegible = !usePreferences.getState().blocksIllegible;
    setPreferences({ blocksIllegible });
    notify(`Legibility findings now ${blocksIllegible ? 'block publishing' : 'only warn'}.`);
  },

  compareSaved: compareWithSaved,
  comparePublished: compareWithPublished,
  newView: async (doc) => (await import('../../features/preview/NewViewDialog')).addView(doc),
  toggleData,
  openData: async (doc) => (await import('../../features/data/open')).chooseFiles(doc),
  addApp,
  removeApps,
  zoomFit({ display }) {
    display.setZoom(undefined);
  },
  zoomActual({ display }) {
    display.setZoom(1);
  },
  zoomIn({ display }) {
    display.zoomBy(ZOOM_STEP);
  },
  zoomOut({ display }) {
    display.zoomBy(1 / ZOOM_STEP);
  },
  toggleCode,
  dockCode,
  nextPane: focusNextPane,
  nextProblem: goToNextProblem,
};
