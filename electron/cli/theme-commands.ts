import { basename, resolve } from 'node:path';
import { formatById } from '../../shared/formats/registry';
import { isError } from '../../shared/theme/diagnostic';
import { themeHasErrors } from '../../shared/theme/refusal';
import { formatBytes, slugify } from '../../shared/wording';
import { packToFolder } from '../packaging/bundle';
import { adopted, claimFolder, copyTheme, loadStarter } from '../workspace/copy';
import { loadFolder, loadTheme } from '../workspace/theme';
import { diagnosticLines, EXIT, type Outcome } from './output';
import { viewed, type ViewingOptions } from './viewing';

export async function create(
  formatId: string,
  folder: string,
  options: { starter?: string },
): Promise<Outcome> {
  const format = formatById(formatId);
  const starter = await loadStarter(format, options.starter);
  const folderName = basename(resolve(folder));
  const name = folderName
    .replace(/[-_]+/g, ' ')
    .trim()
    .replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
  await claimFolder(folder);
  await copyTheme(
    starter,
    folder,
    adopted(starter, { id: slugify(folderName) || 'my-theme', name: name || 'My Theme' }),
  );
  const { id } = starter.format.identify((await loadFolder(folder, format)).files);
  return {
    json: { path: resolve(folder), format: format.id, id },
    lines: [`Created ${id ?? 'the theme'} in ${resolve(folder)}`],
  };
}

export async function resolveTheme(path: string, options: ViewingOptions): Promise<Outcome> {
  const { theme, viewing } = await viewed(await loadTheme(path, options.format), options);
  const { format, files } = theme;
  // A code page is guessed, so the words may be misread.
  const doubts = format.check(files, viewing).filter(({ code }) => code === 'text/encoding');
  return { json: format.resolve(files, viewing), lines: [], complaints: diagnosticLines(path, doubts) };
}

/** A theme with errors is still drawn as far as it can be, as in the window, and the exit code says so. */
export async function render(
  path: string,
  options: ViewingOptions & { out: string; view?: string },
): Promise<Outcome> {
  const { theme, viewing } = await viewed(await loadTheme(path, options.format), options);
  // Text that cannot be read at all would give pictures of nothing but fallbacks.
  const errors = theme.format.check(theme.files, viewing).filter(isError);
  const unreadable = errors.filter(({ code }) => code === 'json/syntax' || code.startsWith('file/'));
  if (unreadable.length > 0) throw themeHasErrors(unreadable);

  const { renderTheme } = await import('../packaging/render');
  const report = await renderTheme(theme, options.out, { ...options, ...viewing, screens: options.screen });
  return {
    json: report,
    lines: report.images.map(({ file }) => file),
    complaints: [
      ...diagnosticLines(path, errors),
      ...report.failed.map(({ view, message }) => `The view ${view} failed: ${message}`),
    ],
    exitCode: errors.length + report.failed.length > 0 ? EXIT.refused : EXIT.done,
  };
}

export async function pack(
  path: string,
  options: ViewingOptions & { out: string; remote?: boolean },
): Promise<Outcome> {
  if (options.remote) {
    const { theme } = await viewed(await loadTheme(path, options.format), options);
    const { folder, note } = await (
      await import('../packaging/folder-form')
    ).exportFolder(theme, options.out);
    return { json: { folder }, lines: [folder, note] };
  }
  const packed = await packToFolder(await loadTheme(path, options.format), options.out);
  return {
    json: packed,
    lines: [`${packed.file} (${formatBytes(packed.bytes)})`, `SHA-256 ${packed.sha256}`],
  };
}
