import { formatBytes } from '../../shared/wording';
import { ExportLog } from '../packaging/export-log';
import { commandRules } from '../packaging/overwrite';
import { writeReview } from '../review/review';
import { findHome } from '../workspace/locations';
import { EXIT, type Outcome } from './output';
import { withProgress } from './progress';
import type { ExportOptions } from './theme-commands';
import { viewed } from './viewing';

/** As with `render`, what can be drawn is, and the exit code says when that is not all. */
export async function review(path: string, options: ExportOptions): Promise<Outcome> {
  const home = findHome();
  const report = await withProgress('Drawing', (onProgress) =>
    writeReview(path, {
      home,
      out: { file: options.out },
      rules: commandRules(options, path, new ExportLog(home.exports)),
      format: options.format,
      view: (theme) => viewed(theme, options),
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
