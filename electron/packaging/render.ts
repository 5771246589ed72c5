import { resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import {
  pictureName,
  type PictureOptions,
  type RenderJob,
  type RenderReport,
} from '../../shared/export/picture-options';
import { screensFor, showsOn, type FormatDesign, type Preview } from '../../shared/formats/contract/design';
import { parseScreen } from '../../shared/formats/contract/screens';
import type { Viewing } from '../../shared/formats/contract/viewing';
import type { AssetFile } from '../../shared/theme/files';
import { listOf } from '../../shared/wording';
import type { AssetStore } from '../workspace/asset-store';
import type { Theme } from '../workspace/theme';
import { commandRules, requireFree, requireUnpacked, writeOutput, type OverwriteRules } from './overwrite';
import { encoderMark } from './picture-file';
import { pictureRenderer, type RenderPicture } from './render-picture';
import { planFor } from './render-plan';
import { RenderThread } from './render-threads';
import { shareOut } from './share-out';
import { ThemePainter } from './theme-painter';

/** Without `screens`, the format's usual ones are drawn. */
export interface RenderOptions extends Viewing, PictureOptions {
  /** By default all. */
  view?: string | readonly string[];
}

/** How the work is done, which changes no picture. */
export interface RenderRun {
  /** By default a command's. */
  rules?: OverwriteRules;
  /** By default the caller's thread paints. A window's must stay free, so it asks for workers `always`. */
  workers?: 'always' | 'when quicker';
  /** Holds the pictures that a window has added and not yet saved. */
  assets?: AssetStore;
  /** Once it is aborted, no further file is begun. */
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

/** Writes a picture for each view and screen. A view that fails does so alone. */
export async function renderTheme(
  theme: Theme,
  folder: string,
  options: RenderOptions,
  run: RenderRun = {},
): Promise<RenderReport> {
  const { format, files } = theme;
  const { rules = commandRules({}), workers, signal } = run;
  const design = await format.loadDesign();
  const preview = design.preview(files);
  const jobs = chooseJobs(design, preview, options);
  if (preview.page) {
    const { renderPages } = await import('./render-pages');
    return renderPages(theme, preview, jobs, folder, options, { ...run, rules });
  }
  await requireUnpacked(theme, folder);
  const fileOf = (job: RenderJob): string => resolve(folder, pictureName(job, options));
  await requireFree(jobs.map(fileOf), rules);

  const painter = await ThemePainter.of(theme, design, run.assets);
  const read = (file: AssetFile): Promise<Uint8Array> => painter.read(file);
  const plan = planFor(jobs.length, options, files, workers);
  const task = { options, encodesAside: plan.lanes > 1 };
  const threads = Array.from(
    { length: plan.threads > 1 || workers === 'always' ? plan.threads : 0 },
    () => new RenderThread({ ...task, format: format.id, files }, read, signal),
  );
  const renderers: RenderPicture[] =
    threads.length > 0
      ? threads.map((thread) => (job) => thread.render(job))
      : [pictureRenderer({ ...task, preview, files, read, signal })];
  const lanes = renderers.flatMap((render) => Array.from({ length: plan.lanes }, () => render));

  const results: RenderReport[] = [];
  const type = options.type ?? 'png';
  let done = 0;
  run.onProgress?.(done, jobs.length);
  try {
    await shareOut(jobs, lanes, signal, async (job, index, rendering) => {
      const [view, file] = [job.view.id, fileOf(job)];
      if ('message' in rendering) results[index] = { images: [], failed: [{ view, ...rendering }] };
      else {
        const content = Buffer.from(rendering.content);
        const resembles = (old: Buffer): boolean => encoderMark(old, type) === encoderMark(content, type);
        await writeOutput({ file, content, resembles }, rules);
        results[index] = { images: [{ view, file, ...rendering.image }], failed: [] };
      }
      run.onProgress?.(++done, jobs.length);
    });
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
    painter.dispose();
  }
  return { images: results.flatMap(({ images }) => images), failed: results.flatMap(({ failed }) => failed) };
}

export function chooseJobs(design: FormatDesign, preview: Preview, options: RenderOptions): RenderJob[] {
  const known = preview.views.map(({ id }) => id);
  const wanted = [options.view ?? known].flat().flatMap((name) => {
    const ids = known.includes(name) ? [name] : known.filter((id) => id.toLowerCase() === name.toLowerCase());
    if (ids.length > 0) return ids;
    throw new StudioError('usage/view', `There is no view "${name}". Use ${listOf(known, 'or')}.`);
  });
  const chosen = options.screens?.map(
    (text) => design.screens.find(({ id }) => id === text) ?? parseScreen(text, design.screens),
  );
  const usual = design.screens.filter((screen) => screen.isDefault);
  return preview.views
    .filter(({ id }) => wanted.includes(id))
    .flatMap((view) =>
      (chosen?.filter((screen) => showsOn(view, screen)) ?? screensFor(design, view, usual)).map(
        (screen) => ({
          view,
          screen,
        }),
      ),
    );
}
