// Share for review: choose a folder, watch the page being made, and open it.
import { toFailure } from '../../../shared/errors';
import { ownDataShown } from '../../../shared/review/own-data';
import type { ReviewReport } from '../../../shared/review/report';
import type { Params } from '../../../shared/bridge/api';
import type { BrandDocument } from '../../document/brand/brand-document';
import { replacingIfAgreed } from '../../document/export-file';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { ask } from '../../platform/dialogs/ask';
import { choosePath } from '../../platform/dialogs/choose-path';
import { showDialog } from '../../platform/dialogs/dialogs';
import { writeAll } from '../../workspace/brand-saving';
import { save } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import { ReviewProgress, ReviewReady } from './ReviewDialogs';

/** The page shows what is on disk, so the theme is saved first. */
export async function shareTheme(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  const own = ownDataShown(doc.design, doc.files, doc.display.state.viewing);
  const choice = own === undefined ? 'samples' : await askForData();
  if (choice === undefined) return;
  const folder = await chooseFolder(doc.folder);
  const saved = folder === undefined ? undefined : await save(workspace, doc);
  if (saved && folder !== undefined)
    await share({ path: saved.path, folder, data: choice === 'own' ? own : undefined });
}

export async function shareBrand(workspace: Workspace, doc: BrandDocument): Promise<void> {
  if (!(await writeAll(workspace, doc, 'share'))) return;
  const folder = await chooseFolder(doc.folder);
  if (folder !== undefined) await share({ path: doc.folder, folder });
}

function askForData(): Promise<'own' | 'samples' | undefined> {
  return ask({
    title: 'Show your own data?',
    message: 'The preview shows your own data. Whoever gets the page would see its names and results.',
    answers: { own: 'Show my data', samples: 'Show the samples' },
  });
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
