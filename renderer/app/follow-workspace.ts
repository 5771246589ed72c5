import { call, isDesktop } from '../platform/bridge';
import { inBackground } from '../platform/notices/notices';
import { Workspace } from '../workspace/workspace';

/** Shows the active document, and keeps the window's title and its mark of unsaved edits true. */
export function followWorkspace(workspace: Workspace): void {
  let wasEdited = false;
  const update = (): void => {
    const { active, documents } = workspace.state;
    const title = active ? `${active.isEdited ? '• ' : ''}${active.name} – Theme Studio` : 'Theme Studio';
    if (title !== document.title) document.title = title;
    const isEdited = documents.some((doc) => doc.isEdited);
    if (isDesktop && isEdited !== wasEdited) inBackground(call('setEdited', { isEdited }));
    wasEdited = isEdited;
  };
  workspace.subscribe(({ active, documents }, before) => {
    for (const doc of documents.filter((each) => !before.documents.includes(each))) {
      doc.buffers.subscribe(update, doc.closed);
      doc.analysis.subscribe(update, doc.closed);
    }
    if (active !== before.active) {
      before.active?.hide();
      active?.show();
    }
    update();
  });
}
