// Lays views out in each language and with each set of data, and collects the texts that do not fit.
import type { FormatDesign, Preview } from '../../formats/contract/design';
import { changeViewing, type Viewing } from '../../formats/contract/viewing';
import { clamp, type Size } from '../../scene/box';
import { paintScene } from '../../scene/paint';
import type { Pause } from '../../scene/paint-in-steps';
import type { Scene, TextMeasurer } from '../../scene/scene';
import type { PaintResources } from '../../scene/surface';
import type { ThemeFiles } from '../../theme/files';
import { counted, type Job } from '../audit';
import { Covers } from './covers';
import { GLYPH_SHEET, GlyphReader } from './glyphs';
import { misfitsIn, type Misfit } from './misfits';
import { frameOf } from './placed';

/** What differs between the window and the command line. */
export interface FitHost<Picture, Path> {
  measure: TextMeasurer;
  resourcesFor(scene: Scene, files: ThemeFiles): Promise<PaintResources<Picture, Path>>;
}

/** A misfit where it was met. */
export interface Sighting extends Misfit {
  job: Job;
  /** In fractions of the scene, and within it. */
  spot: Misfit['box'];
}

const NOTHING: Scene = { width: 1, height: 1, density: 1, nodes: [] };
/** A measurer lasts as long as its fonts do, and so do the letters' shapes. */
const readers = new WeakMap<TextMeasurer, GlyphReader>();

/**
 * Each job that counts, in every language and with every set of data, its own first.
 * @param only A language or data that is named here is the only one.
 */
export function fitJobs(
  design: FormatDesign,
  preview: Preview,
  jobs: readonly Job[],
  only: Viewing = {},
): Job[] {
  if (preview.page) return [];
  // A view with a size of its own is only scaled for a screen, so one screen tells all.
  const isScaled = design.screens.some(({ isOwnSize }) => isOwnSize);
  const distinct = counted(jobs).filter(({ view, viewing }, index, all) => {
    const before = all[index - 1];
    return !isScaled || before?.view !== view || before.viewing !== viewing;
  });
  const choices = (
    field: 'language' | 'data',
    offered: readonly { id: string }[],
    { viewing }: Job,
  ): Viewing[] => {
    const own = viewing[field] ?? offered[0]?.id;
    const ids = only[field] === undefined ? new Set([own, ...offered.map(({ id }) => id)]) : [own];
    return Array.from(ids, (id) => ({ [field]: id }));
  };
  return distinct.flatMap((job) =>
    choices('data', preview.dataSets ?? [], job).flatMap((data) =>
      choices('language', preview.languages, job).map((language) => ({
        ...job,
        viewing: changeViewing(job.viewing, { ...data, ...language }),
      })),
    ),
  );
}

/** For one state of a theme's files and fonts. It remembers each job's result. */
export class FitAudit<Picture extends Size, Path> {
  private readonly known = new Map<string, Sighting[]>();
  private readonly covers = new Covers(async (scene) => {
    const resources = await this.host.resourcesFor(scene, this.files);
    const { surface } = resources.sheet(scene);
    paintScene(surface, scene, resources);
    return surface.getImageData(0, 0, scene.width, scene.height).data;
  });

  constructor(
    private readonly preview: Preview,
    private readonly files: ThemeFiles,
    private readonly host: FitHost<Picture, Path>,
  ) {}

  async run(jobs: readonly Job[], pause?: Pause): Promise<Sighting[]> {
    const found: Sighting[][] = [];
    for (const job of jobs) {
      const key = JSON.stringify([
        job.view.id,
        job.screen.id,
        Object.entries(job.viewing)
          .filter(([, value]) => value !== undefined)
          .sort(),
      ]);
      const sightings = this.known.get(key) ?? (await this.look(job, pause));
      this.known.set(key, sightings);
      found.push(sightings);
    }
    return found.flat();
  }

  private async look(job: Job, pause?: Pause): Promise<Sighting[]> {
    const { preview, covers } = this;
    const { measure } = this.host;
    if (preview.page) return [];
    await pause?.();
    let scene: Scene;
    try {
      scene = preview.layout(job.view.id, job.screen, {
        ...job.viewing,
        fontScale: job.viewing.fontScale ?? 1,
        measure,
      });
    } catch {
      // The audit of contrast, and the preview, say why a view cannot be drawn.
      return [];
    }
    const misfits = await misfitsIn(scene, { glyphs: await this.reader(), covers, pause });
    return misfits.map((misfit) => ({ ...misfit, job, spot: spotOf(misfit, frameOf(scene)) }));
  }

  private async reader(): Promise<GlyphReader> {
    const { measure } = this.host;
    const reader =
      readers.get(measure) ??
      new GlyphReader(
        (await this.host.resourcesFor(NOTHING, this.files)).sheet(GLYPH_SHEET).surface,
        measure,
      );
    readers.set(measure, reader);
    return reader;
  }
}

/** What lies outside is marked at the edge that it left by. */
function spotOf({ box }: Misfit, { width, height }: Size): Sighting['spot'] {
  const share = (length: number, whole: number): number => clamp(length / whole, 0, 1);
  const [x, y] = [share(box.x, width), share(box.y, height)];
  return { x, y, width: share(box.x + box.width, width) - x, height: share(box.y + box.height, height) - y };
}
