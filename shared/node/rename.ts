import { renameSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { systemCode } from './file-errors';

/** What Windows answers while a virus scanner or an indexer has the file open. */
const HELD_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1000, 1500];

export function renameWithRetries(from: string, to: string): Promise<void> {
  return retryWhileHeld(() => {
    renameSync(from, to);
  });
}

/** Removes a file, if it is there. */
export function removeWithRetries(path: string): Promise<void> {
  return retryWhileHeld(() => {
    rmSync(path, { force: true });
  });
}

/** The change is synchronous, so that a run of them leaves a kill the shortest time to fall between two. */
async function retryWhileHeld(change: () => void): Promise<void> {
  for (const delay of process.platform === 'win32' ? RETRY_DELAYS_MS : []) {
    try {
      change();
      return;
    } catch (error) {
      if (!HELD_CODES.includes(systemCode(error) ?? '')) throw error;
      await sleep(delay);
    }
  }
  change();
}
