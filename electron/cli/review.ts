import { StudioError } from '../../shared/errors';
import { formatBytes, listOf, quote } from '../../shared/wording';
import { isBrand } from '../brand/is-brand';
import { ExportLog } from '../packaging/export-log';
import { commandRules } from '../packaging/overwrite';
import { writeReview } from '../review/review';
import { findHome } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import { EXIT, type Outcome } from './output';
import { withProgress } from './progress';
import type { ExportOptions } from './theme-commands';
import { viewed } from './viewing';

/** As with `render`, what can be drawn is, and the exit code says when that is not all. */
export async function review(path: string, options: ExportOptions): Promise<Outcome> {
  const [home, isFamily] = [findHome(), isBrand(path)];
  const misplaced = (['entry', 'document', 'layout'] as const).find((flag) => options[flag] !== undefined);
  if (isFamily && misplaced)
    throw new StudioError('usage/arguments', `--${misplaced} is for one theme, and ${path} is a brand.`);
  const report = await withProgress('Drawing', (onProgress) =>
    writeReview(path, {
      home,
      out: { file: options.out },
      rules: commandRules(options, path, new ExportLog(home.exports)),
      format: options.format,
      view: async (theme) => viewed(theme, await flagsFor(theme, options, isFamily)),
      onProgress: (share) => onProgress?.(Math.round(share * 100), 100),
    }),
  );
  const isWhole =
    report.leftOut.length === 0 && report.themes.every(({ errors, failed }) => errors + failed.length === 0);
  return {
    json: report,
    lines: [`${report.file} (${formatBytes(report.bytes)})`],
    complaints: report.warnings,
    exitCode: isWhole ? EXIT.done : EXIT.refused,
  };
}

/** Each member of a brand takes those that apply to it. */
async function flagsFor(
  { format, files }: Theme,
  options: ExportOptions,
  isMember: boolean,
): Promise<ExportOptions> {
  const design = await format.loadDesign();
  const languages = design.preview(files).languages.map(({ id }) => id);
  const language = languages.find((id) => id.toLowerCase() === options.language?.toLowerCase());
  if (isMember) return { ...options, language, data: design.sampleData && options.data };
  if (options.language === undefined || language !== undefined) return { ...options, language };
  const advice = languages.length > 0 ? ` Use ${listOf(languages, 'or')}.` : '';
  throw new StudioError(
    'usage/arguments',
    `--language: the theme has no ${quote(options.language)}.${advice}`,
  );
}
