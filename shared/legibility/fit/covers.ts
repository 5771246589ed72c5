// Whether what is painted over a text hides it. A picture may be clear just there, so its own pixels say.
import { clamp, type Point, type Size } from '../../scene/box';
import type { Scene } from '../../scene/scene';
import { untransformPoint } from '../../scene/transform';
import type { Threat } from './ink';
import { HIDING, isInside, letsThrough, meet, type Cover, type Placed } from './placed';

/** The longer side of the copy that is read, in pixels. */
const MASK_SIDE = 256;
const MOST_MASKS = 200;

interface Mask extends Size {
  alphas: Uint8ClampedArray;
}

export class Covers {
  private readonly masks = new Map<string, Mask>();

  /** @param pixelsOf Paints a scene, and gives its pixels as RGBA. */
  constructor(private readonly pixelsOf: (scene: Scene) => Promise<Uint8ClampedArray>) {}

  async threatOf({ node, bounds, transform, clips, opacity }: Placed<Cover>): Promise<Threat> {
    const alphaAt = await this.alphasOf(node);
    const takes = (point: Point): boolean => {
      const own = untransformPoint(transform, point);
      return (
        isInside(node, own) &&
        alphaAt(own) * opacity >= HIDING &&
        clips.every((clip) => letsThrough(clip, point))
      );
    };
    return { takes, reaches: (box) => meet(box, bounds) };
  }

  private async alphasOf(node: Cover): Promise<(point: Point) => number> {
    if (node.kind === 'rect' && node.fill && 'color' in node.fill) {
      const { alpha } = node.fill.color;
      return () => alpha;
    }
    const { box } = node;
    const { width, height, alphas } = await this.maskOf(node);
    const cell = (share: number, cells: number): number => clamp(Math.floor(share * cells), 0, cells - 1);
    return ({ x, y }) =>
      (alphas[cell((y - box.y) / box.height, height) * width + cell((x - box.x) / box.width, width)] ?? 0) /
      255;
  }

  private async maskOf(node: Cover): Promise<Mask> {
    const density = Math.min(1, MASK_SIDE / Math.max(node.box.width, node.box.height));
    const [width = 1, height = 1] = [node.box.width, node.box.height].map((side) =>
      Math.max(1, Math.round(side * density)),
    );
    const alone = { ...node, box: { ...node.box, x: 0, y: 0 } };
    const key = JSON.stringify(node.kind === 'image' ? [node.path, node.isStretched, width, height] : alone);
    const known = this.masks.get(key);
    if (known) return known;
    const pixels = await this.pixelsOf({ width, height, density, isTransparent: true, nodes: [alone] });
    const alphas = new Uint8ClampedArray(width * height).map((_, index) => pixels[4 * index + 3] ?? 0);
    if (this.masks.size >= MOST_MASKS) this.masks.clear();
    this.masks.set(key, { width, height, alphas });
    return { width, height, alphas };
  }
}
