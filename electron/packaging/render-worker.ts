// The program of a rendering thread. It reads no file itself, so it sees the theme just as its parent does.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { StudioError, type Failure } from '../../shared/errors';
import type { RenderJob } from '../../shared/export/picture-options';
import { formatById } from '../../shared/formats/registry';
import type { AssetFile } from '../../shared/theme/files';
import { pictureRenderer, type Rendering, type RenderTask } from './render-picture';

export interface WorkerData extends Pick<RenderTask, 'files' | 'options' | 'encodesAside'> {
  format: string;
}

/** One file is read at a time, so the reply needs no number. */
type FileReply = { bytes: Uint8Array } | { failure: Failure };
export type ToWorker = { id: number; job: RenderJob } | FileReply | { isCancelled: true };
export type FromWorker = { id: number; rendering: Rendering } | { read: AssetFile };

async function serve(port: MessagePort, { format, ...task }: WorkerData): Promise<void> {
  const send = (message: FromWorker): void => {
    port.postMessage(message);
  };
  const design = await (await formatById(format).load()).loadDesign();
  const preview = design.preview(task.files);
  if (preview.page) throw new Error('A page is not painted.');

  let takeReply: ((reply: FileReply) => void) | undefined;
  const read = async (file: AssetFile): Promise<Uint8Array> => {
    send({ read: file });
    const reply = await new Promise<FileReply>((resolve) => (takeReply = resolve));
    if ('failure' in reply) throw StudioError.from(reply.failure);
    return reply.bytes;
  };
  const cancelling = new AbortController();
  const render = pictureRenderer({ ...task, preview, read, signal: cancelling.signal });
  port.on('message', (message: ToWorker) => {
    if ('isCancelled' in message) cancelling.abort();
    else if (!('job' in message)) takeReply?.(message);
    else
      void render(message.job).then((rendering) => {
        send({ id: message.id, rendering });
      });
  });
}

if (parentPort) void serve(parentPort, workerData as WorkerData);
