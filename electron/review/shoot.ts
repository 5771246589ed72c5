// Draws every view of one version of a theme, and notes the fonts and colours that they use.
import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../shared/errors';
import type { FormatDesign, PagePreview, ScenePreview } from '../../shared/formats/contract/design';
import type { Viewing } from '../../shared/formats/contract/viewing';
import { sha256 } from '../../shared/node/sha256';
import { picturesIn, type Scene } from '../../shared/scene/scene';
import { count } from '../../shared/wording';
import { ThemePainter } from '../packaging/theme-painter';
import type { Theme } from '../workspace/theme';
import { FontUses } from './fonts';
import { Frames } from './frames';
import type { FontSheet, Gallery, Picture, Shot } from './model';
import { ColorUses } from './palette';
import { planBatches, type Batch, type Job, type Look } from './plan';
import { pictureOf, within, type Quality } from './quality';
import { followsColorScheme, stillPage } from './still-page';

export interface Subject {
  theme: Theme;
  design: FormatDesign;
  viewing: Viewing;
  looks: readonly Look[];
}

export interface Run {
  quality: Quality;
  /** By all that a picture is made from. Most views are the same in two versions, and many in two languages. */
  painted: Map<string, Picture>;
  /** For a theme whose colours have no known roles. */
  measuresText?: boolean;
  signal?: AbortSignal;
  onView?: (done: number, total: number) => void;
}

export interface Shoot {
  galleries: Gallery[];
  fonts: FontSheet[];
  colors: ColorUses;
  failed: { view: string; message: string }[];
  /** Addresses on the web. */
  notLoaded: string[];
  hasScripts: boolean;
  /** What its pages stand in for. */
  notes: string[];
}

export function shoot(subject: Subject, run: Run): Promise<Shoot> {
  return new Shooter(subject, run).shoot();
}

export function shotsOf({ galleries }: Pick<Shoot, 'galleries'>): Shot[] {
  return galleries.flatMap(({ shots }) => shots);
}

/** Equal for two shots that look the same. */
export function contentOf({ art }: Shot): string | undefined {
  return art?.kind === 'frame' ? art.html.replaceAll('/**/', '').replace(/\s+/g, '') : art?.url;
}

type Drawn = Omit<Shot, 'fullLabel'>;

class Shooter {
  private readonly fonts = new FontUses();
  private readonly colors = new ColorUses();
  private readonly frames: Frames;
  private readonly failed: Shoot['failed'] = [];
  private readonly notLoaded = new Set<string>();
  private readonly notes = new Set<string>();
  private readonly hashes = new Map<string, string>();
  /** By look and view: what it shows in the first language. */
  private readonly usualScenes = new Map<string, string>();
  private hasScripts = false;

  constructor(
    private readonly subject: Subject,
    private readonly run: Run,
  ) {
    this.frames = new Frames(subject.theme, run.quality);
  }

  async shoot(): Promise<Shoot> {
    const { theme, design, viewing, looks } = this.subject;
    const preview = design.preview(theme.files);
    const batches = planBatches(design, preview, viewing, looks);
    const total = batches.reduce((sum, { jobs }) => sum + jobs.length, 0);
    const painter = await ThemePainter.of(theme, design);
    try {
      const galleries: Gallery[] = [];
      let done = 0;
      for (const batch of batches) {
        const drawn: Drawn[] = [];
        for (const job of batch.jobs) {
          // A window's other requests, such as Cancel, get their turn.
          await setImmediate();
          this.run.signal?.throwIfAborted();
          const drawing = preview.page ? this.frame(preview, job) : this.paint(preview, painter, batch, job);
          drawn.push(...(await drawing.catch((error: unknown) => this.fail(job, error))));
          this.run.onView?.(++done, total);
        }
        if (batch.jobs.length > 0) galleries.push(galleryOf(batch, drawn));
      }
      const { colors, failed, hasScripts } = this;
      const fonts = await this.fonts.sheets(preview.fonts, theme);
      const [notLoaded, notes] = [[...this.notLoaded], [...this.notes]];
      return { galleries, fonts, colors, failed, notLoaded, hasScripts, notes };
    } finally {
      painter.dispose();
    }
  }

  private fail({ key, label, view }: Job, error: unknown): Drawn[] {
    if (!this.failed.some((each) => each.view === view.id))
      this.failed.push({ view: view.id, message: messageOf(error) });
    return [{ key, label }];
  }

