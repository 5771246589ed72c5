import { toCss } from '../color/rgba';
import { inset, pixelsUnder, type Box, type Size } from './box';
import { cssFont } from './fonts';
import {
  cornerOf,
  type IconNode,
  type ImageNode,
  type RectNode,
  type Scene,
  type SceneNode,
  type Stroke,
  type TextMeasurer,
} from './scene';

/** The part of Canvas 2D that the painter uses, which the DOM and @napi-rs/canvas both have. */
export interface Surface<Picture, Path> {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  font: string;
  direction: string;
  textAlign: string;
  save(): void;
  restore(): void;
  scale(x: number, y: number): void;
  translate(x: number, y: number): void;
  beginPath(): void;
  lineTo(x: number, y: number): void;
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
  fill(): void;
  stroke(): void;
  stroke(path: Path): void;
  clip(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
  createLinearGradient(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
  ): { addColorStop(at: number, color: string): void };
  drawImage(picture: Picture, x: number, y: number): void;
  resetTransform(): void;
}

export interface PaintResources<Picture, Path> {
  /** The picture, centre-cropped and scaled to exactly this size. */
  picture(path: string, pixels: Size): Picture | undefined;
  path(data: string): Path;
}

const ICON_GRID = 24;
const ICON_STROKE = 1.9;
/** Half of Inter's capital height, in ems: puts the capitals in the middle of a text's box. */
const BASELINE_DROP = 0.36;

/** @param zoom Pixels of the surface to one of the scene's. */
export function paintScene<Picture, Path>(
  surface: Surface<Picture, Path>,
  scene: Scene,
  resources: PaintResources<Picture, Path>,
  zoom = 1,
): void {
  const scale = scene.density * zoom;

  const outline = ({ x, y, width, height }: Box, corner: number): void => {
    surface.beginPath();
    surface.roundRect(x, y, width, height, Math.max(0, corner));
  };

  const setStroke = ({ ink, width }: Stroke): void => {
    surface.strokeStyle = toCss(ink.color);
    surface.lineWidth = width;
  };

  const paintRect = (node: RectNode): void => {
    const { box, fill, stroke } = node;
    if (fill && 'from' in fill) {
      const gradient = surface.createLinearGradient(box.x, box.y, box.x + box.width, box.y + box.height);
      gradient.addColorStop(0, toCss(fill.from.color));
      gradient.addColorStop(1, toCss(fill.to.color));
      surface.fillStyle = gradient;
    } else if (fill) {
      surface.fillStyle = toCss(fill.color);
    }
    if (fill) {
      outline(box, cornerOf(node));
      surface.fill();
    }
    if (stroke) {
      setStroke(stroke);
      outline(inset(box, stroke.width / 2), cornerOf(node) - stroke.width / 2);
      surface.stroke();
    }
  };

  const paintIcon = ({ box, paths, ink, flipped }: IconNode): void => {
    const unit = box.width / ICON_GRID;
    surface.save();
    surface.translate(flipped ? box.x + box.width : box.x, box.y);
    surface.scale(flipped ? -unit : unit, unit);
    setStroke({ ink, width: ICON_STROKE });
    for (const data of paths) surface.stroke(resources.path(data));
    surface.restore();
  };

  const paintImage = (node: ImageNode): void => {
    const { x, y, width, height } = pixelsUnder(node.box, scale);
    const picture = width > 0 && height > 0 ? resources.picture(node.path, { width, height }) : undefined;
    if (!picture) return;
    surface.save();
    if (cornerOf(node) > 0) {
      outline(node.box, cornerOf(node));
      surface.clip();
    }
    // On whole pixels and unscaled, drawing is a plain copy.
    surface.resetTransform();
    surface.drawImage(picture, x, y);
    surface.restore();
  };

  const paintNode = (node: SceneNode): void => {
    switch (node.kind) {
      case 'rect':
        paintRect(node);
        return;
      case 'icon':
        paintIcon(node);
        return;
      case 'image':
        paintImage(node);
        return;
      case 'text':
        surface.font = cssFont(node.font);
        surface.direction = node.direction;
        surface.fillStyle = toCss(node.ink.color);
        surface.fillText(
          node.text,
          node.box.x,
          node.box.y + node.box.height / 2 + node.font.size * BASELINE_DROP,
        );
        return;
      case 'line':
        setStroke(node.stroke);
        surface.beginPath();
        for (const { x, y } of node.points) surface.lineTo(x, y);
        surface.stroke();
        return;
      case 'clip':
        surface.save();
        outline(node.box, cornerOf(node));
        surface.clip();
        node.children.forEach(paintNode);
        surface.restore();
    }
  };

  surface.save();
  // An unlit screen is black, which is what shows through a translucent background.
  surface.fillStyle = '#000';
  surface.fillRect(0, 0, Math.ceil(scene.width * zoom), Math.ceil(scene.height * zoom));
  surface.scale(scale, scale);
  surface.lineCap = 'round';
  surface.lineJoin = 'round';
  surface.textAlign = 'left';
  scene.nodes.forEach(paintNode);
  surface.restore();
}

const REMEMBERED_WIDTHS = 5000;

/** Remembers widths, since every key press lays the same words out again. Make a new one when fonts change. */
export function createMeasurer(surface: Pick<Surface<never, never>, 'font' | 'measureText'>): TextMeasurer {
  const widths = new Map<string, number>();
  return (text, font) => {
    const css = cssFont(font);
    const key = `${css}\n${text}`;
    let width = widths.get(key);
    if (width === undefined) {
      if (widths.size >= REMEMBERED_WIDTHS) widths.clear();
      surface.font = css;
      width = surface.measureText(text).width;
      widths.set(key, width);
    }
    return width;
  };
}
