// Follows what other programs do to the open theme's folder.
import { StudioError } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { indexFiles } from '../../shared/theme/files';
import { someFiles } from '../../shared/wording';
import { call } from '../platform/bridge';
import { useTabs } from '../features/code/tabs-store';
import { notify } from '../platform/notices/notices';
import { readDisk } from './references';
import { useTheme, type Session } from './theme-store';

/** One task at a time, so that a reread never takes our own save for another program's change. */
export const diskQueue = new Queue();

export function reread(): Promise<void> {
  return diskQueue.run(async () => {
    const { session } = useTheme.getState();
    if (session) await rereadNow(session);
  });
}

/** For a task that is in the queue already. */
export async function rereadNow(session: Session): Promise<void> {
  const isOpen = (): boolean => useTheme.getState().session === session;
  const files = await readDisk(session).catch((error: unknown) => {
    if (!isOpen() || (error instanceof StudioError && error.code === 'file/missing')) return undefined;
    throw error;
  });
  const renamed = files || !isOpen() ? null : await call('findRenamed', { theme: session.handle });
  if (!isOpen()) return;
  useTheme.setState({ goneFolder: files ? undefined : { renamed: renamed ?? undefined } });
  // Without its manifest the folder is no theme any more, and all of the text stays.
  const isWrecked = !files?.has(session.manifest) && session.buffers.saved().has(session.manifest);
  const isKept = (path: string): boolean => !files || isWrecked || useTabs.getState().open.includes(path);
  const deleted = session.buffers.adopt(files ?? indexFiles([]), isKept);
  if (deleted.length > 0)
    notify(`Another program deleted or renamed ${someFiles(deleted)}. Undo brings the text back.`);
}
