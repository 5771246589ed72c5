import { choosePath } from '../../platform/dialogs/choose-path';
import { closeFile, showFile, useTabs } from '../code/tabs-store';
import { notify } from '../../platform/notices/notices';
import { checkNow, useAnalysis } from '../../document/analysis';
import { referencesOf, setReferences } from '../../document/references';
import { reread } from '../../document/disk';
import { currentFiles, currentSession } from '../../document/theme-store';
import { showView } from './views';

function viewIds(): string[] {
  return useAnalysis.getState().preview?.views.map(({ id }) => id) ?? [];
}

/** Adds an app's screens to the views, and turns to the first. */
export async function addApp(): Promise<void> {
  const { folder, format } = currentSession();
  if (!format.reference) {
    notify('A theme of this format brings its own views.');
    return;
  }
  const path = await choosePath({
    kind: 'folder',
    title: `Choose a folder that holds ${format.reference.rootName}`,
  });
  if (path === undefined) return;
  const before = viewIds();
  setReferences(folder, [...referencesOf(folder), path]);
  await reread();
  checkNow();
  const added = viewIds().find((id) => !before.includes(id));
  if (added !== undefined) showView(added);
}

export async function removeApps(): Promise<void> {
  const { folder, manifest } = currentSession();
  setReferences(folder, []);
  await reread();
  const gone = useTabs.getState().open.filter((path) => !currentFiles().has(path));
  if (gone.length > 0) showFile(manifest);
  gone.forEach(closeFile);
  checkNow();
}
