import type { StudioEvent } from '../../shared/bridge/api';
import { isPictureOrFont } from '../../shared/theme/file-kinds';
import type { ThemeDocument } from '../document/theme-document';
import { call, isDesktop } from '../platform/bridge';
import { connection } from '../platform/bridge/connection';
import { handleCommands, runCommand } from '../platform/commands';
import { useDialogs } from '../platform/dialogs/dialogs';
import { inBackground, notify } from '../platform/notices/notices';
import { commandFor } from '../platform/shortcuts';
import { openDropped } from '../workspace/drop';
import { prepareToQuit } from '../workspace/saving';
import { Workspace } from '../workspace/workspace';
import { belongsToField, execute, isAvailable } from './commands/run';

/** Connects the window to the keyboard, to drops and to its host, once and for its whole life. */
export function listenToWindow(workspace: Workspace): void {
  handleCommands((id) => {
    inBackground(execute(workspace, id));
  });
  const onKey = (event: KeyboardEvent): void => {
    const command = commandFor(event);
    if (!command || belongsToField(command) || !isAvailable(workspace, command)) return;
    event.preventDefault();
    event.stopPropagation();
    runCommand(command);
  };
  // Captured, so that a shortcut means the same in the editor as anywhere else.
  window.addEventListener('keydown', onKey, { capture: true });
  window.addEventListener('focus', () => {
    const { active, activeBrand } = workspace.state;
    const onDisk = active?.disk ?? activeBrand;
    if (onDisk && connection.state.isUp) inBackground(onDisk.reread());
  });
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const { active } = workspace.state;
    const files = [...event.dataTransfer.files];
    const hasAssets = files.some(({ name }) => isPictureOrFont(name));
    const mayBeData = files.every(({ name }) =>
      (active?.design.dataTables ? /\.(json|[ct]sv)$/i : /\.[ct]sv$/i).test(name),
    );
    if (mayBeData && active?.design.dataTables === undefined)
      notify('Open a league theme first, and then drop its data on it.');
    else if (!active || !(hasAssets || mayBeData)) inBackground(openDropped(workspace, event.dataTransfer));
    else if (useDialogs.getState().stack.length > 0)
      notify('Close the dialog first, and then drop it again.');
    else if (mayBeData) inBackground(takeData(workspace, active, files));
    else
      inBackground(import('../features/assets/drop').then(({ takeDropped }) => takeDropped(active, files)));
  });
  window.addEventListener('beforeunload', (event) => {
    if (!isDesktop && workspace.tabs.some((doc) => doc.isEdited)) event.preventDefault();
  });
}

/** A JSON file is data, or else another theme's manifest. */
async function takeData(workspace: Workspace, doc: ThemeDocument, files: readonly File[]): Promise<void> {
  const { isData, openFiles } = await import('../features/data/open');
  const [first] = files;
  if (!first || (await isData(doc, first))) return openFiles(doc, files);
  // The drop's own transfer has been emptied by now.
  const transfer = new DataTransfer();
  transfer.items.add(first);
  return openDropped(workspace, transfer);
}

export function onHostEvent(workspace: Workspace, event: StudioEvent): void {
  switch (event.type) {
    case 'command':
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to a field's own undo
      if (belongsToField(event.command)) document.execCommand(event.command);
      else runCommand(event.command);
      return;
    case 'open':
      inBackground(workspace.openPath(event.path));
      return;
    case 'closeRequested':
      inBackground(closeWindow(workspace));
      return;
    case 'proxySignIn':
      inBackground(
        import('./proxy-sign-in').then(({ signInToProxy }) => signInToProxy(event.proxy, event.refusedUser)),
      );
      return;
    case 'diskChanged':
      for (const doc of workspace.state.documents)
        if (doc.handle === event.theme) inBackground(doc.disk.reread());
      return;
    case 'connection':
      connection.set({ isUp: event.isUp });
      return;
    case 'trouble':
      notify(event.message, 'error');
      return;
    case 'brandPublish':
    case 'publishStep':
    case 'reviewProgress':
    case 'exportProgress':
      // Whoever began the work listens for these.
      return;
    case 'rebuilt':
      location.reload();
  }
}

let isClosing = false;

/** A second request, while the first still asks about edits, is dropped. */
async function closeWindow(workspace: Workspace): Promise<void> {
  if (isClosing) return;
  isClosing = true;
  try {
    if (await prepareToQuit(workspace)) await call('closeWindow', {});
  } finally {
    isClosing = false;
  }
}
