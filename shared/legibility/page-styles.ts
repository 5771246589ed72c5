// An element's ink, ground and size, from its own values and its parent's.
import { computedColor } from '../color/computed';
import { BLACK, composite, toCss, WHITE, type Rgba } from '../color/rgba';
import type { Cascade, Offer } from '../css/cascade';
import { doubtAt, joined, NO_TRACE, type Trace, type Value, type Values } from '../css/resolve';
import type { Doubt } from '../css/sheet';
import { argumentsOf, DEFAULT_FONT_SIZE, pixelsIn, SPACES, splitOutside } from '../css/values';
import { quote } from '../wording';

export interface Ink extends Trace {
  color: Rgba;
  /** The declaration that paints it. */
  offer?: Offer;
}

export interface Ground extends Trace {
  /** Every colour that may be behind a text. */
  colors: readonly Rgba[];
  /** The declaration that paints its top layer. */
  offer?: Offer;
}

export interface Computed {
  ink: Ink;
  /** `-webkit-text-fill-color`, which goes over `ink` in the children too. */
  fill?: Ink;
  ground: Ground;
  opacity: number;
  /** Of the opacity, and of all else that changes how the element is painted as a whole. */
  effects: Trace;
  size: number;
  /** The root element's. Above that there is none. */
  rootSize?: number;
  weight: number;
  sizeDoubts: readonly Doubt[];
}

const FROM_BROWSER: Trace = { ...NO_TRACE, origins: ['browser'] };

export const CANVAS: Computed = {
  ink: { ...FROM_BROWSER, color: BLACK },
  ground: { ...FROM_BROWSER, colors: [WHITE] },
  opacity: 1,
  effects: NO_TRACE,
  size: DEFAULT_FONT_SIZE,
  weight: 400,
  sizeDoubts: [],
};

