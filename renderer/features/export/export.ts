import { StudioError } from '../../../shared/errors';
import { isError } from '../../../shared/theme/diagnostic';
import { themeHasErrors } from '../../../shared/theme/refusal';
import { formatBytes } from '../../../shared/wording';
import { goToProblem } from '../../document/navigation';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { notify } from '../../platform/notices/notices';
import { save } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';

/** Resolves to undefined when the designer cancels, or the theme cannot be saved. */
async function chooseFolder(
  workspace: Workspace,
  doc: ThemeDocument,
  title: string,
): Promise<{ theme: string; folder: string } | undefined> {
  const errors = doc.format.check(doc.files).filter(isError);
  if (errors[0]) {
    goToProblem(doc, errors[0]);
    throw themeHasErrors(errors);
  }
  const folder = await choosePath({ kind: 'folder', title }, doc.folder);
  if (folder === undefined) return undefined;
  const saved = await save(workspace, doc);
  return saved && { theme: saved.handle, folder };
}

export async function exportFolder(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const form = doc.format.folderForm;
  if (!form) throw new StudioError('usage/form', 'A theme of this format has only its bundle to export.');
  const chosen = await chooseFolder(workspace, doc, `Export a folder ${form.label}`);
  if (!chosen) return;
  const { folder, note } = await call('exportFolder', chosen);
  notify(`Exported ${folder}. ${note}`);
}

export async function exportBundle(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const chosen = await chooseFolder(workspace, doc, 'Export the bundle to a folder');
  if (!chosen) return;
  const { file, bytes } = await call('exportTheme', chosen);
  notify(`Exported ${file} (${formatBytes(bytes)}).`);
}