  /** Nothing for a view that a language leaves as it is. */
  private async paint(
    preview: ScenePreview,
    painter: ThemePainter,
    batch: Batch,
    job: Job,
  ): Promise<Drawn[]> {
    const { key, label, note, view, screen, viewing } = job;
    const { quality, painted } = this.run;
    const own = preview.layout(view.id, screen, { ...viewing, fontScale: 1, measure: painter.measure });
    const identity = await this.identify(own, preview, painter);
    const place = JSON.stringify([batch.look, view.id]);
    if (batch.kind === 'main') this.usualScenes.set(place, identity);
    else if (this.usualScenes.get(place) === identity) return [];
    this.fonts.addScene(own);
    if (batch.kind === 'main') this.colors.addScene(own);

    const { files } = this.subject.theme;
    if (this.run.measuresText) this.colors.measured ??= await painter.measureScene(own, files);

    const size = within(own, batch.kind === 'main' ? quality.pixels : quality.smallPixels);
    const zoom = Math.max(size.width / own.width, size.height / own.height);
    const scene = { ...own, ...size, density: own.density * zoom };
    const name = `${identity} ${size.width}`;
    const picture =
      painted.get(name) ?? (await pictureOf(await painter.pictures.paint(scene, files), quality.level));
    painted.set(name, picture);

    return [{ key, label, note, art: { ...picture, isRound: screen.isRound } }];
  }

  private async identify(scene: Scene, { fonts }: ScenePreview, painter: ThemePainter): Promise<string> {
    const paths = new Set([...picturesIn(scene.nodes), ...fonts].map(({ path }) => path));
    for (const path of paths) {
      const file = this.subject.theme.files.get(path);
      if (file?.kind === 'asset' && !this.hashes.has(path)) this.hashes.set(path, await painter.hashOf(file));
    }
    // Where a value came from changes no pixel.
    const drawing = JSON.stringify(scene, (name, value: unknown) =>
      name === 'source' || name === 'through' || name === 'note' ? undefined : value,
    );
    return sha256(drawing + Array.from(paths, (path) => this.hashes.get(path)).join());
  }

  /** A page that follows its reader's preference is shown both light and dark. */
  private async frame(preview: PagePreview, job: Job): Promise<Drawn[]> {
    const { key, label, view, screen, narrowest, viewing } = job;
    const page = preview.page(view.id, viewing);
    const { html, omissions } = await this.frames.assemble(page);
    for (const { url, isRemote } of omissions) if (isRemote) this.notLoaded.add(url);
    for (const note of [page.note, page.mismatch?.message]) if (note !== undefined) this.notes.add(note);
    this.hasScripts ||= /<script[\s>]/i.test(html);
    if (!view.isSpecimen) this.fonts.addPage(html);
    const showsPhone = this.run.quality.showsPhone && narrowest !== screen && !view.isSpecimen;
    const frame = {
      kind: 'frame',
      width: screen.width,
      height: screen.height,
      phone: showsPhone ? { width: narrowest.width, height: narrowest.height } : undefined,
    } as const;
    const named = (['dark', 'light'] as const).find((scheme) => scheme === view.id);
    const usual = { key, label, art: { ...frame, html: stillPage(html, named ?? 'light') } };
    if (named || !followsColorScheme(html)) return [usual];
    const dark = { ...frame, html: stillPage(html, 'dark') };
    return [usual, { key: `${key} dark`, label: `${label}, in dark mode`, art: dark }];
  }
}

function galleryOf({ kind, look, label, jobs }: Batch, drawn: readonly Drawn[]): Gallery {
  const shots = drawn.map((shot) => {
    const context = [look, kind === 'screens' ? shot.note : label].filter(Boolean).join(', ');
    return { ...shot, fullLabel: context ? `${shot.label} (${context})` : shot.label };
  });
  if (kind === 'language' && shots.length === 0)
    return { isSmall: true, shots, remark: `In ${label}, every view looks as it does above.` };
  const same = kind === 'language' ? jobs.length - shots.length : 0;
  return {
    title: [look, label].filter(Boolean).join(' · ') || undefined,
    isSmall: kind !== 'main',
    shots,
    remark: same > 0 ? `This language changes nothing in the other ${count(same, 'view')}.` : undefined,
  };
}
