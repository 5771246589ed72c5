import type { OpenedTheme, Params } from '../../shared/bridge/api';
import { isWebAddress } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import { call } from '../platform/bridge';
import { choosePath } from '../platform/dialogs/choose-path';
import { fillIn } from '../platform/dialogs/fill-in';
import { notify } from '../platform/notices/notices';
import { mayLeave } from '../document/save';
import { endSession, startSession } from '../document/session';
import { useTheme } from '../document/theme-store';

/**
 * The open theme stays until the new one has been read, so a failure costs nothing.
 * @param prepare Runs in the new theme while it still counts as opening.
 */
export async function open(read: () => Promise<OpenedTheme>, prepare?: () => Promise<void>): Promise<void> {
  if (useTheme.getState().isOpening || !(await mayLeave())) return;
  useTheme.setState({ isOpening: true });
  try {
    const opened = await read();
    await startSession(opened);
    await prepare?.();
    if (opened.rescuedFrom !== undefined)
      notify(
        `${opened.rescuedFrom} is gone. Its text, with your unsaved edits, is now in ${opened.folder}.`,
        'error',
      );
    else if (opened.isCopy) notify(`You are editing a copy, in ${opened.folder}.`);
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

export async function openUrl(): Promise<void> {
  const url = await fillIn({
    title: 'Open a repo by its address',
    action: 'Open',
    fields: [{ label: 'Import address', initial: '', placeholder: 'https://example.github.io/themes/' }],
    note: 'The studio downloads the repo and its stylesheets, and you edit a copy.',
    make([address = '']) {
      if (isWebAddress(address.trim())) return address.trim();
      throw new StudioError('usage/url', 'Start the address with https://.');
    },
  });
  if (url !== undefined) await openPath(url);
}

export async function closeTheme(): Promise<void> {
  if (await mayLeave()) endSession();
}
