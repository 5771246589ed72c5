import type { Source } from '../document/pointer';
import type { Swatch } from '../palette/swatches';
import type { Diagnostic } from '../theme/diagnostic';
import { textFileAt, type ThemeFiles } from '../theme/files';
import { rangeIn } from '../theme/places';
import { fileError, placeFindings, type Finding as Unplaced } from '../theme/report';
import type { Use } from './audit';
import type { Sighting } from './fit/audit';

export interface Finding extends Diagnostic {
  /** The colours whose change could mend it, the likeliest first. */
  tokens: readonly Swatch[];
  /** The worst of the places that it stands for. */
  use?: Use;
  /** For text that does not fit: the place to show, the ids of all its views, and the least share of a text that is spared. */
  misfit?: { shown: Sighting; views: readonly string[]; intact: number };
  /** The views that it shows in, by their labels. */
  screens?: string;
  /** It is a matter of judgement, which the designer may overrule. */
  canAccept: boolean;
  isAccepted?: boolean;
  /** The code under which the check reports the same cause. */
  checkedAs?: string;
}

/** Where both report one cause, the finding stays, since only that can be accepted. */
export function problemsOf(
  diagnostics: readonly Diagnostic[],
  findings: readonly Finding[],
): (Diagnostic | Finding)[] {
  const repeats = findings.filter(({ checkedAs }) => checkedAs !== undefined);
  const isRepeated = ({ code, file }: Diagnostic): boolean =>
    repeats.some((finding) => finding.checkedAs === code && finding.file === file);
  return [...diagnostics.filter((each) => !isRepeated(each)), ...findings];
}

export function placeFinding(
  files: ThemeFiles,
  { file, pointer }: Source,
  finding: Omit<Unplaced, 'pointer'>,
): Diagnostic {
  const text = textFileAt(files, file);
  const [placed] = text ? placeFindings(text, [{ ...finding, pointer, mark: rangeIn(text, pointer) }]) : [];
  return placed ?? { ...fileError(file, finding.code, finding.message), severity: finding.severity };
}
