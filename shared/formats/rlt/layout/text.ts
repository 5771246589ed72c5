import type { Rgba } from '../../../color/rgba';
import { clamp, inset, type Box, type Size } from '../../../scene/box';
import type { Font, Ink, SceneNode, TextMeasurer } from '../../../scene/scene';
import { ellipsize, wrap } from '../../../scene/text-fit';
import { toNumber, toText } from '../language/value';
import { declarationsOf } from '../project/declaration';
import { alignedIn, alignmentOf, boxOf, largest, span, type Block, type Content } from './block';
import { Properties } from './properties';
import { rotationOf } from './rotation';

/** A font as the theme names it, whatever its size. */
export interface Typeface {
  families: readonly string[];
  /** From the middle of a line down to its baseline, in ems. */
  drop: number;
  /** How far the font's own line reaches past each edge of the em, in ems. */
  overhang: number;
  weight: number;
}

export interface Typesetting {
  typeface(name: string): Typeface;
  measure: TextMeasurer;
  fontScale: number;
}

const OPTIONS = 'textoptions.';
/** The manual's sample values, for a theme that defines no defaults. */
const FALLBACK = { size: 20, ink: { color: { red: 175, green: 175, blue: 175, alpha: 1 } } };
const LARGEST_FONT = 4000;
const MOST_LINES = 500;
const RATING_STOPS = [
  { at: 0, color: { red: 220, green: 60, blue: 50, alpha: 1 } },
  { at: 50, color: { red: 230, green: 200, blue: 60, alpha: 1 } },
  { at: 100, color: { red: 70, green: 200, blue: 90, alpha: 1 } },
];

export function wordsOf(properties: Properties): string {
  const { settings, scope } = properties;
  return toText(properties.valueOf(scope.header ?? settings.get('source') ?? settings.get(`${OPTIONS}text`)));
}

export function text(properties: Properties, words: string, typesetting: Typesetting): Content {
  const { font, drop, overhang } = fontOf(properties, typesetting);
  const widthOf = (line: string): number => typesetting.measure(line, font);
  const spacing = properties.number(`${OPTIONS}linespacing`) ?? 0;
  const wraps = properties.flag(`${OPTIONS}wrap`);
  const rotation = rotationOf(properties, OPTIONS);
  const paragraphs = words.split(/\r?\n/, MOST_LINES);
  let lines = paragraphs;

  const fit = (width: number): void => {
    lines = paragraphs.flatMap((paragraph) => {
      if (width === Infinity || widthOf(paragraph) <= width) return paragraph;
      return wraps
        ? wrap(paragraph, width, MOST_LINES, widthOf)
        : ellipsize(paragraph, width, widthOf, '...');
    });
  };
  const upright = (): Size => ({
    width: Math.ceil(largest(lines.map(widthOf))),
    height: lines.length * (font.size + spacing) - spacing,
  });
  const room = (): Size => rotation?.room(upright()) ?? upright();

  const drawLines = (box: Box, across: number): SceneNode[] => {
    const ink = inkOf(properties);
    const source = (
      properties.scope.header ??
      properties.settings.get('source') ??
      properties.settings.get(`${OPTIONS}text`)
    )?.source;
    return lines.map((line, index) => {
      const width = widthOf(line);
      const lineBox = {
        x: box.x + (box.width - width) * across,
        y: box.y + index * (font.size + spacing),
        width,
        height: font.size,
      };
      return {
        kind: 'text',
        box: lineBox,
        text: line,
        font,
        ink,
        source,
        direction: 'ltr',
        baseline: font.size * (0.5 + drop),
      };
    });
  };

  return {
    measure({ x }, axis) {
      if (axis === 'y') return room().height;
      fit(wraps ? Math.min(x.fixed ?? Infinity, x.most) : x.most);
      // Text that wraps in a stretching box takes the width that others settle on.
      return wraps && x.share > 0 ? 0 : room().width;
    },
    place({ x }, axis, _start, size) {
      if (axis === 'x' && wraps && x.share > 0) fit(size);
    },
    draw(block, inner) {
      if (words === '') return [];
      const across = alignmentOf(properties, 'x', OPTIONS) ?? block.x.align ?? 0;
      // In a taller box, text at the top or the bottom keeps the room that its font asks for.
      const slack = clamp(
        Math.round(overhang * font.size),
        0,
        Math.max(0, inner.height - room().height) >> 1,
      );
      const box = alignedIn(
        inset(inner, 0, slack),
        room(),
        across,
        alignmentOf(properties, 'y', OPTIONS) ?? block.y.align ?? 0.5,
      );
      const lineAlignment = ['start', 'center', 'end'].indexOf(
        properties.text(`${OPTIONS}textalignment`)?.toLowerCase() ?? '',
      );
      const draw = (area: Box): SceneNode[] => drawLines(area, Math.max(0, lineAlignment) / 2);
      return clippedToSides(
        block,
        box,
        rotation ? rotation.draw(box, upright(), draw) : draw(box),
        font.size,
      );
    },
  };
}

