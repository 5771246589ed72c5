import { formatHex } from '../color/hex';
import { confusedIn } from '../color/vision';
import { sourceKey, type Source } from '../document/pointer';
import { StudioError } from '../errors';
import type { FormatDesign } from '../formats/contract/design';
import { brightnessOf, paletteOf, STATUSES } from '../palette/roles';
import type { Swatch } from '../palette/swatches';
import type { Diagnostic } from '../theme/diagnostic';
import { textFileAt, type ThemeFiles } from '../theme/files';
import { rangeIn } from '../theme/places';
import { fileError, placeFindings, type Finding as Unplaced } from '../theme/report';
import { count, listOf, quote } from '../wording';
import type { Audit, Use } from './audit';
import { formatRatio } from './measurement';

export interface Finding extends Diagnostic {
  /** The colours whose change could mend it, the likeliest first. */
  tokens: readonly Swatch[];
  /** The worst of the places that it stands for. */
  use?: Use;
}

/** The warnings are the findings. A hint is advice that no colour would mend, and fails nothing. */
export function findingsOf(
  design: FormatDesign,
  files: ThemeFiles,
  manifest: string,
  { uses, palettes, failed }: Audit,
): Finding[] {
  const place = (
    { file, pointer }: Source,
    finding: Omit<Unplaced, 'pointer'>,
    tokens: readonly Swatch[] = [],
    use?: Use,
  ): Finding => {
    const text = textFileAt(files, file);
    const [placed = { ...fileError(file, finding.code, finding.message), severity: finding.severity }] = text
      ? placeFindings(text, [{ ...finding, pointer, mark: rangeIn(text, pointer) }])
      : [];
    return { ...placed, tokens, use };
  };
  const top = { file: manifest, pointer: '' };
  const sourceOf = ({ inkToken, groundToken, inkSources }: Use): Source =>
    (inkToken ?? groundToken)?.control.source ?? inkSources[0] ?? top;

  const groups = new Map<string, { worst: Use; texts: Set<string | undefined> }>();
  for (const use of uses
    .filter(({ ratio, needed }) => ratio < needed)
    .sort((a, b) => a.ratio / a.needed - b.ratio / b.needed)) {
    const key = sourceKey(sourceOf(use));
    const group = groups.get(key) ?? { worst: use, texts: new Set() };
    groups.set(key, group);
    group.texts.add(use.text);
  }
  const findings = [
    ...Array.from(groups.values(), ({ worst, texts }) =>
      place(
        sourceOf(worst),
        { severity: 'warning', code: 'legibility/contrast', message: describe(worst, texts.size - 1) },
        [worst.inkToken ?? [], worst.groundToken ?? []].flat(),
        worst,
      ),
    ),
    ...palettes.flatMap(confusedPairs).map(([first, second]) => {
      const message = `${second.name} looks like ${first.name} to someone with ${listOf(confusedIn(first.color, second.color), 'or')}.`;
      return place(second.control.source, { severity: 'warning', code: 'legibility/colour-blind', message }, [
        second,
        first,
      ]);
    }),
    ...palettes.flatMap((swatches) => {
      const ground = swatches.find(({ role }) => role === 'background');
      const message = design.legibility?.lightThemeHint;
      return message && ground && brightnessOf(paletteOf(swatches)) === 'light'
        ? place(ground.control.source, { severity: 'hint', code: 'legibility/night', message })
        : [];
    }),
    ...failed.map(({ job, message }) =>
      place(top, {
        severity: 'warning',
        code: 'legibility/unmeasured',
        message: `${job.view.label} cannot be drawn, so it was not measured. ${message}`,
      }),
    ),
  ];
  return [...new Map(findings.map((finding) => [sourceKey(finding) + finding.message, finding])).values()];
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

function describe(
  { text, ratio, needed, ink, grounds: [ground], inkToken, groundToken, job }: Use,
  others: number,
): string {
  const what = text === undefined ? 'An icon' : quote(text.length > 30 ? `${text.slice(0, 29)}…` : text);
  const behind = groundToken?.name ?? (ground && formatHex(ground, 'none'));
  const more = others > 0 ? ` ${count(others, 'other place')} fail${others === 1 ? 's' : ''} too.` : '';
  const where = job.screen.isOwnSize ? job.view.label : `${job.view.label}, ${job.screen.label}`;
  return `${what} in ${inkToken?.name ?? formatHex(ink, 'none')} on ${behind} has ${formatRatio(ratio)}:1 and needs ${needed}:1 (${where}).${more}`;
}
