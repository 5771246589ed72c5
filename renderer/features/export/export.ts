import type { Params } from '../../../shared/bridge/api';
import { StudioError } from '../../../shared/errors';
import { isError } from '../../../shared/theme/diagnostic';
import { themeHasErrors } from '../../../shared/theme/refusal';
import { formatBytes } from '../../../shared/wording';
import { exportTo, replacingIfAgreed } from '../../document/export-file';
import { goToProblem } from '../../document/navigation';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { save } from '../../workspace/saving';
import { Workspace } from '../../workspace/workspace';
import { showExported } from './show-exported';

/** Resolves to undefined when the designer cancels, or the theme cannot be saved. */
async function exportSaved<Result>(
  workspace: Workspace,
  doc: ThemeDocument,
  title: string,
  write: (params: Params<'exportTheme'>) => Promise<Result>,
): Promise<Result | undefined> {
  const errors = doc.format.check(doc.files).filter(isError);
  if (errors[0]) {
    goToProblem(doc, errors[0]);
    throw themeHasErrors(errors);
  }
  return exportTo(doc, title, async (folder) => {
    const saved = await save(workspace, doc);
    return saved && replacingIfAgreed((replace) => write({ theme: saved.handle, folder, replace }));
  });
}

export async function exportFolder(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const form = doc.format.folderForm;
  if (!form) throw new StudioError('usage/form', 'A theme of this format has only its bundle to export.');
  const done = await exportSaved(workspace, doc, `Export a folder ${form.label}`, (params) =>
    call('exportFolder', params),
  );
  if (done) await showExported(`Exported ${done.folder}. ${done.note}`, done.report);
}

export async function exportBundle(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const done = await exportSaved(workspace, doc, 'Export the bundle to a folder', (params) =>
    call('exportTheme', params),
  );
  if (done) await showExported(`Exported ${done.file} (${formatBytes(done.bytes)}).`, done.report);
}
