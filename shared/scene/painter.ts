import { around, centerOf, inset, overlap, pixelsUnder, type Box, type Point, type Size } from './box';
import { copyWithEdges } from './edges';
import { ShapePainter } from './paint-shapes';
import {
  clipOf,
  cornerOf,
  type ClipNode,
  placeDrawing,
  type GroupNode,
  type ImageNode,
  type RectNode,
  type Scene,
  type SceneNode,
} from './scene';
import type { PaintResources, Surface } from './surface';
import { applyTint, tintedCopy, type ColorTint } from './tinting';

/** How the scene's units fall on a surface's pixels. It never turns: what is rotated is first painted upright. */
interface Mapping extends Point {
  scale: number;
  /** The pixels that can still be seen. */
  visible: Box;
}

const PIXELS = { x: 0, y: 0, scale: 1 } as const;

/** More than any screen shows, and less than any canvas refuses. */
const LONGEST_SHEET = 8192;
/** In pixels: how far from a turned pixel's place its colour may come. */
const SMOOTHING_REACH = 2;
/** In pixels. Without a graphics card, smoothing a larger stand-in takes longer than painting all else. */
const LARGEST_SMOOTHED = 100_000;
/** In standard deviations: how far a blur shows. */
const BLUR_REACH = 3;

/** Draws nodes, with their pictures, clips and groups, onto one surface. */
export class NodePainter<Picture extends Size, Path> {
  private readonly shapes: ShapePainter<Picture, Path>;
  /** The surface's transform, where it is known. A table has hundreds of pictures, too many to save and restore for each. */
  private transform: Mapping | typeof PIXELS | undefined;
  private alpha = 1;

  constructor(
    private readonly surface: Surface<Picture, Path>,
    private readonly resources: PaintResources<Picture, Path>,
  ) {
    this.shapes = new ShapePainter(surface, (data) => resources.path(data));
  }

  /** Leaves the surface's transform changed. */
  paint(nodes: readonly SceneNode[], mapping: Mapping): void {
    for (const node of nodes) {
      if (node.kind === 'image') this.image(node, mapping);
      else if (node.kind === 'group') this.group(node, mapping);
      else if (node.kind === 'clip') {
        const visible = overlap(mapping.visible, inset(pixelsOf(node.box, mapping), -1));
        this.clipped(node, mapping, () => {
          this.paint(node.children, { ...mapping, visible });
        });
      } else if (node.kind === 'rect' && node.blur) this.blurred(node, node.blur, mapping);
      else {
        if (node.kind === 'rect' && node.backdropBlur) this.blurBehind(node, node.backdropBlur, mapping);
        this.use(mapping);
        if (node.kind === 'rect') this.shapes.rect(snapped(node, mapping));
        else if (node.kind === 'text') this.shapes.text(node);
        else if (node.kind === 'icon') this.shapes.icon(node);
        else if (node.kind === 'path') this.shapes.path(node);
        else this.shapes.line(node);
      }
    }
  }

  private use(transform: Mapping | typeof PIXELS): void {
    if (this.transform === transform) return;
    this.transform = transform;
    this.surface.setTransform(transform.scale, 0, 0, transform.scale, transform.x, transform.y);
  }

  private clipped(node: Omit<ClipNode, 'kind' | 'children'>, mapping: Mapping, draw: () => void): void {
    this.use(mapping);
    this.surface.save();
    this.shapes.outline(node.box, node.corners ?? cornerOf(node));
    this.surface.clip();
    draw();
    this.surface.restore();
    this.transform = mapping;
    this.shapes.forgetSettings();
  }

  /** On whole pixels and in its own size, drawing a picture is a plain copy. */
  private copy(picture: Picture, { x, y, width, height }: Box): void {
    this.use(PIXELS);
    this.surface.imageSmoothingEnabled = width * height <= LARGEST_SMOOTHED;
    this.surface.drawImage(picture, x, y, width, height);
  }

  /** A filter works on all that the clip lets through, and its lengths are the surface's pixels. */
  private withBlur(
    clip: Parameters<typeof cornerOf>[0],
    blur: number,
    mapping: Mapping,
    draw: () => void,
  ): void {
    this.clipped(clip, mapping, () => {
      this.use(PIXELS);
      this.surface.filter = `blur(${blur * mapping.scale}px)`;
      draw();
    });
  }

  private blurred(node: RectNode, blur: number, mapping: Mapping): void {
    const radius = { size: cornerOf(node) * mapping.scale };
    this.withBlur({ box: inset(node.box, -BLUR_REACH * blur) }, blur, mapping, () => {
      this.shapes.rect({ ...node, box: pixelsOf(node.box, mapping), radius });
    });
  }

