// Measuring a theme's views, and tracing each measurement to the colours that can be edited.
import { parseHex } from '../color/hex';
import { sameRgb, type Rgba } from '../color/rgba';
import { stringAt } from '../document/json-value';
import { lastKey, sourceKey, type Source } from '../document/pointer';
import { messageOf } from '../errors';
import type { FormatDesign, Preview, Screen, View } from '../formats/contract/design';
import { changeViewing, type Viewing } from '../formats/contract/viewing';
import { hasTwoRoles, NEEDED_IN_TWO_ROLES } from '../palette/demands';
import { paletteOf } from '../palette/roles';
import { swatchesOf, type Swatch } from '../palette/swatches';
import type { Pause } from '../scene/paint-in-steps';
import type { Scene, TextMeasurer } from '../scene/scene';
import { isOwn, jsonOf, textFileAt, type ThemeFiles } from '../theme/files';
import type { Measurement } from './measurement';
import type { PageMeasurements } from './page-contrast';
import type { Gap } from './unmeasured';

const WCAG_AA = { text: 4.5, largeText: 3 };

export interface Job {
  view: View;
  screen: Screen;
  viewing: Viewing;
}

/** What differs between the window and the command line. */
export interface AuditHost {
  measure: TextMeasurer;
  measureScene(scene: Scene, files: ThemeFiles, sampledText?: number): Promise<Measurement[]>;
  pause?: Pause;
  /** For a host that has laid the job out already. */
  sceneFor?(job: Job): Scene | undefined;
}

export interface Use extends Measurement {
  job: Job;
  needed: number;
  /** The colours that it is painted in and on, where those can be edited. */
  inkToken?: Swatch;
  groundToken?: Swatch;
  /** One of those is both text and a fill, and no colour can reach the usual ratio as both. */
  hasTwoRoles?: boolean;
}

export interface Audit {
  uses: Use[];
  /** Each look's colours. */
  palettes: Swatch[][];
  failed: { job: Job; message: string }[];
  /** Why some of a page's texts have no use. */
  gaps: Gap[];
  entries: Preview['entries'];
}

/** What the target does not have counts only by itself. */
export function counted(jobs: readonly Job[]): Job[] {
  const shown = jobs.filter(({ view }) => !view.isSpecimen);
  const real = shown.filter(({ view, screen }) => view.caveat === undefined && screen.caveat === undefined);
  return real.length > 0 ? real : shown;
}

/** The jobs that count, on every ground that users meet them on. */
export function judged(jobs: readonly Job[]): Job[] {
  return counted(jobs).flatMap((job, index, all) => {
    const before = all[index - 1];
    if (job.view.hasFlatGrounds && before?.view === job.view && before.viewing === job.viewing) return [];
    const viewings = (job.view.variants ?? []).map((change) => changeViewing(job.viewing, change));
    return [...new Set([job.viewing, ...viewings])].map((viewing) => ({ ...job, viewing }));
  });
}

export async function auditTheme(
  design: FormatDesign,
  files: ThemeFiles,
  jobs: readonly Job[],
  host: AuditHost,
): Promise<Audit> {
  const preview = design.preview(files);
  const ratios = design.legibility?.ratios ?? WCAG_AA;
  const demands = design.palette?.demands?.(files);
  const palettes = new Map<string, Swatch[]>();
  const indexes = new Map<string, Map<string, Swatch>>();
  const [uses, failed, gaps] = [[] as Use[][], [] as Audit['failed'], [] as Gap[][]];
  for (const job of jobs) {
    await host.pause?.();
    const { view, screen, viewing } = job;
    // Only a page's views can differ in their colours.
    const look = { ...viewing, view: preview.page ? view.id : undefined };
    const key = JSON.stringify(look);
    const swatches =
      palettes.get(key) ??
      // What stands in for a page's colour that is not set is not the theme's to answer for.
      swatchesOf(design, files, look).filter(({ control }) => !preview.page || control.value);
    palettes.set(key, swatches);
    await host.pause?.();
    let drawn: Scene | PageMeasurements;
    try {
      drawn = preview.page
        ? await (
            await import('./page-contrast')
          ).measurePage(
            preview.page(view.id, look),
            files,
            { width: screen.width / screen.density, height: screen.height / screen.density },
            host.pause,
          )
        : (host.sceneFor?.(job) ??
          preview.layout(view.id, screen, {
            ...viewing,
            fontScale: viewing.fontScale ?? 1,
            measure: host.measure,
          }));
    } catch (error) {
      failed.push({ job, message: messageOf(error) });
      continue;
    }
    const known =
      indexes.get(key) ?? new Map(swatches.map((swatch) => [sourceKey(swatch.control.source), swatch]));
    indexes.set(key, known);
    await host.pause?.();
    const tokenFor = (sources: readonly Source[], color: Rgba | undefined): Swatch | undefined =>
      [
        ...sources.map((source) => known.get(sourceKey(source))),
        ...sources.map((source) => literalAt(design, files, source)),
      ].find((swatch) => swatch && color && sameRgb(swatch.color, color));
    const palette = paletteOf(swatches);
    const split = demands ? swatches.filter(({ role }) => role && hasTwoRoles(role, palette, demands)) : [];
    const useOf = (each: Measurement): Use => {
      const inkToken = tokenFor(each.inkSources, each.ink);
      // A fill answers for the target's own ink on it, even when it is translucent.
      const [fill] =
        each.fixedInk === undefined || each.isAdvisory
          ? []
          : each.groundSources.flatMap((source) => known.get(sourceKey(source)) ?? []);
      const isSplit = split.some((swatch) => swatch === inkToken || swatch === fill);
      return {
        ...each,
        job,
        needed: isSplit ? NEEDED_IN_TWO_ROLES : each.isLarge ? ratios.largeText : ratios.text,
        inkToken,
        groundToken: fill ?? tokenFor(each.groundSources, each.grounds[0]),
        hasTwoRoles: isSplit,
      };
    };
    if ('gaps' in drawn) gaps.push(drawn.gaps);
    uses.push(
      ('gaps' in drawn
        ? drawn.measurements
        : await host.measureScene(drawn, files, design.legibility?.sampledText)
      ).map(useOf),
    );
  }
  return {
    uses: uses.flat(),
    palettes: [...palettes.values()],
    failed,
    gaps: gaps.flat(),
    entries: preview.entries,
  };
}

/** A colour that is written in place is a token of its own. */
function literalAt({ alphaOrder }: FormatDesign, files: ThemeFiles, source: Source): Swatch | undefined {
  const file = isOwn(source.file) ? textFileAt(files, source.file) : undefined;
  const color = parseHex((file && stringAt(jsonOf(file).value, source.pointer)) ?? '', alphaOrder);
  const name = lastKey(source.pointer);
  return (
    color && {
      name,
      color,
      control: {
        kind: 'color',
        source,
        label: name,
        help: '',
        canUnset: false,
        value: color,
        fallback: color,
      },
    }
  );
}

export function fails({ ratio, needed, isAdvisory }: Use): boolean {
  return ratio < needed && !isAdvisory;
}

export function isToken(swatch: Swatch | undefined, source: Source): boolean {
  return swatch !== undefined && sourceKey(swatch.control.source) === sourceKey(source);
}
