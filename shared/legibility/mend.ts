import { contrastRatio, type Rgba } from '../color/rgba';
import { nearestPassing } from '../color/search';
import { confusedIn } from '../color/vision';
import type { FormatDesign } from '../formats/contract/design';
import { recolor, type Swatch } from '../palette/swatches';
import { withEdits, type FileEdit } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { listOf } from '../wording';
import { auditTheme, isToken, type Audit, type AuditHost, type Use } from './audit';
import { statusesIn, type Finding } from './findings';
import { ratioOfInk } from './measurement';

export interface Mend {
  token: Swatch;
  color: Rgba;
  edits: FileEdit[];
}

const MOST_ROUNDS = 6;

/** The ratio that a use would have with this colour in the token's place. */
function ratioWith(use: Use, { color: before, control }: Swatch, color: Rgba): number {
  return isToken(use.inkToken, control.source)
    ? ratioOfInk(use, before, color)
    : contrastRatio(use.ink, color);
}

/** The smallest change to one of the finding's colours with which it passes everywhere that it is used. */
export async function mend(
  design: FormatDesign,
  files: ThemeFiles,
  audit: Audit,
  finding: Finding,
  host: AuditHost,
): Promise<Mend | undefined> {
  for (const token of finding.tokens) {
    const { source } = token.control;
    // As a ground, it does not answer for another colour that fails on it already and has its own finding.
    const excused = audit.uses.flatMap((use) =>
      use.ratio < use.needed &&
      use.inkToken &&
      !finding.tokens.some(({ control }) => isToken(use.inkToken, control.source))
        ? use.inkToken.control.source
        : [],
    );
    const concerns = (use: Use): boolean =>
      isToken(use.inkToken, source) ||
      (isToken(use.groundToken, source) && !excused.some((other) => isToken(use.inkToken, other)));
    const uses = audit.uses.filter(concerns);
    // An ink with no token that follows its ground, such as black or white on a button, is left to the next measuring.
    const predictable = distinct(
      uses.filter(
        (use) => use.inkToken !== undefined || !use.inkSources.some((each) => isToken(token, each)),
      ),
    );
    const others = audit.palettes
      .map(statusesIn)
      .filter((statuses) => statuses.some((each) => isToken(each, source)))
      .flat()
      .filter((each) => !isToken(each, source));

    // The ground may move with the colour, as a tint of it does. So each guess is painted, and the next aims higher by its miss.
    for (let round = 0, margin = 0; round < MOST_ROUNDS; round++) {
      const color = nearestPassing(
        token.color,
        (candidate) =>
          predictable.every((use) => ratioWith(use, token, candidate) >= use.needed + margin) &&
          others.every((other) => confusedIn(candidate, other.color).length === 0),
      );
      if (!color) break;
      const edits = recolor(design, token.control, color);
      const after = await auditTheme(
        design,
        withEdits(files, edits),
        [...new Set(uses.map(({ job }) => job))],
        host,
      );
      const miss = after.uses
        .filter(concerns)
        .reduce((most, use) => Math.max(most, use.needed - use.ratio), 0);
      if (miss === 0 && edits.length > 0) return { token, color, edits };
      margin += Math.max(miss, 0.01) * 1.25;
    }
  }
  return undefined;
}

function distinct(uses: readonly Use[]): Use[] {
  return [...new Map(uses.map((use) => [JSON.stringify([use.ink, use.grounds, use.needed]), use])).values()];
}

export function whyUnmendable({ tokens }: Finding): string {
  return tokens.length === 0
    ? 'No colour can mend it, since neither its ink nor its ground is one of the theme’s colours.'
    : `No colour can mend it: none for ${listOf(
        tokens.map(({ name }) => name),
        'or',
      )} passes everywhere that it is used. Change what is behind it.`;
}
