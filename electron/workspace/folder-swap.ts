// Puts a new folder in the place of old ones, which are kept. The new one is complete before anything moves.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { missingFolders, removeEmptyFolders, withFolders } from '../../shared/node/folders';
import { uninterrupted } from '../../shared/node/interrupts';
import { renameWithRetries } from '../../shared/node/rename';
import { storedFormat, writeStored } from '../../shared/node/stored';
import { removeAbandoned, removeTemporary, temporaryPath } from '../../shared/node/temporary';
import { requireWritable, stageFolder, type FileContents } from '../../shared/node/write';

export const SWAP_EXTENSION = '.swap';
export const SWAP_JOURNAL = storedFormat(1, {
  pid: v.number(),
  folder: v.string(),
  target: v.string(),
  staged: v.string(),
  moves: v.array(v.object({ from: v.string(), to: v.string() })),
  /** The folders that are made on the way. */
  made: v.array(v.string()),
});
type Swap = v.InferOutput<typeof SWAP_JOURNAL.schema>;

export interface SwapPlan {
  /** Holds the new folder while it is written. The caller has its lock. */
  folder: string;
  target: string;
  files: FileContents;
  /** Includes whatever is at the target. */
  old: readonly string[];
  /** Where the old folders go. */
  keep: string;
}

/** All or nothing. If the process dies meanwhile, `settleJournals` makes it so. @returns Where the old ones are. */
export function swapFolder(
  { folder, target, files, old, keep }: SwapPlan,
  journals: string,
): Promise<string[]> {
  const journal = join(journals, randomUUID() + SWAP_EXTENSION);
  const moves = old.map((from) => ({ from, to: join(datedFolderIn(keep), basename(from)) }));
  const needed = [target, ...moves.map(({ to }) => to)].map((path) => dirname(path));
  const staged = temporaryPath(folder, 'part');
  const swap = { pid: process.pid, folder, target, staged, moves, made: needed.flatMap(missingFolders) };
  return uninterrupted(async () => {
    await requireWritable(target);
    await removeAbandoned(folder, 'part');
    // The studio's own folder may be full or read-only, which is no reason to refuse.
    await writeStored(journal, SWAP_JOURNAL, swap).catch(() => undefined);
    try {
      await stageFolder(staged, files, target);
      await withFolders(needed, async () => {
        for (const { from, to } of moves) await renameWithRetries(from, to);
        await renameWithRetries(staged, target);
      });
    } catch (error) {
      // Should this fail too, the journal stays, and the next start tries again.
      await rollBack(swap);
      await removeTemporary(journal);
      throw error;
    }
    await removeTemporary(journal);
    return moves.map(({ to }) => to);
  });
}

/** A new name for a folder of replaced files. */
export function datedFolderIn(keep: string): string {
  return join(keep, `${new Date().toISOString().slice(0, 10)}-${randomUUID().slice(0, 8)}`);
}

/** @returns What became of a swap whose process died. */
export async function settleSwap(swap: Swap): Promise<string> {
  // Once every old folder has moved, what is at the target can only be the new one.
  if (swap.moves.every(({ to }) => existsSync(to)) && existsSync(swap.target)) {
    await removeTemporary(swap.staged);
    return 'has been finished';
  }
  await rollBack(swap);
  return 'has been rolled back';
}

async function rollBack({ staged, moves, made }: Swap): Promise<void> {
  for (const { from, to } of moves)
    if (existsSync(to) && !existsSync(from)) await renameWithRetries(to, from);
  await removeTemporary(staged);
  await removeEmptyFolders(made);
}
