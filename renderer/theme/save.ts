import { StudioError, toFailure } from '../../shared/errors';
import { indexFiles, isOwn, textFileAt, type TextFile } from '../../shared/theme/files';
import { call } from '../bridge';
import { ask } from '../dialogs/ask';
import { notify } from '../notices/notices';
import { readDisk } from './references';
import { startSession } from './session';
import { currentSession, useTheme, type Session } from './theme-store';

let lastDiskTask: Promise<unknown> = Promise.resolve();

/** One at a time, so that a reread never takes our own save for another program's change. */
function inTurn<Value>(task: () => Promise<Value>): Promise<Value> {
  const result = lastDiskTask.then(task);
  lastDiskTask = result.catch(() => undefined);
  return result;
}

/** Picks up what other programs did to the folder. A file with unsaved edits keeps them. */
export function reread(): Promise<void> {
  return inTurn(async () => {
    const { session } = useTheme.getState();
    if (!session) return;
    const files = await readDisk(session).catch((error: unknown) => {
      // A folder that has gone leaves the text, which then counts as unsaved.
      if (error instanceof StudioError && error.code === 'file/missing') return indexFiles([]);
      throw error;
    });
    if (useTheme.getState().session === session) session.buffers.adopt(files);
  });
}

/** @returns Whether everything is now on disk. When it is not, the designer has been told why. */
export function save(): Promise<boolean> {
  return inTurn(async () => {
    const session = currentSession();
    for (const file of session.buffers.edited()) {
      if (!(await saveFile(session, file, file.revision))) return false;
      // The edits went into a copy, all of them.
      if (useTheme.getState().session !== session) break;
    }
    return true;
  });
}

async function saveFile(session: Session, file: TextFile, revision: string | undefined): Promise<boolean> {
  const { path, text, encoding } = file;
  try {
    const saved = await call('saveFile', { theme: session.handle, path, text, encoding, revision });
    session.buffers.markSaved(saved);
    if (saved.encoding !== encoding)
      notify(`${path} is now UTF-8, since its old encoding cannot hold the new text.`);
    return true;
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code === 'file/changed') return settleConflict(session, file, message);
    if (code === 'bridge/unreachable') throw error;
    const answers = { copy: 'Save a copy in the studio’s folder' };
    if (!(await ask({ title: 'Not saved', message: `${message} Your edits are still here.`, answers })))
      return false;
    await saveCopy(undefined);
    return true;
  }
}

async function settleConflict(session: Session, file: TextFile, message: string): Promise<boolean> {
  const answer = await ask({
    title: 'Changed on disk',
    message: `${message} If you load that version, Undo brings yours back.`,
    answers: { theirs: 'Load that version', mine: 'Overwrite it' },
  });
  if (answer === 'mine') return saveFile(session, file, undefined);
  if (answer === 'theirs') {
    const onDisk = textFileAt(await readDisk(session), file.path);
    if (onDisk) session.buffers.load(onDisk);
  }
  return false;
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
