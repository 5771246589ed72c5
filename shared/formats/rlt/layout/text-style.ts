import type { Rgba } from '../../../color/rgba';
import { clamp } from '../../../scene/box';
import type { Font, Ink } from '../../../scene/scene';
import { toNumber, toText } from '../language/value';
import { declarationsOf } from '../project/declaration';
import { alignmentOf } from './block';
import { Properties } from './properties';
import { rotationOf, type Rotation } from './rotation';
import type { Typeface } from './typefaces';

/** All about a text but its words and its colour. */
export interface TextStyle extends Pick<Typeface, 'drop' | 'overhang'> {
  font: Font;
  spacing: number;
  wraps: boolean;
  rotation: Rotation | undefined;
  /** Where the text stands in its box, and its lines against each other, from 0 to 1. */
  across: number;
  down: number;
  lineAlignment: number;
}

const OPTIONS = 'textoptions.';
/** The manual's sample values, for a theme that defines no defaults. */
const FALLBACK = { size: 20, ink: { color: { red: 175, green: 175, blue: 175, alpha: 1 } } };
const LARGEST_FONT = 4000;
const RATING_STOPS = [
  { at: 0, color: { red: 220, green: 60, blue: 50, alpha: 1 } },
  { at: 50, color: { red: 230, green: 200, blue: 60, alpha: 1 } },
  { at: 100, color: { red: 70, green: 200, blue: 90, alpha: 1 } },
];

export function textStyleOf(
  properties: Properties,
  typefaceOf: (name: string) => Typeface,
  fontScale: number,
): TextStyle {
  const byDefault = (name: string): string => toText(properties.valueOf(properties.variable(name)));
  const name =
    properties.text('fontname') ?? properties.text(`${OPTIONS}fontname`) ?? byDefault('fontnamedefault');
  const written = properties.number('fontsize') ?? properties.number(`${OPTIONS}fontsize`) ?? 0;
  const size = written > 0 ? written : (toNumber(byDefault('fontsizedefault')) ?? FALLBACK.size);
  const style = properties.text(`${OPTIONS}fontstyle`)?.toLowerCase() ?? '';
  const { families, weight, drop, overhang } = typefaceOf(name);
  return {
    font: {
      families,
      size: clamp(Math.round(size * fontScale), 1, LARGEST_FONT),
      weight: style.includes('bold') ? 700 : weight,
      isItalic: style.includes('italic'),
    },
    drop,
    overhang,
    spacing: properties.number(`${OPTIONS}linespacing`) ?? 0,
    wraps: properties.flag(`${OPTIONS}wrap`),
    rotation: rotationOf(properties, OPTIONS),
    across: alignmentOf(properties, 'x', OPTIONS) ?? alignmentOf(properties, 'x') ?? 0,
    down: alignmentOf(properties, 'y', OPTIONS) ?? alignmentOf(properties, 'y') ?? 0.5,
    lineAlignment: { start: 0, center: 0.5, end: 1 }[
      properties.choice(`${OPTIONS}textalignment`, ['center', 'end']) ?? 'start'
    ],
  };
}

export function inkOf(properties: Properties): Ink {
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
    properties.inkOf(properties.variable('foregrounddefault')) ??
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
