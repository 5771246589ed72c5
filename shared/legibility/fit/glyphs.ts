// Where the ink of a text lies. Each letter of a font is painted once, and then stands for itself at every size.
import type { Box, Point, Size } from '../../scene/box';
import { cssFont } from '../../scene/fonts';
import { baselineOf, type Font, type TextMeasurer, type TextNode } from '../../scene/scene';
import type { Surface } from '../../scene/surface';

/** A letter, or a letter's width of a script that joins its letters. */
export interface Glyph {
  box: Box;
  /** Spread evenly over its ink. */
  dots: () => Point[];
}

/** In ems, from the start of the baseline. */
interface Shape {
  advance: number;
  parts: { box: Box; dots: Point[] }[];
}

/** In ems: how far ink may lie from the baseline, and past a line's ends. */
const REACH = { above: 1.25, below: 0.625, beside: 0.5 };
/** In pixels: an em as it is painted, and the step from one dot to the next. */
const EM = 64;
const STEP = 2;
export const GLYPH_SHEET: Size = { width: 16 * EM, height: (REACH.above + REACH.below) * EM };

/** Their letters change shape or place with their neighbours, so a line of them is painted whole. */
const JOINED = /[\u0590-\u109F\u1780-\u18AF\uFB1D-\uFEFF]|\u200D/;
const LETTER = /\P{M}\p{M}*/gu;
const JOINED_LETTER_EMS = 0.6;
const MOST_LETTERS = 1000;
const MOST_SHAPES = 5000;

/** A box that holds all of a text's ink, and costs nothing to find. */
export function reachOf(node: TextNode): Box {
  const { box, font } = node;
  return {
    x: box.x - REACH.beside * font.size,
    y: baselineOf(node) - REACH.above * font.size,
    width: box.width + 2 * REACH.beside * font.size,
    height: (REACH.above + REACH.below) * font.size,
  };
}

export class GlyphReader {
  private readonly shapes = new Map<string, Shape>();

  /** @param surface Of the size `GLYPH_SHEET`. */
  constructor(
    private readonly surface: Pick<
      Surface<never, never>,
      'font' | 'direction' | 'textAlign' | 'textRendering' | 'clearRect' | 'fillText' | 'getImageData'
    >,
    private readonly measure: TextMeasurer,
  ) {
    surface.textAlign = 'left';
    surface.textRendering = 'geometricPrecision';
  }

  /** In the text's own coordinates. */
  glyphsOf(node: TextNode): Glyph[] {
    const { text, font, box, direction } = node;
    const { size, letterSpacing = 0 } = font;
    const face = { families: font.families, weight: font.weight, isItalic: font.isItalic, size: EM };
    const letters = JOINED.test(text) ? [text] : (text.match(LETTER) ?? []);
    const shapes = letters.slice(0, MOST_LETTERS).map((letter) => this.shapeOf(letter, face, direction));
    // Kerning is shared out between the letters, so that the first and the last are exactly in place.
    const unkerned = shapes.reduce((sum, { advance }) => sum + advance * size + letterSpacing, 0);
    const kerning =
      shapes.length > 1 && letters.length <= MOST_LETTERS ? (box.width - unkerned) / (shapes.length - 1) : 0;
    const baseline = baselineOf(node);
    let pen = box.x;
    return shapes.flatMap(({ advance, parts }) => {
      const start = pen;
      const placed = ({ x, y }: Point): Point => ({ x: start + x * size, y: baseline + y * size });
      pen += advance * size + letterSpacing + kerning;
      return parts.map((part) => ({
        box: { ...placed(part.box), width: part.box.width * size, height: part.box.height * size },
        dots: () => part.dots.map(placed),
      }));
    });
  }

  private shapeOf(letter: string, face: Font, direction: TextNode['direction']): Shape {
    const key = `${cssFont(face)}${direction}${letter}`;
    if (this.shapes.size >= MOST_SHAPES) this.shapes.clear();
    const shape = this.shapes.get(key) ?? this.paint(letter, face, direction);
    this.shapes.set(key, shape);
    return shape;
  }

  private paint(letter: string, face: Font, direction: TextNode['direction']): Shape {
    const { surface } = this;
    const advance = this.measure(letter, face) / EM;
    const ems = advance + 2 * REACH.beside;
    const em = Math.min(EM, GLYPH_SHEET.width / ems);
    const [width, height] = [Math.ceil(ems * em), GLYPH_SHEET.height];
    const origin = { x: REACH.beside * em, y: REACH.above * EM };
    surface.clearRect(0, 0, GLYPH_SHEET.width, height);
    surface.font = cssFont({ ...face, size: em });
    surface.direction = direction;
    surface.fillText(letter, origin.x, origin.y);
    const { data } = surface.getImageData(0, 0, width, height);

    const parts = new Map<number, Point[]>();
    const partWidth = JOINED.test(letter) ? JOINED_LETTER_EMS * em : Infinity;
    for (let y = 0; y < height; y += STEP) {
      // Every other row is shifted, or a thin upright stroke could fall between the dots.
      for (let x = (y / STEP) % STEP; x < width; x += STEP) {
        if ((data[4 * (y * width + x) + 3] ?? 0) < 128) continue;
        const dot = { x: (x + 0.5 - origin.x) / em, y: (y + 0.5 - origin.y) / em };
        const part = Math.floor(x / partWidth);
        if (!parts.get(part)?.push(dot)) parts.set(part, [dot]);
      }
    }
    return { advance, parts: Array.from(parts.values(), (dots) => ({ box: boxAround(dots), dots })) };
  }
}

export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
