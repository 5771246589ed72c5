import { createCanvas } from '@napi-rs/canvas';
import type { Preview } from '../../shared/formats/contract/design';
import type { AuditHost } from '../../shared/legibility/audit';
import { measureScene } from '../../shared/legibility/scene-contrast';
import { createMeasurer } from '../../shared/scene/measurer';
import type { Theme } from '../workspace/theme';
import { registerFonts } from './render';
import { ScenePictures } from './scene-pictures';

export async function auditHost(theme: Theme, preview: Preview): Promise<AuditHost> {
  await registerFonts(theme, preview);
  const [pictures, measure] = [
    new ScenePictures(theme.store),
    createMeasurer(createCanvas(1, 1).getContext('2d')),
  ];
  return {
    measure,
    measureScene: async (scene) =>
      measureScene(scene, { resources: await pictures.resourcesFor(scene), measure }),
  };
}
