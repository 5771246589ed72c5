// Where the ink of a text lies. Each letter of a font is painted once, and then stands for itself at every size.
import { within, type Box, type Point, type Size } from '../../scene/box';
import { cssFont } from '../../scene/fonts';
import { baselineOf, type Font, type TextMeasurer, type TextNode } from '../../scene/scene';
import type { Surface } from '../../scene/surface';

/** A letter, or a letter's width of a script that joins its letters. In ems, from the start of the baseline. */
export interface Glyph {
  box: Box;
  /** Spread evenly over its ink, from `pen` on. */
  dots: readonly Point[];
  pen: number;
}

export interface Line {
  glyphs: readonly Glyph[];
  /** Around them all. */
  box: Box;
}

interface Face {
  font: Font;
  lines: Map<string, Line>;
}

interface Shape {
  advance: number;
  parts: Omit<Glyph, 'pen'>[];
}

/** In ems: how far ink may lie from the baseline, and past a line's ends. */
const REACH = { above: 1.25, below: 0.625, beside: 0.5 };
/** In pixels, as it is painted. */
const EM = 48;
const DOTS = 96;
const GOLDEN = 0.618034;
export const GLYPH_SHEET: Size = { width: 16 * EM, height: (REACH.above + REACH.below) * EM };

/** Their letters change shape or place with their neighbours, so a line of them is painted whole. */
const JOINED = /[\u0590-\u109F\u1780-\u18AF\uFB1D-\uFEFF]|\u200D/;
const LETTER = /\P{M}\p{M}*/gu;
const JOINED_LETTER_EMS = 0.6;
const MOST_LETTERS = 1000;
const MOST_KEPT = 5000;
const MOST_FACES = 200;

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
  private readonly faces = new Map<string, Face>();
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

  lineOf({ text, font, box, direction }: TextNode): Line {
    const spacing = (font.letterSpacing ?? 0) / font.size;
    const face = this.faceOf(font, direction);
    const known = face.lines.get(text);
    if (known) return known;
    const letters = JOINED.test(text) ? [text] : (text.match(LETTER) ?? []);
    const shapes = letters.slice(0, MOST_LETTERS).map((letter) => this.shapeOf(letter, face.font, direction));
    // Kerning is shared out between the letters, so that the first and the last are exactly in place.
    const unkerned = shapes.reduce((sum, { advance }) => sum + advance + spacing, 0);
    const isKerned = shapes.length > 1 && letters.length <= MOST_LETTERS;
    const kerning = isKerned ? (box.width / font.size - unkerned) / (shapes.length - 1) : 0;
    const glyphs: Glyph[] = [];
    let pen = 0;
    for (const { advance, parts } of shapes) {
      for (const { box: own, dots } of parts) glyphs.push({ box: { ...own, x: own.x + pen }, dots, pen });
      pen += advance + spacing + kerning;
    }
    const corners = glyphs.flatMap(({ box: own }) => [own, within(own, 1, 1)]);
    const line = { glyphs, box: boxAround(corners.length > 0 ? corners : [{ x: 0, y: 0 }]) };
    if (face.lines.size >= MOST_KEPT) face.lines.clear();
    face.lines.set(text, line);
    return line;
  }

  /** The font at the size that its letters are painted in, and the lines that have been set in it. */
  private faceOf(font: Font, direction: TextNode['direction']): Face {
    const key = `${cssFont(font)}${direction}${font.letterSpacing ?? 0}`;
    const { families, weight, isItalic } = font;
    const face = this.faces.get(key) ?? {
      font: { families, weight, isItalic, size: EM },
      lines: new Map<string, Line>(),
    };
    if (this.faces.size >= MOST_FACES) this.faces.clear();
    this.faces.set(key, face);
    return face;
  }

  private shapeOf(letter: string, font: Font, direction: TextNode['direction']): Shape {
    const key = `${cssFont(font)}${direction}${letter}`;
    const known = this.shapes.get(key);
    if (known) return known;
    if (this.shapes.size >= MOST_KEPT) this.shapes.clear();
    const shape = this.paint(letter, font, direction);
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
    for (let pixel = 0; pixel < width * height; pixel++) {
      if ((data[4 * pixel + 3] ?? 0) < 128) continue;
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      const dot = { x: (x + 0.5 - origin.x) / em, y: (y + 0.5 - origin.y) / em };
      const part = Math.floor(x / partWidth);
      if (!parts.get(part)?.push(dot)) parts.set(part, [dot]);
    }
    return {
      advance,
      parts: Array.from(parts.values(), (ink) => ({ box: boxAround(ink), dots: dotsOf(ink) })),
    };
  }
}

/** Steps of the golden ratio never fall in with the width of a stroke, as even ones can. */
function dotsOf(ink: readonly Point[]): readonly Point[] {
  if (ink.length <= DOTS) return ink;
  return Array.from({ length: DOTS }, (_, dot) => {
    const share = (dot + ((dot * GOLDEN) % 1)) / DOTS;
    return ink[Math.floor(share * ink.length)] ?? [];
  }).flat();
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
