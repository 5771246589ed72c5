import { StudioError } from '../../../shared/errors';
import { referencesOf, setReferences } from '../../document/disk';
import { closeMissingFiles } from '../../document/edit';
import { showView } from '../../document/navigation';
import { ThemeDocument } from '../../document/theme-document';
import { choosePath } from '../../platform/dialogs/choose-path';
import { notify, raise, withdraw } from '../../platform/notices/notices';

function viewIds(doc: ThemeDocument): string[] {
  return doc.analysis.state.live.preview.views.map(({ id }) => id);
}

/** Adds an app's screens to the views, and turns to the first. */
export async function addApp(doc: ThemeDocument): Promise<void> {
  const { folder, format } = doc;
  if (!format.reference) {
    notify('A theme of this format brings its own views.');
    return;
  }
  const before = viewIds(doc);
  const take = async (path: string): Promise<void> => {
    const lost = new Map<string, string>();
    setReferences(folder, [...referencesOf(folder), path]);
    await doc.disk.reread((app, message) => lost.set(app, message));
    withdraw(doc, path);
    for (const [app, message] of lost) if (app !== path) raise(doc, app, message);
    const refusal = lost.get(path);
    if (refusal !== undefined) throw new StudioError('usage/reference', refusal);
  };
  const title = `Choose a folder that holds ${format.reference.rootName}`;
  if ((await choosePath({ kind: 'folder', title }, undefined, take)) === undefined) return;
  doc.analysis.settle();
  const added = viewIds(doc).find((id) => !before.includes(id));
  if (added !== undefined) showView(doc, added);
}

export async function removeApps(doc: ThemeDocument): Promise<void> {
  setReferences(doc.folder, []);
  await doc.disk.reread();
  closeMissingFiles(doc);
  doc.analysis.settle();
}
