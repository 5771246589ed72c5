import type { Box, Size } from '../../../scene/box';
import type { Font, Ink, TextNode } from '../../../scene/scene';
import type { StyledNode } from './styled-node';
import { LINE } from './typefaces';

/** Far more than any of these screens shows. */
const LONGEST_TEXT = 4000;

export function lineHeight({ size }: Font): number {
  return Math.round(size * LINE.height);
}

/** Breaks after spaces, and inside a word that is wider than the line by itself. */
export function linesOf(styled: StyledNode, text: string, width = Infinity): string[] {
  const { font } = styled;
  const fits = (line: string): boolean =>
    width === Infinity || styled.context.measure(line.trimEnd(), font) <= width + 0.5;
  return text
    .slice(0, LONGEST_TEXT)
    .split(/\r?\n/)
    .flatMap((paragraph) => {
      if (fits(paragraph)) return paragraph;
      const pieces = paragraph
        .split(/(?<=[ \p{Script=Han}])/u)
        .flatMap((word) => (fits(word) ? word : Array.from(word)));
      const lines: string[] = [];
      for (const piece of pieces) {
        const line = lines.at(-1);
        if (line !== undefined && fits(line + piece)) lines[lines.length - 1] = line + piece;
        else lines.push(piece);
      }
      return lines.map((line) => line.trimEnd());
    });
}

export function textSize(styled: StyledNode, text: string, width?: number): Size {
  const { font } = styled;
  const lines = linesOf(styled, text, width);
  return {
    width: Math.ceil(Math.max(...lines.map((line) => styled.context.measure(line, font)))),
    height: lines.length * lineHeight(font),
  };
}

interface TextOptions {
  /** From 0 for the left or the top, to 1. */
  across?: number;
  down?: number;
  isOneLine?: boolean;
  ink?: Ink;
}

export function drawText(styled: StyledNode, text: string, box: Box, options: TextOptions = {}): TextNode[] {
  if (text === '') return [];
  const { font } = styled;
  const align = styled.value('textAlign');
  const {
    across = align === 'center' ? 0.5 : Number(align === 'right'),
    down = 0,
    ink = styled.textInk,
  } = options;
  const lines = linesOf(styled, text, options.isOneLine ? Infinity : box.width);
  const height = lineHeight(font);
  const top = box.y + Math.round((box.height - lines.length * height) * down);
  return lines.map((line, index) => {
    const width = styled.context.measure(line, font);
    const place = {
      x: box.x + Math.round((box.width - width) * across),
      y: top + index * height,
      width,
      height,
    };
    return {
      kind: 'text',
      box: place,
      text: line,
      block: styled.node.source,
      font,
      ink,
      direction: 'ltr',
      baseline: Math.round(font.size * LINE.ascent),
    };
  });
}
