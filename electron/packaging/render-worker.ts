// The program of a rendering thread. It reads no file itself, so it sees the theme just as its parent does.
import { on } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { StudioError, type Failure } from '../../shared/errors';
import type { PictureOptions, RenderJob } from '../../shared/export/picture-options';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { formatById } from '../../shared/formats/registry';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { pictureRenderer, type Rendering } from './render-picture';

export interface WorkerData {
  format: string;
  files: ThemeFiles;
  options: Viewing & PictureOptions;
}

/** The two threads take turns: a job is answered by a rendering, and a request to read by the bytes. */
export type FromWorker = { read: AssetFile } | { rendering: Rendering };
export type FileReply = { bytes: Uint8Array } | { failure: Failure };

async function serve(port: MessagePort, { format, files, options }: WorkerData): Promise<void> {
  const send = (message: FromWorker): void => {
    port.postMessage(message);
  };
  const inbox = on(port, 'message');
  const receive = async <Message>(): Promise<Message> => ((await inbox.next()).value as [Message])[0];
  const design = await (await formatById(format).load()).loadDesign();
  const preview = design.preview(files);
  if (preview.page) throw new Error('A page is not painted.');
  const render = pictureRenderer(preview, files, options, async (file) => {
    send({ read: file });
    const reply = await receive<FileReply>();
    if ('failure' in reply) throw StudioError.from(reply.failure);
    return reply.bytes;
  });
  for (;;) send({ rendering: await render(await receive<RenderJob>()) });
}

if (parentPort) void serve(parentPort, workerData as WorkerData);
