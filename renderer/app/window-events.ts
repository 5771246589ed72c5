import type { StudioEvent } from '../../shared/bridge/api';
import { call, isDesktop } from '../platform/bridge';
import { belongsToField, isAvailable, runCommand } from '../platform/commands';
import { commandFor } from '../platform/shortcuts';
import { inBackground, notify } from '../platform/notices/notices';
import { showStep } from '../features/publish/publish-store';
import { useAnalysis } from '../document/analysis';
import { reread } from '../document/disk';
import { dropDraft } from '../document/drafts';
import { openDropped } from '../workspace/drop';
import { openPath } from '../workspace/open';
import { mayLeave } from '../document/save';
import { useTheme } from '../document/theme-store';

/** Connects the window to its title, the keyboard and drops, once and for its whole life. */
export function listenToWindow(): void {
  // Captured, so that a shortcut means the same in the editor as anywhere else.
  window.addEventListener('keydown', onKey, { capture: true });
  window.addEventListener('focus', () => {
    inBackground(reread());
  });
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    inBackground(openDropped(event.dataTransfer));
  });
  window.addEventListener('beforeunload', (event) => {
    if (!isDesktop && useTheme.getState().isEdited) event.preventDefault();
  });
  useTheme.subscribe(({ isEdited }, before) => {
    if (isEdited === before.isEdited) return;
    if (isDesktop) inBackground(call('setEdited', { isEdited }));
    showTitle();
  });
  useAnalysis.subscribe(showTitle);
}

function onKey(event: KeyboardEvent): void {
  const command = commandFor(event);
  if (!command || belongsToField(command) || !isAvailable(command)) return;
  event.preventDefault();
  event.stopPropagation();
  runCommand(command);
}

export function onHostEvent(event: StudioEvent): void {
  switch (event.type) {
    case 'command':
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only way to a field's own undo
      if (belongsToField(event.command)) document.execCommand(event.command);
      else runCommand(event.command);
      return;
    case 'open':
      inBackground(openPath(event.path));
      return;
    case 'closeRequested':
      inBackground(closeWindow());
      return;
    case 'diskChanged':
      if (event.theme === useTheme.getState().session?.handle) inBackground(reread());
      return;
    case 'trouble':
      notify(event.message, 'error');
      return;
    case 'publishStep':
      if (event.theme === useTheme.getState().session?.handle) showStep(event.step);
      return;
    case 'rebuilt':
      location.reload();
  }
}

async function closeWindow(): Promise<void> {
  if (!(await mayLeave())) return;
  await dropDraft();
  await call('closeWindow', {});
}

function showTitle(): void {
  const { name } = useAnalysis.getState().identity;
  const title =
    name === undefined ? 'Theme Studio' : `${useTheme.getState().isEdited ? '• ' : ''}${name} – Theme Studio`;
  if (title !== document.title) document.title = title;
}
