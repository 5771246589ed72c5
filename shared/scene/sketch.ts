import type { Source } from '../document/pointer';
import { centered, onCircle, overlap, type Box, type Point } from './box';
import { iconPaths, type Icon } from './icon-paths';
import type { Font, ImageNode, Ink, Radius, RectNode, SceneNode, Stroke, TextMeasurer } from './scene';
import { ellipsize, wrap } from './text-fit';

export interface SketchOptions {
  width: number;
  rightToLeft: boolean;
  font: Pick<Font, 'families' | 'source'>;
  /** The weight that is drawn for one that is asked for. */
  weightFor: (weight: number) => number;
  fontScale: number;
  measure: TextMeasurer;
}

export interface TextStyle {
  size: number;
  ink: Ink;
  weight?: number;
  letterSpacing?: number;
  /** Of a paragraph, in ems. */
  lineHeight?: number;
  align?: 'start' | 'center' | 'end';
  /** Where the words come from. */
  source?: Source;
}

type Lettering = Pick<TextStyle, 'size' | 'weight' | 'letterSpacing'>;

export const ROUND: Radius = { size: 1e4 };
const LINE_HEIGHT = 1.4;
const ARC_STEP_DEGREES = 3;

/** Collects a scene's nodes. A view lays out left to right, and the sketch mirrors it where the reading direction asks. */
export class Sketch {
  nodes: SceneNode[] = [];
  private mirrored: boolean;
  private shift = 0;

  constructor(private readonly options: SketchOptions) {
    this.mirrored = options.rightToLeft;
  }

  rect(box: Box, style: Omit<RectNode, 'kind' | 'box'>): void {
    this.nodes.push({ kind: 'rect', box: this.place(box), ...style });
  }

  image(box: Box, picture: Pick<ImageNode, 'path' | 'source' | 'drawing'>, radius?: Radius): void {
    this.nodes.push({ kind: 'image', box: this.place(box), ...picture, radius });
  }

  /** @param follows The icon points along the reading direction, and turns with it. */
  icon(icon: Icon, box: Box, size: number, ink: Ink, follows = false): void {
    const flipped = follows && this.mirrored;
    this.nodes.push({
      kind: 'icon',
      box: this.place(centered(box, size)),
      paths: iconPaths(icon),
      ink,
      flipped,
    });
  }

  line(points: readonly Point[], stroke: Stroke): void {
    this.nodes.push({
      kind: 'line',
      points: points.map(({ x, y }) => ({ x: this.placeX(x, 0), y })),
      stroke,
    });
  }

  arc(center: Point, radius: number, [from, to]: readonly [number, number], stroke: Stroke): void {
    const steps = Math.max(1, Math.ceil((to - from) / ARC_STEP_DEGREES));
    const angles = Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
    this.line(
      angles.map((angle) => onCircle(center, radius, angle)),
      stroke,
    );
  }

  /** One line, centred in the box's height and cut to its width. */
  text(text: string, box: Box, style: TextStyle): void {
    const font = this.fontFor(text, style);
    const line = text.replace(/\s+/g, ' ');
    const shown = ellipsize(line, box.width, (part) => this.options.measure(part, font));
    const width = this.options.measure(shown, font);
    const x = box.x + (box.width - width) * { start: 0, center: 0.5, end: 1 }[style.align ?? 'start'];
    this.nodes.push({
      kind: 'text',
      box: this.place({ ...centered(box, width, font.size * 1.2), x }),
      text: shown,
      uncut: shown === line ? undefined : line,
      font,
      ink: style.ink,
      direction: directionOf(shown),
      source: style.source,
    });
  }

  /** Wraps into as many lines as the box holds, and returns the height taken. */
  paragraph(text: string, box: Box, style: TextStyle): number {
    const height = this.fontFor(text, style).size * (style.lineHeight ?? LINE_HEIGHT);
    const lines = wrap(text, box.width, Math.floor(box.height / height), (part) => this.widthOf(part, style));
    lines.forEach((line, index) => {
      this.text(line, { ...box, y: box.y + index * height, height }, style);
    });
    return lines.length * height;
  }

  widthOf(text: string, style: Lettering): number {
    return this.options.measure(text, this.fontFor(text, style));
  }

  /** The size that a text of this style is drawn in. */
  heightOf(style: Lettering): number {
    return this.fontFor('', style).size;
  }

  /** What falls wholly outside the box is left out. */
  clip(box: Box, radius: Radius | undefined, draw: () => void, scrolls?: boolean): void {
    const outer = this.nodes;
    this.nodes = [];
    draw();
    const placed = this.place(box);
    const children = this.nodes.filter((node) => node.kind === 'line' || meet(node.box, placed));
    outer.push({ kind: 'clip', box: placed, radius, scrolls, children });
    this.nodes = outer;
  }

  /** A clip whose content the user scrolls through. */
  scroller(box: Box, draw: () => void): void {
    this.clip(box, undefined, draw, true);
  }

  /** The box takes its mirrored place, but its content is not mirrored: for maps, dials and playback. */
  unmirrored(box: Box, draw: () => void): void {
    const { mirrored, shift } = this;
    this.shift = this.place(box).x - box.x;
    this.mirrored = false;
    draw();
    this.mirrored = mirrored;
    this.shift = shift;
  }

  private fontFor(text: string, { size, weight = 400, letterSpacing }: Lettering): Font {
    const { font, fontScale, weightFor } = this.options;
    return {
      ...font,
      size: Math.max(1, Math.round(size * fontScale)),
      weight: weightFor(weight),
      // Spacing would part Arabic letters, which join.
      ...(letterSpacing && directionOf(text) === 'ltr' && { letterSpacing }),
    };
  }

  private placeX(x: number, width: number): number {
    return this.mirrored ? this.options.width - x - width : x + this.shift;
  }

  private place(box: Box): Box {
    return { ...box, x: this.placeX(box.x, box.width) };
  }
}

function meet(a: Box, b: Box): boolean {
  const { width, height } = overlap(a, b);
  return width > 0 && height > 0;
}

/** A text's first letter sets its direction, so an English name keeps its order on an Arabic screen. */
function directionOf(text: string): 'ltr' | 'rtl' {
  return /[\u0590-\u08FF]/.test(/\p{L}/u.exec(text)?.[0] ?? '') ? 'rtl' : 'ltr';
}
