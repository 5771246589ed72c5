import { StudioError } from '../../../shared/errors';
import { isError } from '../../../shared/theme/diagnostic';
import { themeHasErrors } from '../../../shared/theme/refusal';
import { formatBytes } from '../../../shared/wording';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { notify } from '../../platform/notices/notices';
import { goToProblem } from '../problems/navigation';
import { checkNow } from '../../document/analysis';
import { save } from '../../document/save';
import { currentFiles, currentSession } from '../../document/theme-store';

/** Resolves to undefined when the designer cancels, or the theme cannot be saved. */
async function chooseFolder(title: string): Promise<string | undefined> {
  checkNow();
  const errors = currentSession().format.check(currentFiles()).filter(isError);
  if (errors[0]) {
    goToProblem(errors[0]);
    throw themeHasErrors(errors);
  }
  const folder = await choosePath({ kind: 'folder', title }, currentSession().folder);
  return folder !== undefined && (await save()) ? folder : undefined;
}

export async function exportFolder(): Promise<void> {
  const form = currentSession().format.folderForm;
  if (!form) throw new StudioError('usage/form', 'A theme of this format has only its bundle to export.');
  const parent = await chooseFolder(`Export a folder ${form.label}`);
  if (parent === undefined) return;
  const { folder, note } = await call('exportFolder', { theme: currentSession().handle, folder: parent });
  notify(`Exported ${folder}. ${note}`);
}

export async function exportBundle(): Promise<void> {
  const folder = await chooseFolder('Export the bundle to a folder');
  if (folder === undefined) return;
  const { file, bytes } = await call('exportTheme', { theme: currentSession().handle, folder });
  notify(`Exported ${file} (${formatBytes(bytes)}).`);
}

export async function exportFile(name: string, bytes: Uint8Array): Promise<void> {
  const folder = await choosePath(
    { kind: 'folder', title: `Export ${name} to a folder` },
    currentSession().folder,
  );
  if (folder !== undefined)
    notify(`Exported ${await call('exportFile', { theme: currentSession().handle, folder, name, bytes })}.`);
}
