import type { PackingReport } from '../../shared/theme/packing';
import { count, formatNumber } from '../../shared/wording';
import { diagnosticJson, diagnosticLines, type Outcome } from './output';

const MOST_LISTED = 40;

/** Adds to a command's outcome what the bundle left out, and the theme's warnings. */
export function withPackingReport(
  outcome: Outcome,
  { files, leftOut, diagnostics }: PackingReport,
  themePath: string,
): Outcome {
  const unlisted = leftOut.length - MOST_LISTED;
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  return {
    ...outcome,
    json: Object.assign({}, outcome.json, { files, leftOut, diagnostics: diagnostics.map(diagnosticJson) }),
    lines: [
      ...outcome.lines,
      ...(leftOut.length > 0
        ? [`Packed ${count(files.length, 'file')}, and left out ${formatNumber(leftOut.length)}:`]
        : []),
      ...leftOut.slice(0, MOST_LISTED).map(({ path, reason }) => `  ${path} ${reason}.`),
      ...(unlisted > 0 ? [`  And ${formatNumber(unlisted)} more, which --json lists.`] : []),
    ],
    complaints: [...diagnosticLines(themePath, warnings), ...(outcome.complaints ?? [])],
  };
}
