import type { ReactElement } from 'react';
import type { PackingReport } from '../../../shared/theme/packing';
import { count, formatNumber } from '../../../shared/wording';
import './packing-summary.css';

const MOST_LISTED = 200;

interface Line {
  place: string;
  text: string;
}

/** The files that a bundle left out and the theme's warnings. Empty where there are neither. */
export function PackingSummary({ report }: { report: PackingReport }): ReactElement {
  const leftOut = report.leftOut.map(({ path, reason }) => ({ place: path, text: `${reason}.` }));
  const warnings = warningsOf(report).map(({ file, line, message }) => ({
    place: `${file}:${line}`,
    text: message,
  }));
  return (
    <>
      <Remarks title={`${count(leftOut.length, 'file')} left out`} lines={leftOut} />
      <Remarks title={count(warnings.length, 'warning')} lines={warnings} />
    </>
  );
}

export function hasRemarks(report: PackingReport): boolean {
  return report.leftOut.length + warningsOf(report).length > 0;
}

function warningsOf({ diagnostics }: PackingReport): PackingReport['diagnostics'] {
  return diagnostics.filter(({ severity }) => severity === 'warning');
}

/** A list that folds. Empty where there are no lines. */
export function Remarks({ title, lines }: { title: string; lines: readonly Line[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <details className="packing-summary" open>
      <summary>{title}</summary>
      {/* It scrolls, so the keyboard must reach it. */}
      <ul aria-label={title} tabIndex={0}>
        {lines.slice(0, MOST_LISTED).map(({ place, text }, index) => (
          <li key={index}>
            <bdi className="mono">{place}</bdi> {text}
          </li>
        ))}
        {lines.length > MOST_LISTED && <li>And {formatNumber(lines.length - MOST_LISTED)} more.</li>}
      </ul>
    </details>
  );
}
