import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { withLock } from './lock';

test('callers take turns, also past a failure, and leave nothing in a folder that they made', async () => {
  const parent = scratchFolder();
  let count = 0;
  const add = async () => {
    const seen = count;
    await sleep(5);
    count = seen + 1;
    if (count === 3) throw new Error('third');
  };
  const outcomes = await Promise.allSettled(
    Array.from({ length: 12 }, () => withLock(join(parent, 'new'), add)),
  );
  expect(outcomes.flatMap(({ reason }) => reason?.message ?? [])).toEqual(['third']);
  expect([count, readdirSync(parent, { recursive: true }).filter((name) => name !== 'new')]).toEqual([
    12,
    [],
  ]);
});

test('another machine’s claim is waited for until it is no longer renewed', async () => {
  const folder = scratchFolder();
  const claim = write(join(folder, '.lock-elsewhere-99999999-a.theme-studio-saving'), '');
  const locked = withLock(folder, async () => 'locked');
  expect(await Promise.race([locked, sleep(200, 'waiting')])).toBe('waiting');
  utimesSync(claim, 0, 0);
  expect([await locked, readdirSync(folder)]).toEqual(['locked', []]);
});

test('a holder whose claim was taken away is stopped before it writes', async () => {
  const folder = scratchFolder();
  const locked = withLock(folder, async (requireHeld) => {
    requireHeld();
    rmSync(join(folder, readdirSync(folder)[0]));
    requireHeld();
  });
  await expect(locked).rejects.toMatchObject({ code: 'file/busy' });
});
