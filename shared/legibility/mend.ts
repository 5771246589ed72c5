// The smallest change that ends a finding: to its colour, to the surfaces under it, or to the wallpaper.
import { distance } from '../color/oklch';
import { contrastRatio, sameColor, type Rgba } from '../color/rgba';
import { nearestLegible, nearestPassing } from '../color/search';
import { confusedIn } from '../color/vision';
import type { FormatDesign } from '../formats/contract/design';
import { balanced, NEEDED_IN_TWO_ROLES, ROUNDING, type Demands } from '../palette/demands';
import { paletteOf } from '../palette/roles';
import { isLocked, recolor, type Locks, type Swatch } from '../palette/swatches';
import type { PictureHost } from '../pictures/repaint';
import { withEdits } from '../theme/edit';
import type { ThemeFiles } from '../theme/files';
import { listOf } from '../wording';
import { auditTheme, fails, isToken, type Audit, type AuditHost, type Use } from './audit';
import { statusesIn, type Finding } from './findings';
import { ratioWith } from './measurement';
import { addScrim, scrimFor, type Scrim } from './scrim';
import { UNMEASURED } from './unmeasured';

export interface ColorChange {
  token: Swatch;
  color: Rgba;
}

export interface Mend {
  changes: ColorChange[];
  scrim?: Scrim;
  /** The theme afterwards. */
  files: ThemeFiles;
}

export interface Mending {
  design: FormatDesign;
  files: ThemeFiles;
  audit: Audit;
  host: AuditHost & PictureHost;
  locks?: Locks;
}

const MOST_ROUNDS = 6;
/** In OKLab: how much further a colour goes to read on the wallpaper too, before that is dimmed instead. */
const FOR_WALLPAPER = 0.08;

export async function mend(mending: Mending, finding: Finding): Promise<Mend | undefined> {
  const { design, files, audit, locks = [] } = mending;
  const { withScrim } = scrimFor(mending);
  const [first] = finding.tokens;
  const own = audit.uses.filter(
    (use) => first && fails(use) && isToken(use.inkToken ?? use.groundToken, first.control.source),
  );
  if (own.length > 0 && own.every((use) => !fails(withScrim(use)))) return addScrim(mending);

  const demands = design.palette?.demands?.(files);
  for (const token of finding.tokens.filter((each) => !isLocked(each, locks))) {
    const isSplit = demands && token === first && finding.use?.hasTwoRoles;
    const changes = isSplit ? balance(mending, token, demands) : await move(mending, token, finding);
    if (changes.length > 0) return { changes, files: changed(mending, changes) };
  }
  return undefined;
}

function changed({ design, files }: Mending, changes: readonly ColorChange[]): ThemeFiles {
  return withEdits(
    files,
    changes.flatMap(({ token, color }) => recolor(design, token.control, color)),
  );
}

/** The balanced colour. Where even that falls short as text, the surfaces under it give way. */
function balance({ audit, locks = [] }: Mending, token: Swatch, demands: Demands): ColorChange[] {
  const { role } = token;
  const swatches = audit.palettes.find((each) => each.includes(token)) ?? [];
  if (!role) return [];
  const color = balanced(role, token.color, paletteOf(swatches), demands);
  const palette = { ...paletteOf(swatches), [role]: color };
  const changes = [{ token, color }];
  for (const surface of swatches.filter((each) => each !== token && !isLocked(each, locks))) {
    const readsOn = (candidate: Rgba): boolean =>
      demands
        .groundsOf(role, { ...palette, [surface.role ?? '']: candidate })
        .every(
          (ground) =>
            ground.surface !== surface.role ||
            contrastRatio(color, ground.color) >= NEEDED_IN_TWO_ROLES + ROUNDING,
        );
    changes.push({ token: surface, color: nearestPassing(surface.color, readsOn) ?? surface.color });
  }
  return changes.filter((change) => !sameColor(change.token.color, change.color));
}

/** The smallest change to the token with which it passes everywhere that it is used. */
async function move(mending: Mending, token: Swatch, finding: Finding): Promise<ColorChange[]> {
  const { design, audit, host } = mending;
  const { source } = token.control;
  // As a ground, it does not answer for another colour that fails on it already and has its own finding.
  const excused = audit.uses.flatMap((use) =>
    fails(use) && use.inkToken && !finding.tokens.some(({ control }) => isToken(use.inkToken, control.source))
      ? use.inkToken.control.source
      : [],
  );
  const concerns = (use: Use): boolean =>
    isToken(use.inkToken, source) ||
    (isToken(use.groundToken, source) &&
      !use.isAdvisory &&
      !excused.some((other) => isToken(use.inkToken, other)));
  const uses = audit.uses.filter(concerns);
  // An ink with no token that follows its ground, such as black or white on a button, is left to the next measuring.
  const predictable = distinct(
    uses.filter((use) => use.inkToken !== undefined || !use.inkSources.some((each) => isToken(token, each))),
  );
  const others = audit.palettes
    .map(statusesIn)
    .filter((statuses) => statuses.some((each) => isToken(each, source)))
    .flat()
    .filter((each) => !isToken(each, source) && !each.control.isUnpainted);
  const search = (places: readonly Use[], margin: number): Rgba | undefined =>
    nearestLegible(
      token.color,
      (candidate) =>
        (design.alphaOrder !== 'none' || candidate.alpha === 1) &&
        places.every(
          (use) =>
            ratioWith(use, isToken(use.inkToken, source) ? 'ink' : 'ground', token.color, candidate) >=
            use.needed + margin,
        ) &&
        others.every((other) => confusedIn(candidate, other.color).length === 0),
    );
  const { withScrim } = scrimFor(mending);
  const [everywhere, offWallpaper] = [search(predictable, 0), search(predictable.map(withScrim), 0)];
  const isNear =
    everywhere &&
    offWallpaper &&
    distance(everywhere, offWallpaper) + Math.abs(everywhere.alpha - offWallpaper.alpha) <= FOR_WALLPAPER;
  const asJudged = isNear ? (use: Use): Use => use : withScrim;

  // The ground may move with the colour, as a tint of it does. So each guess is painted, and the next aims higher by its miss.
  for (let round = 0, margin = 0; round < MOST_ROUNDS; round++) {
    const color = search(predictable.map(asJudged), margin);
    if (!color) break;
    const changes = [{ token, color }];
    const after = await auditTheme(
      design,
      changed(mending, changes),
      [...new Set(uses.map(({ job }) => job))],
      host,
    );
    const miss = after.uses
      .filter(concerns)
      .map(asJudged)
      .reduce((most, use) => Math.max(most, use.needed - use.ratio), 0);
    if (miss === 0 && !sameColor(color, token.color)) return changes;
    margin += Math.max(miss, 0.01) * 1.25;
  }
  return [];
}

function distinct(uses: readonly Use[]): Use[] {
  return [
    ...new Map(
      uses.map((use) => [JSON.stringify([use.ink, use.grounds, use.needed, use.picture]), use]),
    ).values(),
  ];
}

export function whyUnmendable({ code, tokens, misfit }: Finding, locks: Locks = []): string {
  if (code === UNMEASURED) return 'What is not measured is never changed.';
  if (misfit) return 'No colour can mend it. Give it more room, or a smaller size.';
  if (tokens.length === 0)
    return 'No colour can mend it, since neither its ink nor its ground is one of the theme’s colours.';
  const free = tokens.filter((token) => !isLocked(token, locks)).map(({ name }) => name);
  return free.length === 0
    ? 'The colours that could mend it are locked.'
    : `No colour can mend it: none for ${listOf(free, 'or')} passes everywhere that it is used. Change what is behind it.`;
}
