// One job, from its layout to the bytes of its file. It runs alike in a worker and in the thread that asks.
import { createCanvas } from '@napi-rs/canvas';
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
import { createMeasurer } from '../../shared/scene/measurer';
import type { AssetFile, ThemeFiles } from '../../shared/theme/files';
import { encodePicture } from './picture-file';
import { ScenePictures } from './scene-pictures';

export type Rendering =
  { content: Uint8Array; image: Omit<RenderedImage, 'view' | 'file'> } | { message: string };

export type RenderPicture = (job: RenderJob) => Promise<Rendering>;

/** The theme's fonts must be registered, which any thread can do for the whole process. */
export function pictureRenderer(
  preview: ScenePreview,
  files: ThemeFiles,
  choices: Viewing & PictureOptions,
  read: (file: AssetFile) => Promise<Uint8Array>,
): RenderPicture {
  const measure = createMeasurer(createCanvas(1, 1).getContext('2d'));
  const subject = { preview, options: { ...choices, fontScale: choices.fontScale ?? 1, measure } };
  const pictures = new ScenePictures(read);
  return async (job) => {
    try {
      const scene = exportedScene(subject, job, choices);
      const refusal = sizeRefusal(scene, choices.type);
      if (refusal) throw refusal;
      const content = encodePicture(await pictures.paint(scene, files), choices.type ?? 'png');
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
