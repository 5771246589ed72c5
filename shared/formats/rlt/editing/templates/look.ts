// A theme's colours, fonts and words, as a template writes them. Themes name theirs freely, so these are guesses.
import { formatHex } from '../../../../color/hex';
import { toOklch } from '../../../../color/oklch';
import {
  BLACK,
  composite,
  contrastRatio,
  mixRgb,
  readableOn,
  sameRgb,
  WHITE,
  type Rgba,
} from '../../../../color/rgba';
import { StudioError } from '../../../../errors';
import { NEEDED_WHEN_LARGE } from '../../../../palette/demands';
import type { TextMeasurer } from '../../../../scene/scene';
import { parseColor } from '../../language/color';
import { Evaluator } from '../../language/evaluator';
import { toText } from '../../language/value';
import { typefacesOf } from '../../layout/typefaces';
import { membersOf } from '../../project/declaration';
import { Logotypes } from '../../project/logotypes';
import { findFont, fontReference } from '../../project/lookup';
import type { Project } from '../../project/project';
import { localizationFor, variablesFor } from '../../project/variables';

export interface Paint {
  /** A variable in braces, or a literal. */
  written: string;
  color: Rgba;
}

export interface Face {
  /** Absent for the theme's default font. */
  written?: string;
  /** How many ems wide a text is. */
  widthOf(text: string): number;
}

export type Colors = Record<'ink' | 'muted' | 'ground' | 'panel' | 'accent' | 'onAccent', Paint>;

export interface Look extends Colors {
  /** Text is in `ink` without saying so. */
  isInkDefault: boolean;
  display: Face;
  strong: Face;
  plain: Face;
  /** The words, as the key of the theme's translation if it has one. */
  say(words: string): string;
}

interface Variable {
  name: string;
  text: string;
}

export const LEGIBLE = 4.5;
/** The least chroma that makes a colour more than a tinted grey. */
const VIVID = 0.1;
/** Colours that stand for something in racing, and so are no brand's. */
const MEANINGFUL = /penalt|fastest|pole|sticker|tyre|\d(st|nd|rd)/i;
const NIGHT: Rgba = { red: 16, green: 18, blue: 24, alpha: 1 };
/** How far a panel lies from the ground, towards its opposite. */
const PANEL_LIFT = 0.08;

export function lookOf(project: Project, measure: TextMeasurer): Look {
  const variables = variablesOf(project);
  const colors = colorsOf(variables);
  const strings = membersOf(localizationFor(project, {})?.settings.get('strings'));
  const typefaceOf = typefacesOf(project);
  const faceOf = (written: string | undefined, font = ''): Face => {
    const { families, weight } = typefaceOf(font);
    return { written, widthOf: (text) => measure(text, { families, weight, size: 100 }) / 100 };
  };
  const plain = faceOf(undefined, variables.find(({ name }) => /^FontNameDefault$/i.test(name))?.text);
  const fonts = variables.filter(({ text }) => findFont(project, text));
  const named = (...patterns: RegExp[]): Face | undefined => {
    const variable = firstNamed(fonts, patterns) ?? fonts.find(({ text }) => /-bold$/i.test(text));
    return variable && faceOf(`{${variable.name}}`, variable.text);
  };
  const boldFile = [...project.fonts.values()].map(fontReference).find((name) => /-bold$/i.test(name));
  const strong = named(/strong/i, /bold/i) ?? (boldFile ? faceOf(boldFile, boldFile) : plain);
  return {
    ...colors,
    isInkDefault: /^\{ForegroundDefault\}$/i.test(colors.ink.written),
    plain,
    strong,
    display: named(/display/i, /title/i, /head/i, /black/i, /bold/i) ?? strong,
    say(words) {
      const key = strings.find(({ value }) => value === words)?.name;
      return key === undefined ? words : `[${key}]`;
    },
  };
}

/** Those that every layout sees, as they come out with no league data. */
function variablesOf(project: Project): Variable[] {
  const variables = variablesFor(project, [project.theme], {});
  const evaluator = new Evaluator({}, new Map(), new Logotypes(project));
  return [...variables.values()].flatMap(({ name, value }) => {
    if (typeof value !== 'string') return [];
    try {
      return { name, text: toText(evaluator.uncounted(() => evaluator.evaluate(value, { variables }))) };
    } catch (error) {
      // A variable that takes too many steps is no colour and no font.
      if (error instanceof StudioError) return [];
      throw error;
    }
  });
}

function firstNamed<Item extends { name: string }>(
  items: readonly Item[],
  patterns: readonly RegExp[],
): Item | undefined {
  return patterns.flatMap((pattern) => items.filter(({ name }) => pattern.test(name)))[0];
}

function colorsOf(variables: readonly Variable[]): Colors {
  const all = variables.flatMap(({ name, text }) => {
    const color = parseColor(text);
    return color && color.alpha > 0.8 ? { name, written: `{${name}}`, color } : [];
  });
  const pick = (suits: (color: Rgba) => boolean, ...patterns: RegExp[]): Paint | undefined =>
    firstNamed(
      all.filter(({ name, color }) => suits(color) && !MEANINGFUL.test(name)),
      patterns,
    );
  const literal = (color: Rgba): Paint => ({ written: formatHex(color, 'none'), color });

  const ink = pick(() => true, /^ForegroundDefault$/i, /^(ink|text)$/i, /white/i) ?? literal(WHITE);
  const isDark = sameRgb(readableOn(ink.color), BLACK);
  const bearsInk = (color: Rgba): boolean => contrastRatio(ink.color, color) >= LEGIBLE;
  const ground = pick(bearsInk, /night|backdrop/i, /^background/i) ?? literal(isDark ? NIGHT : WHITE);
  const panel =
    pick((color) => bearsInk(color) && !sameRgb(color, ground.color), /panel|card|surface/i, /bg$/i) ??
    literal(mixRgb(ground.color, isDark ? WHITE : BLACK, PANEL_LIFT));
  const onPanel = (color: Rgba): number => contrastRatio(color, composite(panel.color, ground.color));
  const isVivid = (color: Rgba): boolean => toOklch(color).chroma >= VIVID && onPanel(color) >= 2;
  const accent = pick(isVivid, /accent|brand|primary|main/i, /./) ?? ink;
  const onAccent = (isDark ? [ink, ground] : [ground, ink]).find(
    ({ color }) => contrastRatio(color, accent.color) >= NEEDED_WHEN_LARGE,
  );
  return {
    ink,
    ground,
    panel,
    accent,
    muted: pick((color) => onPanel(color) >= LEGIBLE, /muted|quiet|darker|gr[ae]y/i) ?? ink,
    onAccent: onAccent ?? literal(readableOn(accent.color)),
  };
}

/** The accent where it can be read on that ground, and otherwise the ink. */
export function accentOn({ accent, ink }: Look, ground: Paint): Paint {
  return contrastRatio(accent.color, ground.color) >= NEEDED_WHEN_LARGE ? accent : ink;
}
