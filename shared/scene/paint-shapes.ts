// The nodes that are drawn straight onto a surface, in the scene's units.
import { toCss } from '../color/rgba';
import { inset, within, type Box } from './box';
import { cssFont } from './fonts';
import {
  baselineOf,
  cornerOf,
  type Corners,
  type Gradient,
  type IconNode,
  type LineNode,
  type PathNode,
  type RectNode,
  type Stroke,
  type TextNode,
} from './scene';
import type { Shader, Surface } from './surface';

const ICON_GRID = 24;
const ICON_STROKE = 1.9;

export class ShapePainter<Picture, Path> {
  /** What the surface is known to be set to. A canvas in a page checks the page's styles each time that either is set. */
  private font: string | undefined;
  private direction: TextNode['direction'] | undefined;

  constructor(
    private readonly surface: Surface<Picture, Path>,
    private readonly pathFor: (data: string) => Path,
  ) {
    surface.textAlign = 'left';
    // Hinted advances would differ from one zoom to the next, and from what was measured.
    surface.textRendering = 'geometricPrecision';
  }

  /** For when the surface has been restored. */
  forgetSettings(): void {
    this.font = this.direction = undefined;
  }

  outline({ x, y, width, height }: Box, corner: number | Corners): void {
    this.surface.beginPath();
    this.surface.roundRect(
      x,
      y,
      width,
      height,
      typeof corner === 'number' ? Math.max(0, corner) : [...corner],
    );
  }

  rect(node: RectNode): void {
    const { surface } = this;
    const { box, fill, stroke } = node;
    if (fill) surface.fillStyle = 'stops' in fill ? this.shaderFor(fill, box) : toCss(fill.color);
    if (fill && cornerOf(node) === 0) {
      surface.fillRect(box.x, box.y, box.width, box.height);
    } else if (fill) {
      this.outline(box, cornerOf(node));
      surface.fill();
    }
    if (stroke) {
      this.setStroke(stroke);
      this.outline(inset(box, stroke.width / 2), cornerOf(node) - stroke.width / 2);
      surface.stroke();
    }
  }

  icon({ box, paths, ink, flipped }: IconNode): void {
    const { surface } = this;
    const unit = box.width / ICON_GRID;
    surface.save();
    surface.translate(flipped ? box.x + box.width : box.x, box.y);
    surface.scale(flipped ? -unit : unit, unit);
    this.setStroke({ ink, width: ICON_STROKE });
    for (const data of paths) surface.stroke(this.pathFor(data));
    surface.restore();
  }

  path({ box, data, grid = box, fill, stroke }: PathNode): void {
    const { surface } = this;
    if (grid.width <= 0 || grid.height <= 0) return;
    surface.save();
    surface.translate(box.x, box.y);
    surface.scale(box.width / grid.width, box.height / grid.height);
    if (fill) {
      surface.fillStyle = toCss(fill.color);
      surface.fill(this.pathFor(data));
    }
    if (stroke) {
      this.setStroke(stroke);
      surface.setLineDash([...(stroke.dashes ?? [])]);
      surface.stroke(this.pathFor(data));
    }
    surface.restore();
  }

  text(node: TextNode): void {
    const { box, text, font, ink, direction } = node;
    const { surface } = this;
    const shorthand = cssFont(font);
    if (shorthand !== this.font) surface.font = this.font = shorthand;
    if (direction !== this.direction) surface.direction = this.direction = direction;
    surface.fillStyle = toCss(ink.color);
    if (font.letterSpacing) surface.letterSpacing = `${font.letterSpacing}px`;
    surface.fillText(text, box.x, baselineOf(node));
    if (font.letterSpacing) surface.letterSpacing = '0px';
  }

  line({ points, stroke }: LineNode): void {
    this.setStroke(stroke);
    this.surface.beginPath();
    for (const { x, y } of points) this.surface.lineTo(x, y);
    this.surface.stroke();
  }

  private shaderFor(gradient: Gradient, box: Box): Shader {
    const [start, end] =
      'center' in gradient ? [gradient.center, gradient.center] : [gradient.start, gradient.end];
    const [from, to] = [within(box, start.x, start.y), within(box, end.x, end.y)];
    const shader =
      'center' in gradient
        ? this.surface.createRadialGradient(from.x, from.y, 0, to.x, to.y, gradient.radius)
        : this.surface.createLinearGradient(from.x, from.y, to.x, to.y);
    for (const [at, { color }] of gradient.stops) shader.addColorStop(at, toCss(color));
    return shader;
  }

  private setStroke({ ink, width, cap = 'round', join = 'round' }: Stroke): void {
    const { surface } = this;
    surface.strokeStyle = toCss(ink.color);
    surface.lineWidth = width;
    surface.lineCap = cap;
    surface.lineJoin = join;
  }
}
