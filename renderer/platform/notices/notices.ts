import { create } from 'zustand';
import { StudioError, toFailure } from '../../../shared/errors';

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  message: string;
}

const INFO_LIFETIME_MS = 6000;
const MOST_SHOWN = 4;
let lastId = 0;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** An error stays until it is dismissed. */
export function notify(message: string, tone: Notice['tone'] = 'info'): void {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.message !== message), { id, tone, message }].slice(
      -MOST_SHOWN,
    ),
  }));
  if (tone === 'info') setTimeout(dismiss, INFO_LIFETIME_MS, id);
}

export function notifyFailure(error: unknown): void {
  if (!(error instanceof StudioError)) console.error(error);
  notify(toFailure(error).message, 'error');
}

/** For work that an event starts and nothing awaits: its failure is shown, not lost. */
export function inBackground(work: Promise<unknown>): void {
  work.catch(notifyFailure);
}
