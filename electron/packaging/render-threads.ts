// Worker threads that render pictures, and how many of them a job is worth.
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf, StudioError, toFailure } from '../../shared/errors';
import type { RenderJob } from '../../shared/export/picture-options';
import { MB } from '../../shared/limits';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { APP_ROOT } from '../workspace/locations';
import type { Rendering } from './render-picture';
import type { FileReply, FromWorker, WorkerData } from './render-worker';

const PROGRAM = join(APP_ROOT, 'dist/main/render-worker.cjs');
const MOST_THREADS = 8;
/** A thread takes about as long to start as a picture does to render. */
const PICTURES_PER_THREAD = 2;
/** Of the machine's memory, for all threads. */
const MEMORY_SHARE = 1 / 3;
const THREAD_BYTES = 150 * MB;
const USUAL_PIXELS = 3_000_000;
/** Four for a pixel, in a picture and in the copies that shrinking and encoding make of it. */
const PIXEL_BYTES = 16;

/** Each thread decodes the theme's pictures for itself, so large ones mean fewer threads. */
export function threadsFor(
  pictures: number,
  scale: number,
  files: ThemeFiles,
  { cores, memory } = { cores: availableParallelism(), memory: totalmem() },
): number {
  const largest = [...files.values()]
    .map((file) => (file.kind === 'asset' ? file.picture?.size : undefined))
    .map((size) => (size ? size.width * size.height : 0))
    .sort((a, b) => b - a)
    .slice(0, 3);
  const pixels = largest.reduce((sum, each) => sum + each, USUAL_PIXELS * scale ** 2);
  const affordable = (memory * MEMORY_SHARE) / (THREAD_BYTES + pixels * PIXEL_BYTES);
  const worthwhile = (pictures * Math.max(1, scale ** 2)) / PICTURES_PER_THREAD;
  return Math.max(1, Math.floor(Math.min(MOST_THREADS, cores, pictures, affordable, worthwhile)));
}

/** Renders one job at a time. */
export class RenderThread {
  private readonly worker: Worker;
  /** Rejects when the thread has died. */
  private readonly death: Promise<never>;
  private current: Promise<unknown> = Promise.resolve();
  private deliver: ((rendering: Rendering) => void) | undefined;

  constructor(workerData: WorkerData, read: (file: AssetFile) => Promise<Uint8Array>) {
    const worker = (this.worker = new Worker(PROGRAM, { workerData }));
    const reply = (message: FileReply): void => {
      worker.postMessage(message);
    };
    worker.on('message', (message: FromWorker) => {
      if ('rendering' in message) this.deliver?.(message.rendering);
      else
        void read(message.read)
          // A view of an archive's bytes would take the whole archive along.
          .then(
            (bytes) => ({ bytes: new Uint8Array(bytes) }),
            (error: unknown) => ({ failure: toFailure(error) }),
          )
          .then(reply);
    });
    this.death = new Promise((_resolve, reject) => {
      worker.on('error', (error) => {
        reject(new StudioError('export/stopped', `The rendering stopped: ${messageOf(error)}`));
      });
    });
    this.death.catch(() => undefined);
  }

  render(job: RenderJob): Promise<Rendering> {
    const rendering = new Promise<Rendering>((resolve, reject) => {
      this.deliver = resolve;
      this.death.catch(reject);
      this.worker.postMessage(job);
    });
    this.current = rendering.then(
      () => undefined,
      () => undefined,
    );
    return rendering;
  }

  /** It waits for the picture under way, since native code cannot be stopped safely. */
  async close(): Promise<void> {
    await this.current;
    await this.worker.terminate();
  }
}
