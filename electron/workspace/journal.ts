// Changes several files as one. Each new file is written beside its target first, and all are then renamed.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../shared/errors';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { missingFolders, removeEmptyFolders } from '../../shared/node/folders';
import { uninterrupted } from '../../shared/node/interrupts';
import { withLock } from '../../shared/node/lock';
import { removeWithRetries, renameWithRetries } from '../../shared/node/rename';
import { readStored, storedFormat, writeStored, type Stored } from '../../shared/node/stored';
import { isRunning } from '../../shared/node/processes';
import { removeAbandoned, removeTemporary, temporaryPath } from '../../shared/node/temporary';
import { stageFile, writeAtomically } from '../../shared/node/write';
import { NO_FILE, revisionOf } from '../../shared/theme/revision';
import { settleSwap, SWAP_EXTENSION, SWAP_JOURNAL } from './folder-swap';

export interface Replacement {
  /** Absolute, with no links. */
  target: string;
  /** Absent where there is no file. */
  before?: Uint8Array;
  after?: Uint8Array;
}

const StepSchema = v.object({
  target: v.string(),
  staged: v.string(),
  before: v.string(),
  after: v.string(),
});
type Step = v.InferOutput<typeof StepSchema>;

const JOURNAL = storedFormat(1, {
  pid: v.number(),
  folder: v.string(),
  steps: v.array(StepSchema),
  /** An install holds its folder's lock. */
  isInstall: v.optional(v.boolean()),
});

/** A journal of either kind. */
interface Unfinished {
  pid: number;
  folder: string;
  isInstall?: boolean;
  /** @returns A notice of what was done. */
  settle(): Promise<string>;
}

const revision = (bytes: Uint8Array | undefined): string => (bytes ? revisionOf(bytes) : NO_FILE);

/** All or nothing, and renamed in the given order. If the process dies meanwhile, `settleJournals` makes it so. */
export function replaceFiles(
  folder: string,
  replacements: readonly Replacement[],
  journals: string,
  { isInstall }: { isInstall?: boolean } = {},
): Promise<void> {
  const journal = join(journals, `${randomUUID()}.json`);
  const action = isInstall ? 'install' : 'save';
  const work = replacements.map((replacement) => {
    const { target, before, after } = replacement;
    // New folders are made only when all is staged, so that a rollback has none to remove.
    const staged = temporaryPath(dirname(missingFolders(dirname(target)).at(-1) ?? target), 'step');
    return { ...replacement, step: { target, staged, before: revision(before), after: revision(after) } };
  });
  const steps = work.map(({ step }) => step);
  const folders = work.flatMap(({ target, after }) => (after ? dirname(target) : []));
  const missing = folders.flatMap(missingFolders);
  return uninterrupted(async () => {
    // The studio's own folder may be full or read-only, which is no reason to leave a theme unsaved.
    await writeStored(journal, JOURNAL, { pid: process.pid, folder, steps, isInstall }).catch(
      () => undefined,
    );
    const done: Replacement[] = [];
    try {
      for (const { target, after, step } of work)
        if (after) await attempt(action, target, () => stageFile(step.staged, after, target));
      for (const made of new Set(missing))
        await attempt('create', made, () => mkdir(made, { recursive: true }));
      for (const each of work) {
        await attempt(action, each.target, () => commit(each.step));
        done.push(each);
      }
    } catch (error) {
      // Should this fail too, the journal stays, and the next start finishes the save.
      for (const { target, before } of done)
        await (before ? writeAtomically(target, before) : removeWithRetries(target));
      await discard(steps);
      await removeEmptyFolders(missing);
      await removeTemporary(journal);
      throw error;
    }
    await removeTemporary(journal);
  });
}

/** Finishes or rolls back each save and install that was cut short. @returns What was done, for the designer. */
export async function settleJournals(journals: string): Promise<string[]> {
  const notices: string[] = [];
  for (const journal of await journalsIn(journals)) {
    try {
      const { value, notice } = await readJournal(journal);
      if (notice) notices.push(notice);
      // The window and the command line may run at once. This process has saved nothing yet when it asks.
      if (!value || (value.pid !== process.pid && isRunning(value.pid))) continue;
      const settleOnce = async (): Promise<void> => {
        if (!existsSync(journal)) return;
        notices.push(await value.settle());
        await removeTemporary(journal);
      };
      await (existsSync(value.folder) ? withLock(value.folder, settleOnce) : settleOnce());
    } catch (error) {
      notices.push(`An interrupted save could not be finished. ${messageOf(error)}`);
    }
  }
  await removeAbandoned(journals, 'part');
  return notices;
}

/** Runs an install while no other is under way in its folder, and after settling any that died there. */
export function withInstallLock<Value>(
  folder: string,
  journals: string,
  install: (requireHeld: () => void) => Promise<Value>,
): Promise<Value> {
  return withLock(folder, async (requireHeld) => {
    for (const journal of await journalsIn(journals)) {
      const { value } = await readJournal(journal).catch(() => ({ value: undefined }));
      if (!value?.isInstall || value.folder !== folder) continue;
      await value.settle();
      await removeTemporary(journal);
    }
    return install(requireHeld);
  });
}

async function journalsIn(journals: string): Promise<string[]> {
  return (await readdir(journals).catch(() => []))
    .filter((name) => name.endsWith('.json') || name.endsWith(SWAP_EXTENSION))
    .map((name) => join(journals, name));
}

async function readJournal(journal: string): Promise<Stored<Unfinished>> {
  if (journal.endsWith(SWAP_EXTENSION)) {
    const { value, notice } = await readStored(journal, SWAP_JOURNAL);
    if (!value) return { notice };
    const settle = async (): Promise<string> =>
      `An install of ${basename(value.target)} was interrupted, and ${await settleSwap(value)}.`;
    return { value: { ...value, isInstall: true, settle } };
  }
  const { value, notice } = await readStored(journal, JOURNAL);
  if (!value) return { notice };
  const settle = async (): Promise<string> => {
    const ending = await settleSteps(value.steps);
    await discard(value.steps);
    const subject = value.isInstall
      ? `An install into ${value.folder}`
      : `A save of ${basename(value.folder)}`;
    return `${subject} was interrupted, and ${ending}.`;
  };
  return { value: { ...value, settle } };
}

async function settleSteps(steps: readonly Step[]): Promise<string> {
  const read = async (path: string): Promise<string> => revision(await readFile(path).catch(ifMissing));
  const states = await Promise.all(
    steps.map(async (step) => ({ step, held: await read(step.target), staged: await read(step.staged) })),
  );
  const waiting = states.filter(({ step, held }) => held !== step.after);
  // Nothing is renamed until all is staged, so a file that is not means that no target has changed.
  if (waiting.some(({ step, staged }) => staged !== step.after)) return 'has been rolled back';
  const kept: string[] = [];
  for (const { step, held } of waiting) {
    if (step.after !== NO_FILE) await mkdir(dirname(step.target), { recursive: true });
    if (held === step.before) await commit(step);
    else if (step.after !== NO_FILE) {
      await renameWithRetries(step.staged, `${step.target}.unsaved`);
      kept.push(`${basename(step.target)} has changed since, so your version is beside it, as .unsaved`);
    }
  }
  return ['has been finished', ...kept].join('. ');
}

function commit({ target, staged, after }: Step): Promise<void> {
  return after === NO_FILE ? removeWithRetries(target) : renameWithRetries(staged, target);
}

async function discard(steps: readonly Step[]): Promise<void> {
  await Promise.all(steps.map(({ staged }) => removeTemporary(staged)));
}
