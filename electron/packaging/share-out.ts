import { Queue } from '../../shared/queue';

/** Each lane takes the next job when it is free. The results are stored one at a time, until one fails. */
export async function shareOut<Job, Result>(
  jobs: readonly Job[],
  lanes: readonly ((job: Job) => Promise<Result>)[],
  signal: AbortSignal | undefined,
  store: (job: Job, index: number, result: Result) => Promise<void>,
): Promise<void> {
  const [pending, writes] = [jobs.entries(), new Queue()];
  const failures: unknown[] = [];
  const fail = (error: unknown): void => void failures.push(error);
  const isStopped = (): boolean => failures.length > 0 || signal?.aborted === true;
  const keepBusy = async (work: (job: Job) => Promise<Result>): Promise<void> => {
    let lastWrite: Promise<void> | undefined;
    for (const [index, job] of pending) {
      if (isStopped()) return;
      const result = await work(job);
      // Waiting for the lane's own last write keeps a slow disk from piling the results up.
      await lastWrite;
      lastWrite = writes.run(async () => {
        if (!isStopped()) await store(job, index, result).catch(fail);
      });
    }
  };
  await Promise.all(lanes.map((work) => keepBusy(work).catch(fail)));
  await writes.idle();
  if (failures.length > 0) throw failures[0];
}
