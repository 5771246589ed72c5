// Changes several files as one. Each new file is written beside its target first, and all are then renamed.
import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '../../shared/errors';
import { NO_FILE, revisionOf } from '../../shared/theme/revision';
import { attempt, ifMissing, systemCode } from '../../shared/node/file-errors';
import { STAGED_SUFFIX } from './folder-store';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';
import { writeAtomically } from '../../shared/node/write';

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

const JOURNAL = storedFormat(1, { pid: v.number(), folder: v.string(), steps: v.array(StepSchema) });

const revision = (bytes: Uint8Array | undefined): string => (bytes ? revisionOf(bytes) : NO_FILE);

/** All or nothing. If the process dies meanwhile, `settleJournals` makes it so. */
export async function replaceFiles(
  folder: string,
  replacements: readonly Replacement[],
  journals: string,
): Promise<void> {
  const id = randomUUID();
  const journal = join(journals, `${id}.json`);
  const work = replacements.map((replacement, index) => {
    const { target, before, after } = replacement;
    const staged = join(dirname(target), `.${id}-${index}${STAGED_SUFFIX}`);
    return { ...replacement, step: { target, staged, before: revision(before), after: revision(after) } };
  });
  const steps = work.map(({ step }) => step);
  // The studio's own folder may be full or read-only, which is no reason to leave a theme unsaved.
  await writeStored(journal, JOURNAL, { pid: process.pid, folder, steps }).catch(() => undefined);
  const done: Replacement[] = [];
  try {
    for (const { target, after, step } of work)
      if (after) await attempt('save', target, () => stage(step, after));
    for (const each of work) {
      await attempt('save', each.target, () => commit(each.step));
      done.push(each);
    }
  } catch (error) {
    // Should this fail too, the journal stays, and the next start finishes the save.
    for (const { target, before } of done) await (before ? writeAtomically(target, before) : rm(target));
    await discard(steps, journal);
    throw error;
  }
  await discard([], journal);
}

/** Finishes or rolls back each save that was cut short. @returns What was done, for the designer. */
export async function settleJournals(journals: string): Promise<string[]> {
  const notices: string[] = [];
  const names = await readdir(journals).catch(() => []);
  for (const journal of names.filter((name) => name.endsWith('.json')).map((name) => join(journals, name))) {
    try {
      const { value, notice } = await readStored(journal, JOURNAL);
      if (notice) notices.push(notice);
      if (!value || isRunning(value.pid)) continue;
      notices.push(`A save of ${basename(value.folder)} was interrupted, and ${await settle(value.steps)}.`);
      await discard(value.steps, journal);
    } catch (error) {
      notices.push(`An interrupted save could not be finished. ${messageOf(error)}`);
    }
  }
  return notices;
}

async function settle(steps: readonly Step[]): Promise<string> {
  const read = async (path: string): Promise<string> => revision(await readFile(path).catch(ifMissing));
  const states = await Promise.all(
    steps.map(async (step) => ({ step, held: await read(step.target), staged: await read(step.staged) })),
  );
  const waiting = states.filter(({ step, held }) => held !== step.after);
  // Nothing is renamed until all is staged, so a file that is not means that no target has changed.
  if (waiting.some(({ step, staged }) => staged !== step.after)) return 'has been rolled back';
  const kept: string[] = [];
  for (const { step, held } of waiting) {
    if (held === step.before) await commit(step);
    else if (step.after !== NO_FILE) {
      await rename(step.staged, `${step.target}.unsaved`);
      kept.push(`${basename(step.target)} has changed since, so your version is beside it, as .unsaved`);
    }
  }
  return ['has been finished', ...kept].join('. ');
}

async function stage({ target, staged }: Step, content: Uint8Array): Promise<void> {
  const old = await stat(target).catch(ifMissing);
  await mkdir(dirname(target), { recursive: true });
  const file = await open(staged, 'wx');
  try {
    await file.writeFile(content);
    // Not every file system has owners and modes, and only root may give a file away.
    if (old) await Promise.allSettled([file.chmod(old.mode), file.chown(old.uid, old.gid)]);
    await file.sync();
  } finally {
    await file.close();
  }
}

function commit({ target, staged, after }: Step): Promise<void> {
  return after === NO_FILE ? rm(target, { force: true }) : rename(staged, target);
}

async function discard(steps: readonly Step[], journal: string): Promise<void> {
  await Promise.allSettled(steps.map(({ staged }) => rm(staged)));
  await rm(journal).catch(() => undefined);
}

/** The window and the command line may run at once. This process has saved nothing yet when it asks. */
function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}
