import { blendPixels, maskPixels, pixelOf } from '../color/blend';
import { around, centerOf, inset, overlap, pixelsUnder, type Box, type Point, type Size } from './box';
import { ShapePainter } from './paint-shapes';
import {
  cornerOf,
  isBranch,
  type GroupNode,
  type ImageNode,
  type RectNode,
  type SceneNode,
  type Tint,
} from './scene';
import type { PaintResources, Sheet, Surface } from './surface';

/** How the scene's units fall on a surface's pixels. It never turns: what is rotated is first painted upright. */
export interface Mapping extends Point {
  scale: number;
  /** The pixels that can still be seen. */
  visible: Box;
}

/** Room around a faded or turned group for glyphs that overhang their line, in the scene's units. */
const OVERHANG = 24;
/** More than any screen shows, and less than any canvas refuses. */
const LONGEST_SHEET = 8192;
const MOST_TINTS = 32;
/** In pixels. Without a graphics card, smoothing a larger stand-in takes longer than painting all else. */
const LARGEST_SMOOTHED = 100_000;

/** A picture's tinted copies last as long as the host keeps the picture. */
const tintedCopies = new WeakMap<object, Map<string, object>>();

/** Draws nodes, with their pictures, clips and groups, onto one surface. */
export class Painter<Picture extends Size, Path> {
  private readonly shapes: ShapePainter<Picture, Path>;

  constructor(
    private readonly surface: Surface<Picture, Path>,
    private readonly resources: PaintResources<Picture, Path>,
  ) {
    this.shapes = new ShapePainter(surface, (data) => resources.path(data));
  }

  paint(nodes: readonly SceneNode[], mapping: Mapping): void {
    this.surface.setTransform(mapping.scale, 0, 0, mapping.scale, mapping.x, mapping.y);
    for (const node of nodes) {
      if (node.kind === 'rect') this.shapes.rect(snapped(node, mapping));
      else if (node.kind === 'text') this.shapes.text(node);
      else if (node.kind === 'icon') this.shapes.icon(node);
      else if (node.kind === 'path') this.shapes.path(node);
      else if (node.kind === 'line') this.shapes.line(node);
      else {
        this.surface.save();
        if (node.kind === 'image') this.image(node, mapping);
        else if (node.kind === 'group') this.group(node, mapping);
        else {
          const visible = overlap(mapping.visible, inset(pixelsOf(node.box, mapping), -1));
          this.clip(node);
          this.paint(node.children, { ...mapping, visible });
        }
        this.surface.restore();
      }
    }
  }

  private clip(node: Parameters<typeof cornerOf>[0]): void {
    this.shapes.outline(node.box, cornerOf(node));
    this.surface.clip();
  }

  /** On whole pixels and in its own size, drawing a picture is a plain copy. */
  copy(picture: Picture, { x, y, width, height }: Box): void {
    this.surface.resetTransform();
    this.surface.imageSmoothingEnabled = width * height <= LARGEST_SMOOTHED;
    this.surface.drawImage(picture, x, y, width, height);
  }

  private image(node: ImageNode, mapping: Mapping, tint?: Tint): void {
    const whole = pixelsOf(node.box, mapping);
    // A background may be many times the size of the scene, so only what shows is asked for.
    const shown = node.isStretched ? overlap(whole, mapping.visible) : whole;
    if (shown.width < 1 || shown.height < 1) return;
    const picture = this.resources.picture(
      node.path,
      shown,
      node.isStretched ? fractionOf(shown, whole) : undefined,
    );
    if (!picture) return;
    if (cornerOf(node) > 0) this.clip(node);
    this.copy(tint ? this.tintedCopy(picture, tint) : picture, shown);
  }

