import type { Canvas } from '@napi-rs/canvas';
import { resolve } from 'node:path';
import { messageOf, StudioError } from '../../shared/errors';
import {
  screensFor,
  showsOn,
  type FormatDesign,
  type Preview,
  type Screen,
  type View,
} from '../../shared/formats/contract/design';
import { parseScreen } from '../../shared/formats/contract/screens';
import type { Viewing } from '../../shared/formats/contract/viewing';
import type { Scene } from '../../shared/scene/scene';
import { listOf } from '../../shared/wording';
import type { Theme } from '../workspace/theme';
import { commandRules, requireUnpacked, writeOutput } from './overwrite';
import { ThemePainter } from './theme-painter';

/** Without `screens`, the format's usual ones are drawn. */
export interface RenderOptions extends Viewing {
  view?: string;
  /** Replaces files that are no earlier renders, too. */
  force?: boolean;
}

export interface RenderReport {
  images: {
    view: string;
    file: string;
    width: number;
    height: number;
    note?: string;
    notLoaded?: string[];
  }[];
  failed: { view: string; message: string }[];
}

/** Writes a PNG for each view and screen. A view that fails does so alone. */
export async function renderTheme(
  theme: Theme,
  folder: string,
  options: RenderOptions,
): Promise<RenderReport> {
  const design = await theme.format.loadDesign();
  const preview = design.preview(theme.files);
  const jobs = chooseJobs(design, preview, options);
  if (preview.page)
    return (await import('./render-pages')).renderPages(theme, preview, jobs, folder, options);
  await requireUnpacked(theme, folder);
  const painter = await ThemePainter.of(theme, design);
  const layout = {
    ...options,
    fontScale: options.fontScale ?? 1,
    measure: painter.measure,
  };

  const report: RenderReport = { images: [], failed: [] };
  for (const { view, screen } of jobs) {
    let scene: Scene;
    let canvas: Canvas;
    try {
      scene = preview.layout(view.id, screen, layout);
      canvas = await painter.pictures.paint(scene, theme.files);
    } catch (error) {
      report.failed.push({ view: view.id, message: messageOf(error) });
      continue;
    }
    const size = screen.role === undefined ? screen.id : `${screen.width}x${screen.height}`;
    const file = resolve(folder, screen.isOwnSize ? `${view.id}.png` : `${view.id}-${size}.png`);
    const content = await canvas.encode('png');
    const resembles = (existing: Buffer): boolean => encoderMark(existing) === encoderMark(content);
    await writeOutput({ file, content, resembles }, commandRules(options));
    report.images.push({ view: view.id, file, width: canvas.width, height: canvas.height, note: scene.note });
  }
  return report;
}

/** All of a PNG's header but its size and that chunk's checksum. It differs from one program to another. */
function encoderMark(png: Buffer): string {
  return png.toString('hex', 24, 29) + png.toString('hex', 33, png.indexOf('IDAT') - 4);
}

export function chooseJobs(
  design: FormatDesign,
  preview: Preview,
  options: RenderOptions,
): { view: View; screen: Screen }[] {
  const views = preview.views.filter(({ id }) => id.toLowerCase() === (options.view ?? id).toLowerCase());
  if (options.view !== undefined && views.length === 0) {
    const known = preview.views.map(({ id }) => id);
    throw new StudioError('usage/view', `There is no view "${options.view}". Use ${listOf(known, 'or')}.`);
  }
  const chosen = options.screens?.map(
    (text) => design.screens.find(({ id }) => id === text) ?? parseScreen(text, design.screens),
  );
  const usual = design.screens.filter((screen) => screen.isDefault);
  return views.flatMap((view) =>
    (chosen?.filter((screen) => showsOn(view, screen)) ?? screensFor(design, view, usual)).map((screen) => ({
      view,
      screen,
    })),
  );
}
