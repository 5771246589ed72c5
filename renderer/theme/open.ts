import type { OpenedTheme, Params } from '../../shared/api';
import { call } from '../bridge';
import { choosePath } from '../dialogs/choose-path';
import { inBackground, notify } from '../notices/notices';
import { referencesOf } from './references';
import { mayLeave, reread } from './save';
import { endSession, startSession } from './session';
import { useTheme } from './theme-store';

/** The open theme stays until the new one has been read, so a failure costs nothing. */
export async function open(read: () => Promise<OpenedTheme>): Promise<void> {
  if (useTheme.getState().isOpening || !(await mayLeave())) return;
  useTheme.setState({ isOpening: true });
  try {
    const opened = await read();
    await startSession(opened);
    if (referencesOf(opened.folder).length > 0) inBackground(reread());
    if (opened.isCopy) notify(`You are editing a copy, in ${opened.folder}.`);
  } finally {
    useTheme.setState({ isOpening: false });
  }
}

export function openPath(path: string): Promise<void> {
  return open(() => call('openTheme', { path }));
}

export async function browseAndOpen(kind: Params<'choosePath'>['kind']): Promise<void> {
  const path = await choosePath({
    kind,
    title: kind === 'folder' ? 'Open a theme’s folder' : 'Open a theme',
  });
  if (path !== undefined) await openPath(path);
}

export async function closeTheme(): Promise<void> {
  if (await mayLeave()) endSession();
}
