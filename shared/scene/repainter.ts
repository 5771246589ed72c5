import type { Box, Size } from './box';
import { damageBetween } from './damage';
import { areaOf, paintPatches, paintScene } from './paint';
import { patchesOf, type Patch } from './patches';
import type { Scene } from './scene';
import type { PaintResources, PixelData, Surface } from './surface';

/** Fewer are painted faster than a picture of them is copied. */
const MANY_NODES = 100;

/** Keeps a surface up to date with a run of scenes. With another font or picture, it takes a new one. */
export class Repainter<Picture extends Size, Path> {
  private shown: Scene | undefined;
  /** What lies in front of the last change. An edit to a background tends to be followed by another. */
  private front: { count: number; picture: Picture } | undefined;

  /** @param zoom Pixels of the surface to one of the scene's. */
  constructor(
    private readonly surface: Surface<Picture, Path>,
    readonly zoom: number,
  ) {}

  show(scene: Scene, resources: PaintResources<Picture, Path>): void {
    const { surface, zoom, shown } = this;
    const damage = shown && damageBetween(shown, scene);
    this.shown = scene;
    if (!damage) {
      this.front = undefined;
      paintScene(surface, scene, resources, zoom);
      return;
    }
    const { boxes, unchanged } = damage;
    if (this.front && unchanged < this.front.count) this.front = undefined;
    if (boxes.length === 0) return;

    let patches = this.patchesBehindFront(scene, boxes);
    const isCostly = patches.reduce((sum, { nodes }) => sum + nodes.length, 0) >= MANY_NODES;
    if (isCostly && unchanged - (this.front?.count ?? 0) >= MANY_NODES) {
      const nodes = scene.nodes.slice(-unchanged);
      const sheet = resources.sheet(areaOf(scene, zoom));
      paintScene(sheet.surface, { ...scene, nodes, isTransparent: true }, resources, zoom);
      this.front = { count: unchanged, picture: sheet.picture };
      patches = this.patchesBehindFront(scene, boxes);
    }
    paintPatches(surface, scene, resources, zoom, patches, this.front?.picture);
  }

  /** Shows pixels that were made in another way, until the next scene. */
  cover(pixels: PixelData): void {
    this.shown = undefined;
    this.surface.putImageData(pixels, 0, 0);
  }

  private patchesBehindFront({ nodes, density }: Scene, damage: readonly Box[]): Patch[] {
    const behind = this.front ? nodes.slice(0, -this.front.count) : nodes;
    return patchesOf(behind, damage, density * this.zoom);
  }
}
