import { confusedIn } from '../color/vision';
import { sourceKey, type Source } from '../document/pointer';
import { messageOf, StudioError } from '../errors';
import type { FormatDesign } from '../formats/contract/design';
import { brightnessOf, paletteOf, STATUSES } from '../palette/roles';
import type { Swatch } from '../palette/swatches';
import type { Diagnostic } from '../theme/diagnostic';
import type { ThemeFiles } from '../theme/files';
import type { Finding as Unplaced } from '../theme/report';
import { count, listOf } from '../wording';
import { withAcceptances } from './accepted';
import { fails, type Audit, type Use } from './audit';
import { placeFinding, type Finding } from './finding';
import { UNMEASURED, unmeasuredFinding } from './unmeasured';
import { describeAdvisory, describeContrast, nameOf, screensOf } from './wording';

export type { Finding };

/** Below this ratio, one of the target's own colours is worth a hint. */
const FAINT = 3;

/**
 * The warnings are the findings. A hint is advice that no colour would mend, and fails nothing.
 * @param misfits The findings on text that does not fit, which are accepted in the same way.
 */
export function findingsOf(
  design: FormatDesign,
  files: ThemeFiles,
  manifest: string,
  { uses, palettes, failed, gaps, entries }: Audit,
  misfits: readonly Finding[] = [],
): Finding[] {
  const place = (
    source: Source,
    finding: Omit<Unplaced, 'pointer'>,
    tokens: readonly Swatch[] = [],
    places: readonly Use[] = [],
  ): Finding => {
    const canAccept = finding.severity === 'warning' && tokens.length + places.length > 0;
    return {
      ...placeFinding(files, source, finding),
      tokens,
      canAccept,
      use: places[0],
      screens: places.length > 0 ? screensOf(places, entries) : undefined,
    };
  };
  const top = { file: manifest, pointer: '' };
  const sourceOf = (use: Use): Source =>
    use.inkToken?.control.source ??
    use.inkLiteral ??
    use.groundToken?.control.source ??
    use.inkSources[0] ??
    use.groundLiteral ??
    (typeof use.spot === 'string' ? use.groundSources[0] : undefined) ??
    top;

  const poor = uses
    .filter(({ ratio, needed }) => ratio < needed)
    .sort((a, b) => a.ratio / a.needed - b.ratio / b.needed);
  const groups = new Map<string, [Use, ...Use[]]>();
  for (const use of poor.filter(fails)) {
    const key = sourceKey(sourceOf(use));
    if (!groups.get(key)?.push(use)) groups.set(key, [use]);
  }
  const [advisory, ...moreAdvisory] = poor.filter(({ isAdvisory, ratio }) => isAdvisory && ratio < FAINT);
  const background = palettes[0]?.find(({ role }) => role === 'background');
  const findings = [
    ...Array.from(groups.values(), (group) =>
      place(
        sourceOf(group[0]),
        { severity: 'warning', code: 'legibility/contrast', message: describeContrast(group, uses) },
        [group[0].inkToken ?? [], group[0].groundToken ?? []].flat(),
        group,
      ),
    ),
    ...misfits,
    ...palettes.flatMap(confusedPairs).flatMap(([first, second]) => {
      const message = `${nameOf(second)} looks like ${nameOf(first)} to someone with ${listOf(confusedIn(first.color, second.color), 'or')}.`;
      const unpainted = [second, first].find(({ control }) => control.isUnpainted);
      const finding = { code: 'legibility/colour-blind', message };
      return unpainted
        ? place(second.control.source, {
            ...finding,
            severity: 'hint',
            message: `${message} The app does not paint ${unpainted.name} today.`,
          })
        : place(second.control.source, { ...finding, severity: 'warning' }, [second, first]);
    }),
    ...(advisory
      ? [
          place(
            background?.control.source ?? top,
            { severity: 'hint', code: 'legibility/fixed-colour', message: describeAdvisory(advisory) },
            [],
            [advisory, ...moreAdvisory],
          ),
        ]
      : []),
    ...palettes.flatMap((swatches) => {
      const ground = swatches.find(({ role }) => role === 'background');
      const message = design.legibility?.lightThemeHint;
      return message && ground && brightnessOf(paletteOf(swatches)) === 'light'
        ? place(ground.control.source, { severity: 'hint', code: 'legibility/night', message })
        : [];
    }),
    ...gaps.map((gap) => unmeasuredFinding(gap, files, manifest)),
    ...failed.map(({ job, message }) =>
      place(top, {
        severity: 'warning',
        code: UNMEASURED,
        message: `${job.view.label} cannot be drawn, so it was not measured. ${message}`,
      }),
    ),
  ];
  const distinct = [
    ...new Map(findings.map((finding) => [sourceKey(finding) + finding.message, finding])).values(),
  ];
  try {
    return withAcceptances(distinct, files);
  } catch (error) {
    return [
      ...distinct,
      place(top, { severity: 'warning', code: 'legibility/accepted', message: messageOf(error) }),
    ];
  }
}

export function isFailing({ severity }: Diagnostic): boolean {
  return severity !== 'hint';
}

/** For a publish that findings are set to block. */
export function refusalFor(findings: readonly Finding[]): StudioError | undefined {
  const diagnostics = findings.filter(isFailing);
  const message = `The theme has ${count(diagnostics.length, 'legibility finding')}, and those are set to block publishing.`;
  return diagnostics.length > 0 ? new StudioError('theme/illegible', message, { diagnostics }) : undefined;
}

/** The colours that tell one state from another. A theme's dim text is no state, so `neutral` counts by name only. */
export function statusesIn(swatches: readonly Swatch[]): Swatch[] {
  return STATUSES.flatMap((status) =>
    swatches.filter(({ role, name }) => role === status && (status !== 'neutral' || name === status)),
  );
}

function confusedPairs(swatches: readonly Swatch[]): [Swatch, Swatch][] {
  const statuses = statusesIn(swatches);
  return statuses.flatMap((second, index) =>
    statuses
      .slice(0, index)
      .flatMap((first): [Swatch, Swatch][] =>
        confusedIn(first.color, second.color).length > 0 ? [[first, second]] : [],
      ),
  );
}
