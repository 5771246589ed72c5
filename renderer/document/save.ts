import { toFailure } from '../../shared/errors';
import { isOwn, textFileAt } from '../../shared/theme/files';
import { call } from '../platform/bridge';
import { ask } from '../platform/dialogs/ask';
import { notify } from '../platform/notices/notices';
import { diskQueue, rereadNow } from './disk';
import { backUp } from './drafts';
import { startSession } from './session';
import { currentSession, useTheme, type Session } from './theme-store';

/** @returns Whether everything is now on disk. When it is not, the designer has been told why. */
export async function save(): Promise<boolean> {
  const session = currentSession();
  if (useTheme.getState().conflicts.length > 0 && (await compareWithDisk(session)) !== 'mine') return false;
  const renamed = useTheme.getState().goneFolder?.renamed;
  if (renamed !== undefined) return followRename(renamed).then(save);
  try {
    await diskQueue.run(() => write(session));
    return true;
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code === 'bridge/unreachable') throw error;
    if (code === 'file/changed') {
      await diskQueue.run(() => rereadNow(session));
      const { conflicts, isEdited } = useTheme.getState();
      if (conflicts.length > 0 || !isEdited) return save();
    }
    const answers = { copy: 'Save a copy in the studio’s folder' };
    if (!(await ask({ title: 'Not saved', message: `${message} Your edits are still here.`, answers })))
      return false;
    await saveCopy(undefined);
    return true;
  }
}

async function write({ handle, buffers }: Session): Promise<void> {
  const unsaved = buffers.unsaved();
  if (unsaved.length === 0) return;
  // Or a crash during the save would bring back a draft that is older than the file.
  await backUp();
  const written = await call('saveFiles', { theme: handle, unsaved });
  buffers.markSaved(unsaved, written);
  useTheme.setState({ goneFolder: undefined });
  for (const { path, encoding } of written)
    if (unsaved.some((sent) => sent.path === path && sent.content?.encoding !== encoding))
      notify(`${path} is now UTF-8, since its old encoding cannot hold the new text.`);
  await backUp();
}

export async function compareWithDisk(session: Session): Promise<'mine' | 'theirs' | undefined> {
  return (await import('../features/history/ConflictSheet')).settleConflicts(session);
}

/** Opens the theme under its folder's new name, and brings the edits along. */
export async function followRename(folder: string): Promise<void> {
  const unsaved = currentSession().buffers.unsaved();
  await startSession(await call('openTheme', { path: folder }));
  const { buffers } = currentSession();
  // Every text counts as unsaved once its folder has gone, but few differ.
  buffers.recover(
    unsaved.filter(({ path, content }) => content?.text !== textFileAt(buffers.saved(), path)?.text),
  );
}

/** Carries on in the copy. Without `parent`, it goes among the studio's own themes. */
export async function saveCopy(parent: string | undefined): Promise<void> {
  const texts = [...useTheme.getState().files.values()].flatMap((file) =>
    file.kind === 'text' && isOwn(file.path)
      ? { path: file.path, text: file.text, encoding: file.encoding }
      : [],
  );
  const copy = await call('saveCopy', { theme: currentSession().handle, parent, texts });
  await startSession(copy);
  notify(`Saved a copy in ${copy.folder}, and you are now editing that.`);
}

let isAsking = false;

/** @returns Whether the open theme may be closed. */
export async function mayLeave(): Promise<boolean> {
  const { session, files, isEdited } = useTheme.getState();
  if (!session || !isEdited) return true;
  if (isAsking) return false;
  isAsking = true;
  try {
    const answer = await ask({
      title: `Save “${session.format.identify(files).name ?? 'this theme'}”?`,
      message: 'Your changes will be lost if you do not save them.',
      answers: { discard: 'Don’t save', save: 'Save' },
    });
    return answer === 'discard' || (answer === 'save' && (await save()));
  } finally {
    isAsking = false;
  }
}
