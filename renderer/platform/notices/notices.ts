// A notice belongs to one tab and shows only there. News goes by itself, the failure of an attempt goes when the
// designer moves on, and a standing trouble goes when its cause does.
import { create } from 'zustand';
import { StudioError, toFailure } from '../../../shared/errors';

/** An open theme or brand, or Home. */
export interface NoticeOwner {
  readonly name: string;
  readonly closed?: AbortSignal;
}

export interface Notice {
  id: number;
  tone: 'info' | 'error';
  message: string;
  /** Absent for one about the studio itself, which shows in every tab. */
  owner?: NoticeOwner;
  /** Names a standing trouble among its owner's. */
  cause?: string;
  /** It came after the designer had moved on. For a moment it shows in every tab, and outlasts their typing. */
  isLate?: boolean;
}

interface NoticesState {
  notices: readonly Notice[];
  shown: NoticeOwner;
}

const HOME: NoticeOwner = { name: 'Home' };
/** How long the designer is given to read a notice. */
const READING_MS = 6000;
const MOST_SHOWN = 4;
/** A host that has gone is the cause of every failure until it is back. */
export const UNREACHABLE = 'bridge/unreachable';
let lastId = 0;
/** Counts edits and changes of tab, which tells whether a failure is late. */
let moves = 0;

export const useNotices = create<NoticesState>(() => ({ notices: [], shown: HOME }));

export function visibleNotices({ notices, shown }: NoticesState): Notice[] {
  return notices.filter(({ owner = shown, isLate }) => owner === shown || isLate).slice(-MOST_SHOWN);
}

function remove(isGone: (notice: Notice) => boolean): void {
  const { notices } = useNotices.getState();
  if (notices.some(isGone)) useNotices.setState({ notices: notices.filter((notice) => !isGone(notice)) });
}

export function dismiss(id: number): void {
  remove((notice) => notice.id === id);
}

function add(notice: Omit<Notice, 'id'>): void {
  const { owner, message, cause, tone, isLate } = notice;
  const { notices, shown } = useNotices.getState();
  if (owner?.closed?.aborted) return;
  const id = ++lastId;
  const isReplaced = (old: Notice): boolean =>
    old.owner === owner && (old.message === message || (cause !== undefined && old.cause === cause));
  useNotices.setState({ notices: [...notices.filter((old) => !isReplaced(old)), { ...notice, id }] });
  if (tone === 'info' && owner === shown) setTimeout(dismiss, READING_MS, id);
  if (isLate) setTimeout(endLateness, READING_MS, id);
}

function endLateness(id: number): void {
  useNotices.setState(({ notices }) => ({
    notices: notices.map((notice) => (notice.id === id ? { ...notice, isLate: false } : notice)),
  }));
}

/** For the tab on show. An error is the failure of an attempt, and stays until the designer moves on. */
export function notify(message: string, tone: Notice['tone'] = 'info'): void {
  add({ tone, message, owner: useNotices.getState().shown });
}

/** News for a tab that may not be on show. It waits until that is. */
export function notifyIn(owner: NoticeOwner, message: string): void {
  add({ tone: 'info', message, owner });
}

function addFailure(error: unknown, place: Pick<Notice, 'owner' | 'isLate'>): void {
  if (!(error instanceof StudioError)) console.error(error);
  const { code, message } = toFailure(error);
  add({ tone: 'error', message, ...(code === UNREACHABLE ? { cause: code } : place) });
}

export function notifyFailure(error: unknown): void {
  addFailure(error, { owner: useNotices.getState().shown });
}

/** For a failure that belongs to no open tab, such as a tab that cannot be opened again. */
export function announceFailure(error: unknown): void {
  addFailure(error, { isLate: true });
}

/** For work that an event starts and nothing awaits: its failure is shown, and belongs to the tab that it began in. */
export function inBackground(work: Promise<unknown>): void {
  const [began, movesBefore] = [useNotices.getState().shown, moves];
  work.catch((error: unknown) => {
    addFailure(error, { owner: began.closed?.aborted ? undefined : began, isLate: moves !== movesBefore });
  });
}

/** A standing trouble, which stays until `withdraw` or the designer ends it. Without an owner, it is the studio's. */
export function raise(owner: NoticeOwner | undefined, cause: string, message: string): void {
  add({ tone: 'error', message, owner, cause });
}

export function withdraw(owner: NoticeOwner | undefined, cause: string): void {
  remove((notice) => notice.owner === owner && notice.cause === cause);
}

/** For work that is done again and again, such as a check: its failure stands until it next succeeds. */
export async function raiseIfFails(
  owner: NoticeOwner | undefined,
  cause: string,
  work: Promise<unknown>,
): Promise<void> {
  try {
    await work;
    withdraw(owner, cause);
  } catch (error) {
    if (!(error instanceof StudioError)) console.error(error);
    const { code, message } = toFailure(error);
    if (code === UNREACHABLE) raise(undefined, code, message);
    else raise(owner, cause, message);
  }
}

/** @param evenLate Ends the tab's own late failures too. */
function endFailuresIn(tab: NoticeOwner, evenLate = false): void {
  remove(
    ({ tone, cause, owner, isLate }) =>
      tone === 'error' &&
      cause === undefined &&
      (owner === tab ? evenLate || !isLate : owner === undefined && !isLate),
  );
}

/** The designer tries something else, or the same again, so the failures on show are out of date. */
export function beginAttempt(): void {
  endFailuresIn(useNotices.getState().shown, true);
}

/** The tab's content has changed, which its failed attempts were about. */
export function noteEdit(tab: NoticeOwner): void {
  if (tab !== useNotices.getState().shown) return;
  moves++;
  endFailuresIn(tab);
}

/** Turns to a tab, or without one to Home. Of the tab that is left, only standing troubles and late failures are kept. */
export function showNoticesOf(tab: NoticeOwner = HOME): void {
  const { shown: left, notices } = useNotices.getState();
  if (tab === left) return;
  noteEdit(left);
  remove(({ owner, tone }) => owner === left && tone === 'info');
  useNotices.setState({ shown: tab });
  for (const { id, owner, tone } of notices)
    if (owner === tab && tone === 'info') setTimeout(dismiss, READING_MS, id);
}

export function dropNoticesOf(tab: NoticeOwner): void {
  remove(({ owner }) => owner === tab);
}