/** Each with the values that change colours. */
const EFFECTS = Object.entries({
  filter: /(brightness|contrast|grayscale|hue-rotate|invert|opacity|saturate|sepia|url)\(/i,
  'backdrop-filter': /(brightness|contrast|invert)\(/i,
  'mix-blend-mode': /^(?!normal|initial|unset|inherit)./i,
  'background-clip': /\btext\b/i,
});
const PLAIN = [
  ...['color', '-webkit-text-fill-color', 'background-color', 'background-image', 'color-scheme'],
  ...['font-size', 'font-weight', 'display', 'visibility', 'opacity', 'animation-name'],
  ...EFFECTS.map(([name]) => name),
];
const LONGHANDS = new Map<string, readonly string[]>([
  ...PLAIN.map((name) => [name, [name]] as const),
  ['background', ['background-color', 'background-image']],
  ['font', ['font-size', 'font-weight']],
  ['animation', ['animation-name']],
  ['-webkit-background-clip', ['background-clip']],
  ['all', PLAIN],
]);
const PICTURE = /^(-webkit-)?(url|image-set|image|cross-fade|paint|element)\(/i;
const GRADIENT = /gradient$/i;
/** The words of a background or a gradient that are no colours. */
const GEOMETRY =
  /^([-+.\d]|(calc|min|max|clamp)\(|(none|initial|unset|inherit|auto|cover|contain|scroll|fixed|local|space|round|text|(no-)?repeat(-[xy])?|\w+-box|left|right|top|bottom|center|to|at|from|circle|ellipse|\w+-(side|corner)|in|srgb(-linear)?|hsl|hwb|(ok)?l(ab|ch)|shorter|longer|hue)$)/i;
const MOST_GROUNDS = 12;

/**
 * By a declaration's name, the properties that it sets, of those that legibility depends on.
 * @param texts All of a page's CSS. A variable that none of it reads is left out.
 */
export function wantedIn(texts: readonly string[]): Map<string, readonly string[]> {
  const wanted = new Map(LONGHANDS);
  for (const text of texts)
    for (const [, name = ''] of text.matchAll(/var\((?:\s|\/\*[^*]*\*\/)*(--[^\s,)/]+)/gi))
      wanted.set(name, [name]);
  return wanted;
}

function wordsIn({ text = '' }: Value): string[] {
  return splitOutside(text, `${SPACES}/,`);
}

function colorIn(text: string, current: Rgba): Rgba | undefined {
  // Bare channels are a colour only inside `rgb()`.
  return /^\d/.test(text) ? undefined : computedColor(text.replace(/\bcurrentcolor\b/gi, toCss(current)));
}

function doubting(...doubts: readonly Doubt[]): Trace {
  return { ...NO_TRACE, doubts };
}

/** It is placed at the variable that holds the text, if one does. */
function unreadable({ offer, variables }: Value, text: string): Trace {
  const holder = variables.filter(({ declaration }) => declaration.value.includes(text)).at(-1) ?? offer;
  const own = holder?.sheet.origin === 'theme' ? holder : (variables[0] ?? holder);
  return own
    ? doubting(doubtAt(own, `${quote(text)} is not a colour that the audit can work out`))
    : NO_TRACE;
}

/** Undefined for an element that is not shown. */
export function compute(
  values: Values,
  parent: Computed,
  width: number,
  definitions: Cascade['definitions'],
): Computed | undefined {
  const isSurely = (property: string, keyword: string): boolean => {
    const { text, doubts } = values.of(property);
    return text?.toLowerCase() === keyword && doubts.length === 0;
  };
  if (isSurely('display', 'none') || isSurely('visibility', 'hidden')) return undefined;

  const ink = inkOf(values.of('color'), parent.ink, parent.ink);
  const fill = values.of('-webkit-text-fill-color');
  const isFillReset = /^(initial|currentcolor)$/i.test(fill.text ?? '') && fill.doubts.length === 0;
  const hasFill = !isFillReset && (fill.offer !== undefined || fill.doubts.length > 0);
  const opacity = values.of('opacity');
  // An element that starts at no opacity is waiting for a script to fade it in.
  const share = parseFloat(opacity.text ?? '') / (opacity.text?.endsWith('%') ? 100 : 1) || 1;
  const [size, weight] = [values.of('font-size'), values.of('font-weight')];
  const sizes = { em: parent.size, rem: parent.rootSize ?? DEFAULT_FONT_SIZE, width };
  const pixels =
    wordsIn(size)
      .map((word) => pixelsIn(word, sizes))
      .find(Boolean) ?? parent.size;
  const boldness = wordsIn(weight).find((word) => /^([1-9]\d0|bold(er)?)$/.test(word));
  const isWeightInherited = /^(inherit|unset|)$/.test(weight.text ?? '');
  return {
    ink,
    fill: hasFill ? inkOf(fill, parent.fill ?? ink, ink) : isFillReset ? undefined : parent.fill,
    ground: groundOf(values, parent.ground, ink),
    opacity: parent.opacity * Math.min(1, share),
    effects: joined(
      parent.effects,
      { ...NO_TRACE, origins: share < 1 ? opacity.origins : [], doubts: opacity.doubts },
      doubting(...effectsOf(values, definitions)),
    ),
    size: pixels,
    rootSize: parent.rootSize ?? pixels,
    weight: boldness ? Number(boldness) || 700 : isWeightInherited ? parent.weight : 400,
    sizeDoubts: [...parent.sizeDoubts, ...size.doubts, ...weight.doubts],
  };
}

function inkOf(value: Value, inherited: Ink, current: Ink): Ink {
  if (value === NO_TRACE) return inherited;
  const { text = 'inherit' } = value;
  if (/^(inherit|unset)$/i.test(text))
    return { ...inherited, ...joined(inherited, doubting(...value.doubts)) };
  if (/^initial$/i.test(text)) return { ...joined(value, FROM_BROWSER), color: BLACK };
  const color = colorIn(text, current.color);
  if (!color) return { ...joined(value, unreadable(value, text)), color: inherited.color };
  return { ...joined(value, /currentcolor/i.test(text) ? current : NO_TRACE), color, offer: value.offer };
}

function groundOf(values: Values, below: Ground, ink: Ink): Ground {
  const [color, image] = [values.of('background-color'), values.of('background-image')];
  const paint = (ground: Ground, value: Value, words: readonly string[]): Ground => {
    const named = words.filter((word) => !GEOMETRY.test(word));
    const unknown = named.find((word) => !colorIn(word, ink.color));
    const stops = named.flatMap((word) => colorIn(word, ink.color) ?? []);
    const isClear = stops.every(({ alpha }) => alpha === 0);
    const trace = joined(
      isClear
        ? { ...value, variables: [], origins: value.origins.filter((each) => each === 'theme') }
        : value,
      unknown === undefined ? NO_TRACE : unreadable(value, unknown),
      named.some((word) => /currentcolor/i.test(word)) ? ink : NO_TRACE,
    );
    if (isClear) return { ...ground, ...joined(ground, trace) };
    const blends = stops.flatMap((stop) =>
      stop.alpha === 1 ? stop : ground.colors.map((each) => composite(stop, each)),
    );
    const isOpaque = stops.every(({ alpha }) => alpha === 1);
    return {
      ...(isOpaque ? trace : joined(trace, ground)),
      colors: blends.slice(0, MOST_GROUNDS),
      offer: value.offer,
    };
  };
  const isImage = (word: string): boolean => PICTURE.test(word) || argumentsOf(word, GRADIENT) !== undefined;
  if (color === NO_TRACE && image === NO_TRACE) return below;

  let ground = paint(
    below,
    color,
    wordsIn(color).filter((word) => !isImage(word)),
  );
  for (const word of wordsIn(image).filter(isImage).reverse()) {
    const stops = argumentsOf(word, GRADIENT)?.flatMap((stop) => splitOutside(stop, SPACES));
    const picture = image.offer ? [doubtAt(image.offer, 'The audit does not look into pictures', true)] : [];
    ground = stops ? paint(ground, image, stops) : { ...ground, ...joined(ground, doubting(...picture)) };
  }
  return { ...ground, ...joined(ground, doubting(...image.doubts)) };
}

function effectsOf(values: Values, definitions: Cascade['definitions']): Doubt[] {
  const animation = values.of('animation-name');
  const recoloring = wordsIn(animation).find((name) =>
    definitions.get(name)?.some(({ declaration }) => /^(background|color)(-color)?$/.test(declaration.name)),
  );
  return [
    ...EFFECTS.flatMap(([property, pattern]) => {
      const { offer, text = '' } = values.of(property);
      return offer && pattern.test(text)
        ? doubtAt(offer, `The audit does not paint ${quote(`${property}: ${text}`)}`, true)
        : [];
    }),
    ...(animation.offer && recoloring !== undefined
      ? [doubtAt(animation.offer, `The animation ${quote(recoloring)} changes colours`, true)]
      : []),
  ];
}
