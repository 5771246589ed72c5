// A scene's texts, and what could hide them, each with its way to the scene's coordinates.
import { clamp, contains, inset, within, type Box, type Point } from '../../scene/box';
import {
  clipOf,
  cornerOf,
  type ClipNode,
  type ImageNode,
  type PathNode,
  type RectNode,
  type Scene,
  type SceneNode,
  type TextNode,
} from '../../scene/scene';
import {
  combine,
  groupRotation,
  groupZoom,
  IDENTITY,
  transformPoint,
  untransformPoint,
  type Transform,
} from '../../scene/transform';
import { boxAround, reachOf } from './glyphs';

export interface Clip extends Pick<ClipNode, 'box' | 'radius' | 'scrolls' | 'isRim'> {
  transform: Transform;
}

interface Setting {
  transform: Transform;
  /** The innermost first. */
  clips: readonly Clip[];
  opacity: number;
  /** A tint that changes what is opaque lies on it. */
  isMasked: boolean;
}

export interface Placed<Node> extends Setting {
  node: Node;
  /** Upright in the scene, around all that it may paint. */
  bounds: Box;
  /** What is painted later has a higher one. */
  order: number;
  /** Which of the scene's overlays it belongs to. */
  overlay: number;
}

export type Cover = RectNode | ImageNode | PathNode;

/** A fill this opaque over this much of the scene is a dialog's scrim, which makes what is under it inactive. */
const SCRIM = { opacity: 0.3, area: 0.98 };
/** Text does not show through what is this opaque. */
export const HIDING = 0.85;

/** In the scene's units: a clip's edge falls inside a pixel, whose ink still shows. */
const SOFT_EDGE = 0.5;
/** Dots and bars by themselves are rules and spacers, which themes cut to size. */
const WORDS = /[\p{L}\p{N}]/u;

export function placedIn(scene: Scene): { texts: Placed<TextNode>[]; covers: Placed<Cover>[] } {
  const [texts, covers] = [[] as Placed<TextNode>[], [] as Placed<Cover>[]];
  const { width, height } = frameOf(scene);
  let [order, overlay] = [0, 0];
  const place = <Node>(node: Node, box: Box, setting: Setting): Placed<Node> => ({
    node,
    bounds: boundsOf(box, setting.transform),
    order: order++,
    overlay,
    ...setting,
  });
  const visit = (nodes: readonly SceneNode[], setting: Setting): void => {
    const { transform, clips, opacity } = setting;
    for (const node of nodes) {
      if (scene.overlays?.includes(node)) overlay++;
      if (node.kind === 'clip') {
        const { radius, scrolls, isRim } = node;
        const box = inset(node.box, -SOFT_EDGE);
        visit(node.children, { ...setting, clips: [{ box, radius, scrolls, isRim, transform }, ...clips] });
      } else if (node.kind === 'group') {
        const [turned, box] = [combine(transform, groupRotation(node)), clipOf(node)];
        visit(node.children, {
          transform: combine(turned, groupZoom(node)),
          clips: box ? [{ box, transform: turned }, ...clips] : clips,
          opacity: opacity * (node.opacity ?? 1),
          isMasked: setting.isMasked || (node.tint?.blending.composition ?? 'SrcAtop') !== 'SrcAtop',
        });
      } else if (node.kind === 'text') {
        if (WORDS.test(node.text)) texts.push(place(node, reachOf(node), setting));
      } else if (node.kind !== 'icon' && node.kind !== 'line' && texts.length > 0 && !setting.isMasked) {
        const alpha = opacity * greatestAlphaOf(node);
        const isScrim =
          node.kind === 'rect' &&
          alpha >= SCRIM.opacity &&
          node.fill !== undefined &&
          'color' in node.fill &&
          clips.every(({ box }) => box.width * box.height >= SCRIM.area * width * height) &&
          node.box.width >= SCRIM.area * width &&
          node.box.height >= SCRIM.area * height;
        if (isScrim) texts.length = covers.length = 0;
        else if (alpha >= HIDING) covers.push(place(node, node.box, setting));
      }
    }
  };
  visit(scene.nodes, { transform: IDENTITY, clips: [], opacity: 1, isMasked: false });
  return { texts, covers };
}

function greatestAlphaOf(node: Cover): number {
  if (node.kind === 'image') return 1;
  if (!node.fill || (node.kind === 'rect' && node.blur)) return 0;
  return 'stops' in node.fill
    ? Math.max(...node.fill.stops.map(([, { color }]) => color.alpha))
    : node.fill.color.alpha;
}

/** The whole picture, in the nodes' units. */
export function frameOf({ width, height, density }: Scene): Box {
  return { x: 0, y: 0, width: width / density, height: height / density };
}

export function cornersOf(box: Box, transform = IDENTITY): Point[] {
  return [within(box, 0, 0), within(box, 1, 0), within(box, 1, 1), within(box, 0, 1)].map((corner) =>
    transformPoint(transform, corner),
  );
}

export function boundsOf(box: Box, transform: Transform): Box {
  return transform === IDENTITY ? box : boxAround(cornersOf(box, transform));
}

export function meet(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** @param point In the scene. */
export function letsThrough(clip: Clip, point: Point): boolean {
  return isInside(clip, untransformPoint(clip.transform, point));
}

/** With its round corners. */
export function isInside(shape: Pick<Clip, 'box' | 'radius'>, point: Point): boolean {
  const [{ x, y, width, height }, corner] = [shape.box, cornerOf(shape)];
  if (corner === 0) return contains(shape.box, point);
  const across = point.x - clamp(point.x, x + corner, x + width - corner);
  const down = point.y - clamp(point.y, y + corner, y + height - corner);
  return Math.hypot(across, down) <= corner;
}

/** In the scene's units. */
const BAND = 96;

/** Finds what lies near a box without going through all of a long table. */
export class Bands<Item extends { bounds: Box }> {
  private readonly bands: Item[][];

  constructor(items: readonly Item[], height: number) {
    this.bands = Array.from({ length: Math.ceil(height / BAND) + 1 }, () => []);
    for (const item of items) for (const band of this.under(item.bounds)) band.push(item);
  }

  /** @param most It stops at so many, since a pile of thousands on one spot has millions of pairs. */
  near(box: Box, accepts: (item: Item) => boolean, most: number): Item[] {
    const found = new Set<Item>();
    for (const band of this.under(box)) {
      for (const item of band) {
        if (meet(item.bounds, box) && accepts(item) && found.add(item).size >= most) return [...found];
      }
    }
    return [...found];
  }

  private under({ y, height }: Box): Item[][] {
    const bandAt = (down: number): number => clamp(Math.floor(down / BAND), 0, this.bands.length - 1);
    return this.bands.slice(bandAt(y), bandAt(y + height) + 1);
  }
}
