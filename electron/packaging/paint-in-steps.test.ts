import { createCanvas, Path2D } from '@napi-rs/canvas';
import { describe, expect, test, vi } from 'vitest';
import { optionsFor } from '../../e2e/support/rlt.ts';
import { showsOn } from '../../shared/formats/contract/design';
import { formatById } from '../../shared/formats/registry';
import { measureScene } from '../../shared/legibility/scene-contrast';
import { createMeasurer } from '../../shared/scene/measurer';
import { areaOf, paintScene } from '../../shared/scene/paint';
import { paintInSteps } from '../../shared/scene/paint-in-steps';
import { loadStarter } from '../workspace/copy';
import { ThemePainter } from './theme-painter';

const sheet = ({ width, height }) => {
  const picture = createCanvas(width, height);
  return { picture, surface: picture.getContext('2d') };
};
const RESOURCES = { sheet, path: (data) => new Path2D(data), picture: () => undefined };

async function starterOf(id) {
  const theme = await loadStarter(formatById(id));
  const design = await theme.format.loadDesign();
  await ThemePainter.of(theme, design);
  const options = { ...optionsFor(), measure: createMeasurer(sheet({ width: 1, height: 1 }).surface) };
  return { design, files: theme.files, options };
}

describe.each(['i99dash', 'brookesia', 'rlt'])('%s, with pauses', (id) => {
  async function firstScene() {
    const { design, files, options } = await starterOf(id);
    const preview = design.preview(files);
    const [view] = preview.views;
    const screen = design.screens.find((each) => showsOn(view, each));
    return { scene: preview.layout(view.id, screen, options), measure: options.measure };
  }

  test.each([false, true])('paints the same pixels (RGB565: %s)', async (isRgb565) => {
    const scene = { ...(await firstScene()).scene, isRgb565 };
    const zoom = 437 / scene.width;
    const [inSteps, atOnce] = [0, 1].map(() => sheet(areaOf(scene, zoom)));
    const pause = vi.fn();
    await paintInSteps(inSteps.surface, scene, RESOURCES, zoom, pause);
    paintScene(atOnce.surface, scene, RESOURCES, zoom);
    expect(inSteps.picture.data().equals(atOnce.picture.data())).toBe(true);
    expect(pause.mock.calls.length).toBeGreaterThan(3);
  });

  test('measures the same contrasts, and stops when a pause throws', async () => {
    const { scene, measure } = await firstScene();
    const host = { resources: RESOURCES, measure };
    const atOnce = await measureScene(scene, host);
    expect(atOnce).not.toEqual([]);
    expect(await measureScene(scene, { ...host, pause: vi.fn() })).toEqual(atOnce);
    const pause = vi.fn().mockResolvedValueOnce().mockRejectedValue(new Error('A key came.'));
    await expect(measureScene(scene, { ...host, pause })).rejects.toThrow('A key came.');
    expect(pause).toHaveBeenCalledTimes(2);
  });
});
