import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf, StudioError, toFailure } from '../../shared/errors';
import type { RenderJob } from '../../shared/export/picture-options';
import type { AssetFile } from '../../shared/theme/files';
import { APP_ROOT } from '../workspace/locations';
import type { Rendering } from './render-picture';
import type { FromWorker, ToWorker, WorkerData } from './render-worker';

const PROGRAM = join(APP_ROOT, 'dist/main/render-worker.cjs');

/** A worker thread that renders pictures. */
export class RenderThread {
  private readonly worker: Worker;
  /** By the number of each job under way. */
  private readonly waiting = new Map<number, (rendering: Rendering) => void>();
  private lastJob = 0;
  /** Rejects when the thread has died. */
  private readonly death: Promise<never>;

  constructor(workerData: WorkerData, read: (file: AssetFile) => Promise<Uint8Array>, signal?: AbortSignal) {
    const worker = (this.worker = new Worker(PROGRAM, { workerData }));
    worker.on('message', (message: FromWorker) => {
      if ('rendering' in message) this.waiting.get(message.id)?.(message.rendering);
      else
        read(message.read).then(
          (bytes) => {
            // A view of an archive's bytes would take the whole archive along.
            this.send({ bytes: new Uint8Array(bytes) });
          },
          (error: unknown) => {
            this.send({ failure: toFailure(error) });
          },
        );
    });
    this.death = new Promise((_resolve, reject) => {
      worker.on('error', (error) => {
        reject(new StudioError('export/stopped', `The rendering stopped: ${messageOf(error)}`));
      });
    });
    this.death.catch(() => undefined);
    signal?.addEventListener('abort', () => {
      this.send({ isCancelled: true });
    });
  }

  render(job: RenderJob): Promise<Rendering> {
    const id = ++this.lastJob;
    return new Promise<Rendering>((resolve, reject) => {
      this.waiting.set(id, resolve);
      this.death.catch(reject);
      // A format's view may carry its own functions, which cannot cross to a thread.
      this.send({ id, job: JSON.parse(JSON.stringify(job)) as RenderJob });
    }).finally(() => this.waiting.delete(id));
  }

  /** Call it only when no job is under way, since native code cannot be stopped safely. */
  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private send(message: ToWorker): void {
    this.worker.postMessage(message);
  }
}
