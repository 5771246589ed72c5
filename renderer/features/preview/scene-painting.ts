import type { StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import { paintInSteps } from '../../../shared/scene/paint-in-steps';
import { Repainter } from '../../../shared/scene/repainter';
import { picturesIn, type Scene } from '../../../shared/scene/scene';
import type { ThemeFiles } from '../../../shared/theme/files';
import { inBackground } from '../../platform/notices/notices';
import { pauses } from '../../platform/ui/frames';
import { REST_MS } from '../../platform/ui/pacing';
import { resourcesOf, type Painter } from '../../document/painting';
import type { PictureCache } from '../../document/picture-cache';
import { contextOf, useResources } from '../../platform/resources';

/** Of the canvas that shows a store's scenes. */
export const paintings = new WeakMap<StoreApi<Scene>, ScenePainting>();

/**
 * Keeps one canvas up to date. While sizes change, a picture that is at hand in nearly the right size
 * is stretched to fit, and it is scaled properly once they rest.
 */
export class ScenePainting {
  private current: { painter: Painter; under: readonly unknown[] } | undefined;
  private isRough = false;
  private timer = 0;
  private sharpening: AbortController | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** It is replaced when the size, a font or a picture changes. */
  get painter(): Painter | undefined {
    return this.current?.painter;
  }

  show(scene: Scene, pictures: PictureCache, files: ThemeFiles): void {
    const resources = resourcesOf(pictures, files);
    const hurried: typeof resources.picture = (path, pixels, part) => {
      const found = pictures.hurried(files.get(path), pixels, part);
      if (found?.isRough) this.isRough = true;
      return found?.canvas;
    };
    const used = this.current ? { ...resources, picture: hurried } : resources;
    this.painterFor(scene, pictures, files).show(scene, used);
    this.stop();
    if (!this.isRough) return;
    const { signal } = (this.sharpening = new AbortController());
    this.timer = window.setTimeout(() => {
      inBackground(this.sharpen(scene, pictures, files, signal));
    }, REST_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.sharpening?.abort();
  }

  /** A painting that nobody sees scales and tints the pictures, in steps, so that the one which shows is quick. */
  private async sharpen(
    scene: Scene,
    pictures: PictureCache,
    files: ThemeFiles,
    signal: AbortSignal,
  ): Promise<void> {
    const resources = resourcesOf(pictures, files);
    const { surface } = resources.sheet(this.canvas);
    const pause = pauses('beside', signal);
    try {
      await paintInSteps(surface, scene, resources, this.zoomFor(scene), pause);
      await pause();
    } catch (error) {
      if (signal.aborted) return;
      throw error;
    }
    [this.current, this.isRough] = [undefined, false];
    this.show(scene, pictures, files);
  }

  private zoomFor({ width, height }: Scene): number {
    return Math.max(this.canvas.width / width, this.canvas.height / height);
  }

  /** With another size, font or picture, the same nodes look different. */
  private painterFor(scene: Scene, pictures: PictureCache, files: ThemeFiles): Painter {
    const { width, height } = this.canvas;
    const revisions = [...new Set(picturesIn(scene.nodes).map(({ path }) => files.get(path)))].map(
      (file) => file?.kind === 'asset' && file.revision,
    );
    const zoom = this.zoomFor(scene);
    const { measure } = useResources.getState();
    const under = [width, height, zoom, pictures, pictures.arrivals.getState(), measure, revisions.join()];
    if (!this.current || !shallow(this.current.under, under))
      this.current = {
        painter: new Repainter<HTMLCanvasElement, Path2D>(contextOf(this.canvas), zoom),
        under,
      };
    return this.current.painter;
  }
}
