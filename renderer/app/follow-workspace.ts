import { call, isDesktop } from '../platform/bridge';
import { inBackground } from '../platform/notices/notices';
import { Workspace } from '../workspace/workspace';

/** Shows the active document, and keeps the window's title and its mark of unsaved edits true. */
export function followWorkspace(workspace: Workspace): void {
  let wasEdited = false;
  const update = (): void => {
    const { shown, tabs } = workspace;
    const title = shown ? `${shown.isEdited ? '• ' : ''}${shown.name} – Theme Studio` : 'Theme Studio';
    if (title !== document.title) document.title = title;
    const isEdited = tabs.some((doc) => doc.isEdited);
    if (isDesktop && isEdited !== wasEdited) inBackground(call('setEdited', { isEdited }));
    wasEdited = isEdited;
  };
  workspace.subscribe(({ documents, brands }, before) => {
    for (const doc of documents.filter((each) => !before.documents.includes(each))) {
      doc.buffers.subscribe(update, doc.closed);
      doc.analysis.subscribe(update, doc.closed);
    }
    for (const doc of brands.filter((each) => !before.brands.includes(each)))
      doc.subscribe(update, doc.closed);
    const last = before.active ?? before.activeBrand;
    if (workspace.shown !== last) {
      last?.hide();
      workspace.shown?.show();
    }
    update();
  });
}