/** Text that is too wide for its block is cut at the sides. Glyphs may still overhang above and below. */
function clippedToSides(block: Block, box: Box, children: SceneNode[], overhang: number): SceneNode[] {
  if (box.width <= block.x.size - span(block.x.padding)) return children;
  const { x, width } = boxOf(block);
  return [{ kind: 'clip', box: { ...inset(box, 0, -overhang), x, width }, children }];
}

function fontOf(properties: Properties, typesetting: Typesetting): Typeface & { font: Font } {
  const byDefault = (name: string): string =>
    toText(properties.valueOf(properties.scope.variables.get(name)));
  const name =
    properties.text('fontname') ?? properties.text(`${OPTIONS}fontname`) ?? byDefault('fontnamedefault');
  const written = properties.number('fontsize') ?? properties.number(`${OPTIONS}fontsize`) ?? 0;
  const size = written > 0 ? written : (toNumber(byDefault('fontsizedefault')) ?? FALLBACK.size);
  const style = properties.text(`${OPTIONS}fontstyle`)?.toLowerCase() ?? '';
  const typeface = typesetting.typeface(name);
  const { families, weight } = typeface;
  return {
    ...typeface,
    font: {
      families,
      size: clamp(Math.round(size * typesetting.fontScale), 1, LARGEST_FONT),
      weight: style.includes('bold') ? 700 : weight,
      isItalic: style.includes('italic'),
    },
  };
}

function inkOf(properties: Properties): Ink {
  const rating = `${OPTIONS}colorizerating.`;
  if (properties.flag(`${rating}isenabled`)) {
    return {
      color: ratingColor(properties, rating),
      source: properties.settings.get(`${rating}level`)?.source,
    };
  }
  return (
    properties.ink('foreground') ??
    properties.ink(`${OPTIONS}foreground`) ??
    properties.inkOf(properties.scope.variables.get('foregrounddefault')) ??
    FALLBACK.ink
  );
}

function ratingColor(properties: Properties, rating: string): Rgba {
  const own = declarationsOf(properties.settings.get(`${rating}gradientstops`)).flatMap(({ settings }) => {
    const stop = new Properties(settings, properties.scope, properties.evaluator);
    const color = stop.ink('color')?.color;
    return color ? { at: stop.number('offset') ?? 0, color } : [];
  });
  const stops = own.length > 0 ? own.sort((a, b) => a.at - b.at) : RATING_STOPS;
  const level = properties.number(`${rating}level`) ?? 0;
  const from = stops.filter(({ at }) => at <= level).at(-1) ?? stops[0];
  const to = stops.find(({ at }) => at > level) ?? from;
  if (!from || !to) return FALLBACK.ink.color;
  const along = to === from ? 0 : (level - from.at) / (to.at - from.at);
  const mix = (channel: keyof Rgba): number =>
    from.color[channel] + (to.color[channel] - from.color[channel]) * along;
  return {
    red: Math.round(mix('red')),
    green: Math.round(mix('green')),
    blue: Math.round(mix('blue')),
    alpha: mix('alpha'),
  };
}
