import { basename, resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import { formatById } from '../../shared/formats/registry';
import { isError } from '../../shared/theme/diagnostic';
import { themeHasErrors } from '../../shared/theme/refusal';
import { formatBytes, slugify } from '../../shared/wording';
import { packPlan, packToFolder, planChecked } from '../packaging/bundle';
import { bearerToken, catalogUrl, parseHttpUrl, type Destination } from '../publishing/destination';
import type { LocalCatalog } from '../publishing/local-catalog';
import { publishTheme } from '../publishing/publish';
import { adopted, claimFolder, copyTheme, loadStarter } from '../workspace/copy';
import { findHome } from '../workspace/locations';
import { loadFolder, loadTheme, type Theme } from '../workspace/theme';
import { diagnosticLines, EXIT, type CommonOptions, type Outcome } from './output';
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

export async function pack(path: string, options: CommonOptions & { out: string }): Promise<Outcome> {
  const packed = await packToFolder(await loadTheme(path, options.format), options.out);
  return {
    json: packed,
    lines: [`${packed.file} (${formatBytes(packed.bytes)})`, `SHA-256 ${packed.sha256}`],
  };
}

export async function publish(
  path: string,
  options: CommonOptions & { to: string; dryRun?: boolean },
): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  if (!theme.format.listing) return install(theme, options);
  const url = options.to === 'local' ? undefined : catalogUrl(options.to);
  const where = url ?? 'the local catalog';
  if (options.dryRun) {
    const { id, version, sha256 } = await packPlan(theme, planChecked(theme));
    return {
      json: { id, version, status: 'dry-run', sha256 },
      lines: [`${id} ${version} is ready for ${where}. Nothing was sent.`, `SHA-256 ${sha256}`],
    };
  }

  let local: LocalCatalog | undefined;
  const connect = async (): Promise<Destination> => {
    if (url !== undefined) return { url, token: tokenFor(url) };
    const { startLocalCatalog } = await import('../publishing/local-catalog');
    return (local = await startLocalCatalog(findHome().catalog));
  };
  try {
    const { id, version, status, sha256 } = await publishTheme(theme, { connect });
    const summary =
      status === 'pending'
        ? `Sent ${id} ${version} to ${where}, where it waits for review.`
        : `Published ${id} ${version} to ${where}.`;
    return { json: { id, version, status, sha256 }, lines: [summary, `SHA-256 ${sha256}`] };
  } finally {
    await local?.stop();
  }
}

async function install(
  theme: Theme,
  { to, dryRun = false }: { to: string; dryRun?: boolean },
): Promise<Outcome> {
  if (to === 'local' || parseHttpUrl(to)) {
    const app = theme.format.installation?.app ?? 'its app';
    throw new StudioError(
      'usage/destination',
      `Catalogs do not take this format. Install it with --to FOLDER, naming the folder of ${app}.`,
    );
  }
  const { installTheme } = await import('../publishing/install');
  const { id, version, sha256, folder, replaced, doubt } = await installTheme(theme, to, dryRun);
  const name = `${id} ${version}`.trim();
  const done = dryRun
    ? `${name} is ready for ${folder}. Nothing was written.`
    : `Installed ${name} in ${folder}.`;
  return {
    json: { id, version, status: dryRun ? 'dry-run' : 'installed', sha256, folder, replaced, warning: doubt },
    lines: [
      done,
      ...replaced.map((copy) => `The copy that it replaces is kept in ${copy}.`),
      `SHA-256 ${sha256}`,
    ],
    complaints: doubt === undefined ? [] : [doubt],
  };
}

function tokenFor(url: string): string {
  const token = process.env.THEME_STUDIO_TOKEN;
  if (!token) throw new StudioError('usage/token', `Set THEME_STUDIO_TOKEN to your token for ${url}.`);
  return bearerToken(token);
}
