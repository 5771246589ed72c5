import { isError } from '../../shared/theme/diagnostic';
import { themeHasErrors } from '../../shared/theme/refusal';
import { formatBytes } from '../../shared/wording';
import { call } from '../bridge';
import { choosePath } from '../dialogs/choose-path';
import { notify } from '../notices/notices';
import { goToProblem } from '../problems/navigation';
import { checkNow } from '../theme/analysis';
import { save } from '../theme/save';
import { currentFiles, currentSession } from '../theme/theme-store';

export async function exportBundle(): Promise<void> {
  checkNow();
  const errors = currentSession().format.check(currentFiles()).filter(isError);
  if (errors[0]) {
    goToProblem(errors[0]);
    throw themeHasErrors(errors);
  }
  const folder = await choosePath(
    { kind: 'folder', title: 'Export the bundle to a folder' },
    currentSession().folder,
  );
  if (folder === undefined || !(await save())) return;
  const { file, bytes } = await call('exportTheme', { theme: currentSession().handle, folder });
  notify(`Exported ${file} (${formatBytes(bytes)}).`);
}
