import { resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import type { PictureOptions } from '../../shared/export/picture-options';
import { dataNotesOf, missingPicturesOf } from '../../shared/export/remarks';
import { formatById } from '../../shared/formats/registry';
import { isError } from '../../shared/theme/diagnostic';
import { requireDecoded, requireReadable } from '../../shared/theme/refusal';
import { formatBytes } from '../../shared/wording';
import { ExportLog } from '../packaging/export-log';
import { commandRules } from '../packaging/overwrite';
import { loadStarter } from '../workspace/copy';
import { findHome } from '../workspace/locations';
import { loadTheme } from '../workspace/theme';
import { diagnosticLines, EXIT, type CommonOptions, type Outcome } from './output';
import { withPackingReport } from './packing-report';
import { withProgress } from './progress';
import { viewed, type ViewingOptions } from './viewing';

export interface NewOptions extends CommonOptions {
  starter?: string;
  seed?: string;
  light?: boolean;
}

export interface ExportOptions extends ViewingOptions {
  out: string;
  force?: boolean;
}

export type RenderFlags = ExportOptions & PictureOptions & { view?: string[] };

export async function create(formatId: string, folder: string, options: NewOptions): Promise<Outcome> {
  const format = await formatById(formatId).load();
  const { seed, light } = options;
  if (light && seed === undefined)
    throw new StudioError('usage/arguments', '--light: it goes with --seed COLOUR.');
  const plain = await loadStarter(
    format,
    options.starter ?? (seed === undefined ? undefined : format.blankStarter),
  );
  const { theme, caveat } =
    seed === undefined
      ? { theme: plain, caveat: undefined }
      : await (await import('../workspace/recolor')).seeded(plain, seed, light ? 'light' : 'dark');
  const { createIn } = await import('../publishing/new-theme');
  const { id } = format.identify((await createIn(folder, theme, findHome())).files);
  return {
    json: { path: resolve(folder), format: format.id, id, warning: caveat },
    lines: [`Created ${id ?? 'the theme'} in ${resolve(folder)}`],
    complaints: caveat === undefined ? [] : [caveat],
  };
}

export async function resolveTheme(path: string, options: ViewingOptions): Promise<Outcome> {
  const { theme, viewing } = await viewed(await loadTheme(path, options.format), options);
  const { format, files } = theme;
  requireDecoded(format.check(files, viewing));
  return { json: format.resolve(files, viewing), lines: [] };
}

/** A theme with errors is still drawn as far as it can be, as in the window, and the exit code says so. */
export async function render(path: string, options: RenderFlags): Promise<Outcome> {
  const { theme, viewing } = await viewed(await loadTheme(path, options.format), options);
  const errors = theme.format.check(theme.files, viewing).filter(isError);
  requireReadable(errors);

  const { renderTheme } = await import('../packaging/render');
  const { out, view, type, scale, frame } = options;
  const run = { rules: commandRules(options), workers: 'when quicker' } as const;
  const report = await withProgress('Rendering', (onProgress) =>
    renderTheme(theme, out, { ...viewing, view, type, scale, frame }, { ...run, onProgress }),
  );
  const { usualData = '' } = report.images.find(({ dataNote }) => dataNote) ?? {};
  return {
    json: report,
    lines: report.images.map(({ file }) => file),
    complaints: [
      ...diagnosticLines(path, errors),
      ...dataNotesOf(report).map((note) => `${note} For the usual sample, pass --data ${usualData}.`),
      ...new Set(report.images.flatMap(({ note, notLoaded }) => (notLoaded && note) ?? [])),
      ...missingPicturesOf(report).map(({ place, text }) => `The picture ${place} ${text}`),
      ...report.failed.map(({ view, message }) => `The view ${view} failed: ${message}`),
    ],
    exitCode: errors.length + report.failed.length > 0 ? EXIT.refused : EXIT.done,
  };
}

export async function pack(path: string, options: ExportOptions & { remote?: boolean }): Promise<Outcome> {
  const loaded = await loadTheme(path, options.format);
  if (options.remote) {
    const { exportFolder } = await import('../packaging/folder-form');
    const { theme } = await viewed(loaded, options);
    const rules = commandRules(options, path, new ExportLog(findHome().exports));
    const { folder, note, report } = await exportFolder(theme, options.out, rules);
    return withPackingReport({ json: { folder }, lines: [folder, note] }, report, path);
  }
  const { packToFolder } = await import('../packaging/bundle');
  const theme = await (await import('./id')).identified(loaded, path);
  const { report, ...packed } = await packToFolder(theme, options.out, commandRules(options, path));
  const lines = [`${packed.file} (${formatBytes(packed.bytes)})`, `SHA-256 ${packed.sha256}`];
  return withPackingReport({ json: packed, lines }, report, path);
}
