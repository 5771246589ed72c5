import type { StudioEvent } from '../../shared/bridge/api';
import { HISTORY_TROUBLE } from '../document/disk';
import { call, isDesktop } from '../platform/bridge';
import { connection } from '../platform/bridge/connection';
import { handleCommands, runCommand } from '../platform/commands';
import {
  beginAttempt,
  inBackground,
  raise,
  raiseIfFails,
  UNREACHABLE,
  useNotices,
  withdraw,
} from '../platform/notices/notices';
import { commandFor } from '../platform/shortcuts';
import { prepareToQuit } from '../workspace/saving';
import { Workspace } from '../workspace/workspace';
import { belongsToField, execute, isAvailable } from './commands/run';
import { takeDrop } from './drops';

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
    if (onDisk && connection.state.isUp) void raiseIfFails(workspace.shown, 'reread', onDisk.reread());
  });
  for (const type of ['drop', 'paste', 'submit'])
    window.addEventListener(type, beginAttempt, { capture: true });
  const onChange = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement && target.type === 'file') beginAttempt();
  };
  window.addEventListener('change', onChange, { capture: true });
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    inBackground(takeDrop(workspace, event.dataTransfer));
  });
  window.addEventListener('beforeunload', (event) => {
    if (!isDesktop && workspace.tabs.some((doc) => doc.isEdited)) event.preventDefault();
  });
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
        if (doc.handle === event.theme) void raiseIfFails(doc, 'reread', doc.disk.reread());
      return;
    case 'connection':
      connection.set({ isUp: event.isUp });
      if (event.isUp) withdraw(undefined, UNREACHABLE);
      return;
    case 'trouble':
      showTrouble(workspace, event);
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

/** A trouble of a theme that has no tab, or none yet, is the studio's. */
function showTrouble(
  { state }: Workspace,
  { message, theme }: Extract<StudioEvent, { type: 'trouble' }>,
): void {
  if (theme === undefined) raise(useNotices.getState().shown, message, message);
  else
    raise(
      state.documents.find(({ handle }) => handle === theme),
      HISTORY_TROUBLE,
      message,
    );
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
