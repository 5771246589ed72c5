import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { StudioError } from '../../../shared/errors';
import * as notices from './notices';

const { inBackground, notify, showNoticesOf, useNotices } = notices;
const [a, b] = [{ name: 'A' }, { name: 'B' }];
const shown = () => notices.visibleNotices(useNotices.getState()).map(({ message }) => message);
const failure = (message, code = 'file/failed') => Promise.reject(new StudioError(code, message));

beforeEach(() => {
  vi.useFakeTimers();
  useNotices.setState({ notices: [], shown: a });
});
afterEach(() => vi.useRealTimers());

test.each([
  ['an edit', () => notices.noteEdit(a)],
  ['another attempt', notices.beginAttempt],
  ['a visit to another tab', () => [b, a].forEach((tab) => showNoticesOf(tab))],
])('a failed attempt stays until %s', async (_, moveOn) => {
  inBackground(failure('Refused'));
  await vi.advanceTimersByTimeAsync(60_000);
  notices.noteEdit(b);
  expect(shown()).toEqual(['Refused']);
  moveOn();
  expect(shown()).toEqual([]);
});

test('a standing trouble shows only in its own tab, until the work succeeds', async () => {
  await notices.raiseIfFails(a, 'backup', failure('Disk full'));
  await notices.raiseIfFails(a, 'backup', failure('Read-only'));
  notices.noteEdit(a);
  notices.beginAttempt();
  showNoticesOf(b);
  expect(shown()).toEqual([]);
  showNoticesOf(a);
  expect(shown()).toEqual(['Read-only']);
  await notices.raiseIfFails(a, 'backup', Promise.resolve());
  expect(shown()).toEqual([]);
});

test('work that fails after its tab was left is announced, and then waits in that tab', async () => {
  inBackground(failure('Too late'));
  showNoticesOf(b);
  await vi.advanceTimersByTimeAsync(1000);
  notices.noteEdit(b);
  expect(shown()).toEqual(['Too late']);
  await vi.advanceTimersByTimeAsync(6000);
  expect(shown()).toEqual([]);
  showNoticesOf(a);
  expect(shown()).toEqual(['Too late']);
});

test('news does not follow into another tab, and its time runs only once it shows', () => {
  notify('Deleted. Undo brings it back.');
  notices.notifyIn(b, 'Your edits are back.');
  vi.advanceTimersByTime(5000);
  showNoticesOf(b);
  vi.advanceTimersByTime(5000);
  expect(shown()).toEqual(['Your edits are back.']);
  vi.advanceTimersByTime(1000);
  expect(useNotices.getState().notices).toEqual([]);
});

test('a host that has gone is said once for all tabs, until it is back', async () => {
  for (const tab of [a, b]) await notices.raiseIfFails(tab, 'check', failure('Gone', notices.UNREACHABLE));
  showNoticesOf(b);
  expect(shown()).toEqual(['Gone']);
  notices.withdraw(undefined, notices.UNREACHABLE);
  expect(shown()).toEqual([]);
});
