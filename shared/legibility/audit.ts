// Measuring a theme's views, and tracing each measurement to the colours that can be edited.
import { parseHex } from '../color/hex';
import { sameRgb, type Rgba } from '../color/rgba';
import { stringAt } from '../document/json-value';
import { lastKey, sourceKey, type Source } from '../document/pointer';
import { messageOf } from '../errors';
import type { FormatDesign, Screen, View } from '../formats/contract/design';
import type { Viewing } from '../formats/contract/viewing';
import { swatchesOf, type Swatch } from '../palette/swatches';
import type { Pause } from '../scene/paint-in-steps';
import type { Scene, TextMeasurer } from '../scene/scene';
import { isOwn, jsonOf, textFileAt, type ThemeFiles } from '../theme/files';
import type { Measurement } from './measurement';

const WCAG_AA = { text: 4.5, largeText: 3 };

export interface Job {
  view: View;
  screen: Screen;
  viewing: Viewing;
}

/** What differs between the window and the command line. */
export interface AuditHost {
  measure: TextMeasurer;
  measureScene(scene: Scene, files: ThemeFiles): Promise<Measurement[]>;
  pause?: Pause;
  /** For a host that has laid the job out already. */
  sceneFor?(job: Job): Scene;
}

export interface Use extends Measurement {
  job: Job;
  needed: number;
  /** The colours that it is painted in and on, where those can be edited. */
  inkToken?: Swatch;
  groundToken?: Swatch;
}

export interface Audit {
  uses: Use[];
  /** Each look's colours. */
  palettes: Swatch[][];
  failed: { job: Job; message: string }[];
}

export async function auditTheme(
  design: FormatDesign,
  files: ThemeFiles,
  jobs: readonly Job[],
  host: AuditHost,
): Promise<Audit> {
  const preview = design.preview(files);
  const ratios = design.legibility?.ratios ?? WCAG_AA;
  const palettes = new Map<string, Swatch[]>();
  const [uses, failed] = [[] as Use[][], [] as Audit['failed']];
  for (const job of jobs.filter(({ view }) => !view.isSpecimen)) {
    await host.pause?.();
    const { view, screen, viewing } = job;
    // Only a page's views can differ in their colours.
    const look = { ...viewing, view: preview.page ? view.id : undefined };
    const key = JSON.stringify(look);
    const swatches = palettes.get(key) ?? swatchesOf(design, files, look);
    palettes.set(key, swatches);
    await host.pause?.();
    let drawn: Scene | Measurement[];
    try {
      drawn = preview.page
        ? await (
            await import('./page-contrast')
          ).measurePage(preview.page(view.id, look), files, screen.width / screen.density, host.pause)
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
    const known = new Map(swatches.map((swatch) => [sourceKey(swatch.control.source), swatch]));
    const tokenFor = (sources: readonly Source[], color: Rgba | undefined): Swatch | undefined =>
      [
        ...sources.map((source) => known.get(sourceKey(source))),
        ...sources.map((source) => literalAt(design, files, source)),
      ].find((swatch) => swatch && color && sameRgb(swatch.color, color));
    uses.push(
      (Array.isArray(drawn) ? drawn : await host.measureScene(drawn, files)).map((each) => ({
        ...each,
        job,
        needed: each.isLarge ? ratios.largeText : ratios.text,
        inkToken: tokenFor(each.inkSources, each.ink),
        groundToken: tokenFor(each.groundSources, each.grounds[0]),
      })),
    );
  }
  return { uses: uses.flat(), palettes: [...palettes.values()], failed };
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

export function isToken(swatch: Swatch | undefined, source: Source): boolean {
  return swatch !== undefined && sourceKey(swatch.control.source) === sourceKey(source);
}
