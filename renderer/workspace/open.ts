// The dialogs that lead to a theme.
import type { Params } from '../../shared/bridge/api';
import { isWebAddress } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import { choosePath } from '../platform/dialogs/choose-path';
import { fillIn } from '../platform/dialogs/fill-in';
import type { Workspace } from './workspace';

export async function browseAndOpen(workspace: Workspace, kind: Params<'choosePath'>['kind']): Promise<void> {
  const title = kind === 'folder' ? 'Open the folder of a theme or a brand' : 'Open a theme';
  await choosePath({ kind, title }, undefined, (path) => workspace.openPath(path));
}

export async function openUrl(workspace: Workspace): Promise<void> {
  await fillIn({
    title: 'Open a repo by its address',
    action: 'Open',
    fields: [{ label: 'Import address', initial: '', placeholder: 'https://example.github.io/themes/' }],
    note: 'The studio downloads the repo and its stylesheets, and you edit a copy.',
    make([address = '']) {
      if (isWebAddress(address.trim())) return workspace.openPath(address.trim());
      throw new StudioError('usage/url', 'Start the address with https://.');
    },
  });
}
