// Each process that wants a folder puts a claim in it, and has the folder if it then sees no other claim.
// No two claims share a name, so removing a dead process's can never remove a live one's, as with one lock file.
import { existsSync } from 'node:fs';
import { mkdir, utimes, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { StudioError } from '../errors';
import { ifMissing } from './file-errors';
import { missingFolders, removeEmptyFolders } from './folders';
import { uninterrupted } from './interrupts';
import { removeAbandoned, removeTemporary, temporaryPath } from './temporary';

const RENEWAL_MS = 2000;
/** A claim that has not been renewed for this long is void. That of a process known to have ended is void at once. */
const LIFETIME_MS = 15_000;
const LONGEST_WAIT_MS = 120_000;
const LONGEST_PAUSE_MS = 500;

/**
 * Runs the work while no other process or caller does so for this folder. The folder is made for it, if need be.
 * @param work Gets a function to call before it writes, which throws if the process slept until its claim was void.
 */
export async function withLock<Value>(
  folder: string,
  work: (requireHeld: () => void) => Promise<Value>,
): Promise<Value> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (let pause = 20; Date.now() < deadline; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const outcome = await uninterrupted(() => runIfFree(folder, work));
    if (outcome) return outcome.value;
    // The spread keeps two that met from meeting again.
    await sleep(pause * Math.random());
  }
  throw busy(folder);
}

async function runIfFree<Value>(
  folder: string,
  work: (requireHeld: () => void) => Promise<Value>,
): Promise<{ value: Value } | undefined> {
  const [claim, missing] = [temporaryPath(folder, 'lock'), missingFolders(folder)];
  const renewal = setInterval(() => {
    void utimes(claim, new Date(), new Date()).catch(() => undefined);
  }, RENEWAL_MS);
  try {
    await mkdir(folder, { recursive: true });
    // Another process that made the folder may have just taken it back.
    await writeFile(claim, '').catch(ifMissing);
    const [first, second] = await removeAbandoned(folder, 'lock', LIFETIME_MS);
    if (first !== claim || second !== undefined) return undefined;
    const requireHeld = (): void => {
      if (!existsSync(claim)) throw busy(folder);
    };
    return { value: await work(requireHeld) };
  } finally {
    clearInterval(renewal);
    await removeTemporary(claim);
    await removeEmptyFolders(missing);
  }
}

function busy(folder: string): StudioError {
  return new StudioError(
    'file/busy',
    `Another Theme Studio is writing to ${folder}. Try again when it is done.`,
  );
}
