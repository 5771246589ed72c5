import { createCanvas, GlobalFonts, Path2D, type Canvas } from '@napi-rs/canvas';
import { join, resolve } from 'node:path';
import { messageOf, StudioError } from '../../shared/errors';
import {
  showsOn,
  type FormatDesign,
  type Preview,
  type Screen,
  type View,
} from '../../shared/formats/design';
import { parseScreen } from '../../shared/formats/screens';
import { pixelsUnder, type Size } from '../../shared/scene/box';
import { SCENE_FONTS } from '../../shared/scene/fonts';
import { createMeasurer, paintScene } from '../../shared/scene/paint';
import { leavesOf, type Scene } from '../../shared/scene/scene';
import { listOf } from '../../shared/wording';
import { FONT_FILES } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import { writeAtomically } from '../workspace/write';
import { covering, decodePicture } from './decode-picture';

export interface RenderOptions {
  view?: string;
  /** Each as `WxH[@density]`; without any, the format's usual screens. */
  screens?: readonly string[];
  language?: string;
  fontScale?: number;
}

export interface RenderReport {
  images: { view: string; file: string; width: number; height: number }[];
  failed: { view: string; message: string }[];
}

/** Writes a PNG for each view and screen. A view that fails does so alone. */
export async function renderTheme(
  theme: Theme,
  folder: string,
  options: RenderOptions,
): Promise<RenderReport> {
  const design = await theme.format.loadDesign();
  const jobs = chooseJobs(design, options);
  const preview = design.preview(theme.files);
  await registerFonts(theme, preview);
  const layout = {
    language: options.language ?? design.languages[0] ?? 'en',
    fontScale: options.fontScale ?? 1,
    measure: createMeasurer(createCanvas(1, 1).getContext('2d')),
  };

  const report: RenderReport = { images: [], failed: [] };
  for (const { view, screen } of jobs) {
    let png: Uint8Array;
    try {
      png = await (await paint(theme, preview.layout(view.id, screen, layout))).encode('png');
    } catch (error) {
      report.failed.push({ view: view.id, message: messageOf(error) });
      continue;
    }
    const size = screen.role === undefined ? screen.id : `${screen.width}x${screen.height}`;
    const file = resolve(folder, `${view.id}-${size}.png`);
    await writeAtomically(file, png);
    report.images.push({ view: view.id, file, width: screen.width, height: screen.height });
  }
  return report;
}

function chooseJobs(design: FormatDesign, options: RenderOptions): { view: View; screen: Screen }[] {
  const views = design.views.filter(({ id }) => options.view === undefined || id === options.view);
  if (views.length === 0) {
    const known = design.views.map(({ id }) => id);
    throw new StudioError(
      'usage/view',
      `There is no view "${options.view ?? ''}". Use ${listOf(known, 'or')}.`,
    );
  }
  const screens =
    options.screens?.map((text) => parseScreen(text, design.screens)) ??
    design.screens.filter((screen) => screen.isDefault);
  return views.flatMap((view) =>
    screens.filter((screen) => showsOn(view, screen)).map((screen) => ({ view, screen })),
  );
}

async function registerFonts({ store }: Theme, preview: Preview): Promise<void> {
  for (const { family, weight, file } of SCENE_FONTS) {
    GlobalFonts.registerFromPath(join(FONT_FILES, file), family, { weight: String(weight) });
  }
  for (const { family, weight, path } of preview.fonts) {
    GlobalFonts.register(Buffer.from(await store.read(path)), family, { weight: String(weight) });
  }
}

async function paint({ store }: Theme, scene: Scene): Promise<Canvas> {
  // Decoding is asynchronous and painting is not, so each picture is made ready at its size first.
  const keyOf = (path: string, { width, height }: Size): string => `${width}x${height} ${path}`;
  const pictures = new Map<string, Canvas>();
  for (const node of leavesOf(scene.nodes)) {
    if (node.kind !== 'image') continue;
    const pixels = pixelsUnder(node.box, scene.density);
    if (pixels.width < 1 || pixels.height < 1) continue;
    const { image } = await decodePicture(await store.read(node.path), node.path, pixels);
    pictures.set(keyOf(node.path, pixels), covering(image, pixels));
  }
  const canvas = createCanvas(scene.width, scene.height);
  paintScene<Canvas, Path2D>(canvas.getContext('2d'), scene, {
    picture: (path, pixels) => pictures.get(keyOf(path, pixels)),
    path: (data) => new Path2D(data),
  });
  return canvas;
}
