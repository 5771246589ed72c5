// Share for review: choose a folder, watch the page being made, and open it.
import { toFailure } from '../../../shared/errors';
import type { ReviewReport } from '../../../shared/review/report';
import type { Params } from '../../../shared/bridge/api';
import { replacingIfAgreed } from '../../document/export-file';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { choosePath } from '../../platform/dialogs/choose-path';
import { showDialog } from '../../platform/dialogs/dialogs';
import { save } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import { ReviewProgress, ReviewReady } from './ReviewDialogs';

/** The page shows what is on disk, so the theme is saved first. */
export async function shareTheme(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const folder = await chooseFolder(doc.folder);
  const saved = folder === undefined ? undefined : await save(workspace, doc);
  if (saved && folder !== undefined) await share({ path: saved.path, folder });
}

/** @param path A brand's folder or a theme's, as it is on disk. */
export async function shareForReview(path: string): Promise<void> {
  const folder = await chooseFolder(path);
  if (folder !== undefined) await share({ path, folder });
}

function chooseFolder(subject: string): Promise<string | undefined> {
  return choosePath({ kind: 'folder', title: 'Save the review page in' }, subject.replace(/[^/\\]+$/, ''));
}

async function share(request: Params<'writeReview'>): Promise<void> {
  try {
    const report = await replacingIfAgreed((replace) => withProgress({ ...request, replace }));
    if (report) await showDialog((close) => <ReviewReady report={report} onClose={close} />);
  } catch (error) {
    if (toFailure(error).code !== 'review/cancelled') throw error;
  }
}

function withProgress(request: Params<'writeReview'>): Promise<ReviewReport> {
  return new Promise((resolve, reject) => {
    void showDialog((close) => {
      call('writeReview', request).finally(close).then(resolve, reject);
      return <ReviewProgress path={request.path} />;
    });
  });
}