  private group(node: GroupNode, mapping: Mapping): void {
    const { box, children, tint, degrees = 0, opacity = 1, zoom = 1, pivot = { x: 0, y: 0 } } = node;
    const only = children.length === 1 ? children[0] : undefined;
    const shift = (axis: 'x' | 'y'): number =>
      mapping[axis] + Math.round(pivot[axis] * mapping.scale * (1 - zoom));
    const inner = { ...mapping, x: shift('x'), y: shift('y'), scale: mapping.scale * zoom };
    this.surface.globalAlpha *= opacity;
    if (degrees === 0 && !tint && (opacity === 1 || isOneLeaf(children))) {
      this.paint(children, inner);
      return;
    }
    if (
      degrees === 0 &&
      only?.kind === 'image' &&
      tint?.blending.composition === 'SrcAtop' &&
      'ink' in tint
    ) {
      this.image(only, inner, tint);
      return;
    }

    const whole = pixelsOf(box, mapping);
    const reach = tint ? whole : pixelsOf(inset(box, -OVERHANG), mapping);
    const middle = centerOf(whole);
    const sheetLimit = around({ x: Math.round(middle.x), y: Math.round(middle.y) }, LONGEST_SHEET);
    const area = overlap(reach, degrees === 0 ? mapping.visible : sheetLimit);
    if (area.width < 1 || area.height < 1) return;
    const sheet = this.resources.sheet(area);
    const visible = { ...area, x: 0, y: 0 };
    const shifted = { ...inner, x: inner.x - area.x, y: inner.y - area.y, visible };
    new Painter(sheet.surface, this.resources).paint(children, shifted);
    if (tint) this.tint(sheet, area, tint, fractionOf(area, whole));

    this.surface.setTransform(1, 0, 0, 1, middle.x, middle.y);
    this.surface.rotate((degrees * Math.PI) / 180);
    this.surface.drawImage(sheet.picture, area.x - middle.x, area.y - middle.y, area.width, area.height);
  }

  private tintedCopy(picture: Picture, tint: Tint): Picture {
    const copies = tintedCopies.get(picture) ?? new Map<string, object>();
    tintedCopies.set(picture, copies);
    const key = JSON.stringify([tint.blending, 'ink' in tint && tint.ink.color]);
    const known = copies.get(key);
    if (known) return known as Picture;
    if (copies.size >= MOST_TINTS) copies.clear();
    const sheet = this.sheetOf(picture, picture);
    this.tint(sheet, picture, tint);
    copies.set(key, sheet.picture);
    return sheet.picture;
  }

  private sheetOf(picture: Picture, size: Size): Sheet<Picture, Path> {
    const sheet = this.resources.sheet(size);
    sheet.surface.drawImage(picture, 0, 0, size.width, size.height);
    return sheet;
  }

  private tint({ surface }: Sheet<Picture, Path>, size: Size, tint: Tint, part?: Box): void {
    const pixels = surface.getImageData(0, 0, size.width, size.height);
    if ('ink' in tint) blendPixels(pixels.data, pixelOf(tint.ink.color), tint.blending);
    else {
      const picture = this.resources.picture(tint.path, size, part);
      if (!picture) return;
      const { data } = this.sheetOf(picture, size).surface.getImageData(0, 0, size.width, size.height);
      if (tint.isMask) maskPixels(pixels.data, data, tint.blending.amount);
      else blendPixels(pixels.data, data, tint.blending);
    }
    surface.putImageData(pixels, 0, 0);
  }
}

/** Nothing in it can cover anything else, so it can be faded as it is drawn. */
function isOneLeaf(nodes: readonly SceneNode[]): boolean {
  const [only] = nodes;
  return nodes.length === 1 && only !== undefined && (!isBranch(only) || isOneLeaf(only.children));
}

function pixelsOf(box: Box, { x, y, scale }: Mapping): Box {
  const pixels = pixelsUnder(box, scale);
  return { x: pixels.x + x, y: pixels.y + y, width: pixels.width, height: pixels.height };
}

function fractionOf(part: Box, whole: Box): Box {
  return {
    x: (part.x - whole.x) / whole.width,
    y: (part.y - whole.y) / whole.height,
    width: part.width / whole.width,
    height: part.height / whole.height,
  };
}

/** Neighbours that met inside a pixel would show a seam. A hairline is left as it is, or it could vanish. */
function snapped(node: RectNode, { scale }: Mapping): RectNode {
  if (!node.isSnapped || Math.min(node.box.width, node.box.height) * scale < 2) return node;
  const { x, y, width, height } = pixelsUnder(node.box, scale);
  return { ...node, box: { x: x / scale, y: y / scale, width: width / scale, height: height / scale } };
}
