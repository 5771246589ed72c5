// One job, from its layout to the bytes of its file. It runs alike in a worker and in the thread that asks.
import { createCanvas, type Canvas } from '@napi-rs/canvas';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '../../shared/errors';
import { exportedScene } from '../../shared/export/framing';
import {
  sizeRefusal,
  type PictureOptions,
  type RenderedImage,
  type RenderJob,
} from '../../shared/export/picture-options';
import type { ScenePreview } from '../../shared/formats/contract/design';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { Queue } from '../../shared/queue';
import { createMeasurer } from '../../shared/scene/measurer';
import type { Scene } from '../../shared/scene/scene';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { encodePicture } from './picture-file';
import { ScenePictures } from './scene-pictures';

export type Rendering =
  { content: Uint8Array; image: Omit<RenderedImage, 'view' | 'file'> } | { message: string };

export type RenderPicture = (job: RenderJob) => Promise<Rendering>;

export interface RenderTask {
  preview: ScenePreview;
  files: ThemeFiles;
  options: Viewing & PictureOptions;
  /** Leaves the encoding to Node's pool, so that this thread can paint the next picture. */
  encodesAside: boolean;
  read: (file: AssetFile) => Promise<Uint8Array>;
  /** Once it is aborted, the jobs that wait fail at once. */
  signal?: AbortSignal;
}

/** The theme's fonts must be registered, which any thread can do for the whole process. */
export function pictureRenderer({
  preview,
  files,
  options,
  encodesAside,
  read,
  signal,
}: RenderTask): RenderPicture {
  const measure = createMeasurer(createCanvas(1, 1).getContext('2d'));
  const subject = { preview, options: { ...options, fontScale: options.fontScale ?? 1, measure } };
  const { type = 'png' } = options;
  const [pictures, turns] = [new ScenePictures(read), new Queue()];
  const paint = async (job: RenderJob): Promise<{ scene: Scene; canvas: Canvas }> => {
    // Lets the picture before begin its encoding, and a cancellation or Ctrl+C be heard.
    await nextTurn();
    signal?.throwIfAborted();
    const scene = exportedScene(subject, job, options);
    const refusal = sizeRefusal(scene, type);
    if (refusal) throw refusal;
    return { scene, canvas: await pictures.paint(scene, files) };
  };
  return async (job) => {
    try {
      const { scene, canvas } = await turns.run(() => paint(job));
      const content = await encodePicture(canvas, type, encodesAside);
      const { width, height, note, dataNote, missingPictures } = scene;
      return {
        content,
        image: {
          width,
          height,
          note,
          dataNote: dataNote?.text,
          usualData: dataNote?.usual.data,
          missingPictures,
        },
      };
    } catch (error) {
      return { message: messageOf(error) };
    }
  };
}
