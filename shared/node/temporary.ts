// Temporary files lie beside the user's own. Each name says who made it, so that what a kill leaves can be removed.
import { randomBytes } from 'node:crypto';
import { lstat, readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { isRunning } from './processes';
import { sha256 } from './sha256';
import { STAGED_SUFFIX } from './staged-suffix';

/** A `part` is being written, a `step` waits for its journal's rename, and a `lock` claims its folder. */
export type TemporaryKind = 'part' | 'step' | 'lock';

const MACHINE = sha256(hostname()).slice(0, 8);
const NAME = /^\.(\w+)-(\w+)-(\d+)-\w+\.theme-studio-saving$/;
const DAY_MS = 24 * 60 * 60_000;

export function temporaryPath(folder: string, kind: TemporaryKind): string {
  return join(folder, `.${kind}-${MACHINE}-${process.pid}-${randomBytes(6).toString('hex')}${STAGED_SUFFIX}`);
}

/**
 * Removes a folder's temporary files whose process has ended.
 * @param lifetimeMs Decides for another machine's process, and for a process id that was given out again.
 * @returns Those that are still in use.
 */
export async function removeAbandoned(
  folder: string,
  kind: TemporaryKind,
  lifetimeMs = DAY_MS,
): Promise<string[]> {
  const inUse: string[] = [];
  for (const name of await readdir(folder).catch(() => [])) {
    const [, itsKind, machine, pid] = NAME.exec(name) ?? [];
    if (itsKind !== kind) continue;
    const path = join(folder, name);
    const stats = await lstat(path).catch(() => undefined);
    if (!stats) continue;
    const hasEnded = machine === MACHINE && !isRunning(Number(pid));
    if (hasEnded || Date.now() - stats.mtimeMs > lifetimeMs) await removeTemporary(path);
    else inUse.push(path);
  }
  return inUse;
}

/** Never fails, since that would hide the error that is being cleaned up after. */
export async function removeTemporary(path: string): Promise<void> {
  await rm(path, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
}
