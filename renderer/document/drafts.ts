// Keeps a copy of the unsaved edits outside the window, so that they outlive it.
import { toFailure } from '../../shared/errors';
import type { Unsaved } from '../../shared/theme/unsaved';
import { call } from '../platform/bridge';
import { inBackground, notify, notifyFailure } from '../platform/notices/notices';
import { useTheme, type Session } from './theme-store';

/** Counted from the first key that is not backed up, so that steady typing cannot put it off. */
const BACKUP_DELAY_MS = 300;

let timer: number | undefined;
/** The session whose edits are in a draft. A clean one leaves another tab's draft alone. */
let drafted: Session | undefined;
let hasFailed = false;

export function followEdits(): void {
  useTheme.subscribe(({ session, files, isEdited }, before) => {
    if (!session || files === before.files) return;
    if (isEdited) timer ??= window.setTimeout(() => void backUp(), BACKUP_DELAY_MS);
    else void backUp();
  });
}

export function backUp(): Promise<void> {
  const { session } = useTheme.getState();
  return keep(session, session?.buffers.unsaved() ?? []);
}

/** For a theme that is left on purpose. */
export function dropDraft(): Promise<void> {
  return keep(useTheme.getState().session, []);
}

export async function readDraft(theme: string): Promise<Unsaved[]> {
  try {
    const { unsaved, notice } = await call('readDraft', { theme });
    if (notice) notify(notice, 'error');
    return unsaved;
  } catch (error) {
    notifyFailure(error);
    return [];
  }
}

/** Call it once the session is the open one. */
export function noteRecovered(session: Session): void {
  drafted = session;
  if (useTheme.getState().isEdited) notify('Your unsaved edits are back. Undo shows the saved version.');
  else inBackground(dropDraft());
}

async function keep(session: Session | undefined, unsaved: Unsaved[]): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  if (!session || (unsaved.length === 0 && drafted !== session)) return;
  drafted = unsaved.length > 0 ? session : undefined;
  try {
    await call('keepDraft', { theme: session.handle, unsaved });
    hasFailed = false;
  } catch (error) {
    const { code, message } = toFailure(error);
    // Said once, and not on every key. A server that has gone says itself what that means for the edits.
    if (!hasFailed)
      notify(
        code === 'bridge/unreachable' ? message : `Unsaved edits are not being backed up. ${message}`,
        'error',
      );
    hasFailed = true;
  }
}