  private blurBehind(node: RectNode, blur: number, mapping: Mapping): void {
    const shown = overlap(pixelsOf(node.box, mapping), mapping.visible);
    if (shown.width < 1 || shown.height < 1) return;
    const area = inset(shown, -Math.ceil(BLUR_REACH * blur * mapping.scale));
    const sheet = this.resources.sheet(area);
    copyWithEdges(this.surface, mapping.visible, area, sheet.surface);
    this.withBlur(node, blur, mapping, () => {
      this.surface.drawImage(sheet.picture, area.x, area.y, area.width, area.height);
    });
  }

  private drawing(node: ImageNode, drawing: Scene, mapping: Mapping): void {
    const { x, y, scale } = placeDrawing(drawing, node.box);
    const inner = {
      x: mapping.x + Math.round(x * mapping.scale),
      y: mapping.y + Math.round(y * mapping.scale),
      scale: mapping.scale * scale,
      visible: overlap(mapping.visible, pixelsOf(node.box, mapping)),
    };
    this.clipped(node, mapping, () => {
      this.paint(drawing.nodes, inner);
    });
  }

  private image(node: ImageNode, mapping: Mapping, tint?: ColorTint): void {
    if (node.drawing) {
      this.drawing(node, node.drawing, mapping);
      return;
    }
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
    const final = tint ? tintedCopy(picture, tint, this.resources) : picture;
    if (cornerOf(node) <= 0) this.copy(final, shown);
    else {
      this.clipped(node, mapping, () => {
        this.copy(final, shown);
      });
    }
  }

  private group(node: GroupNode, mapping: Mapping): void {
    const { alpha } = this;
    this.fade(alpha * (node.opacity ?? 1));
    this.groupContent(node, mapping);
    this.fade(alpha);
  }

  private fade(alpha: number): void {
    if (alpha !== this.alpha) this.surface.globalAlpha = this.alpha = alpha;
  }

  private groupContent(node: GroupNode, mapping: Mapping): void {
    const { box, children, tint, degrees = 0 } = node;
    const only = children.length === 1 ? children[0] : undefined;
    const inner = zoomedMapping(mapping, node);
    const clip = clipOf(node);
    if (!clip) {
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
    const middle = centerOf(whole);
    const area = overlap(
      pixelsOf(clip, mapping),
      degrees === 0 ? mapping.visible : unrotatedBounds(mapping.visible, middle, degrees),
    );
    if (area.width < 1 || area.height < 1) return;
    const sheet = this.resources.sheet(area);
    const visible = { ...area, x: 0, y: 0 };
    const shifted = { ...inner, x: inner.x - area.x, y: inner.y - area.y, visible };
    new NodePainter(sheet.surface, this.resources).paint(children, shifted);
    if (tint) applyTint(sheet, tint, this.resources, fractionOf(area, whole));

    this.transform = undefined;
    this.surface.imageSmoothingEnabled = true;
    this.surface.setTransform(1, 0, 0, 1, middle.x, middle.y);
    this.surface.rotate((degrees * Math.PI) / 180);
    this.surface.drawImage(sheet.picture, area.x - middle.x, area.y - middle.y, area.width, area.height);
  }
}

/** The pixels of an upright sheet that fall into the area once it is turned about the middle. */
function unrotatedBounds(area: Box, middle: Point, degrees: number): Box {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const center = centerOf(area);
  const [across, down] = [center.x - middle.x, center.y - middle.y];
  const width = Math.abs(area.width * cos) + Math.abs(area.height * sin);
  const height = Math.abs(area.width * sin) + Math.abs(area.height * cos);
  const x = middle.x + across * cos + down * sin - width / 2;
  const y = middle.y - across * sin + down * cos - height / 2;
  const limit = around({ x: Math.round(middle.x), y: Math.round(middle.y) }, LONGEST_SHEET);
  return overlap(inset(pixelsUnder({ x, y, width, height }, 1), -SMOOTHING_REACH), limit);
}

function zoomedMapping(mapping: Mapping, { zoom = 1, pivot }: GroupNode): Mapping {
  if (zoom === 1) return mapping;
  const shift = (axis: 'x' | 'y'): number =>
    mapping[axis] + Math.round((pivot?.[axis] ?? 0) * mapping.scale * (1 - zoom));
  return { ...mapping, x: shift('x'), y: shift('y'), scale: mapping.scale * zoom };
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
