// Contrast from a page's computed styles. There is no layout, so the ground is what an element's ancestors paint.
import { isTag, isText, type Element } from 'domhandler';
import { parse } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { BLACK, composite, contrastRatio, fade, WHITE, type Rgba } from '../color/rgba';
import { cascade, substitute, type Declared, type Substituted } from '../css/cascade';
import { declarationsOf, type Declaration } from '../css/parse';
import { argumentsOf, colorIn, DEFAULT_FONT_SIZE, pixelsIn, SPACES, splitOutside } from '../css/values';
import type { Source } from '../document/pointer';
import { assemble } from '../page/assemble';
import type { Page } from '../page/page';
import type { Pause } from '../scene/paint-in-steps';
import type { ThemeFiles } from '../theme/files';
import { isLargeText, type Measurement } from './measurement';

interface Computed {
  variable: (name: string) => Substituted | undefined;
  ink: Rgba | undefined;
  inkVariables: readonly string[];
  /** Every colour that may be behind it. None over a picture. */
  grounds: readonly Rgba[];
  groundVariables: readonly string[];
  opacity: number;
  size: number;
  /** The root element's. Above that there is none. */
  rootSize?: number;
  weight: number;
}

const LONGHANDS = new Map([
  ['background', ['background-color', 'background-image']],
  ['font', ['font-size', 'font-weight']],
]);
const WANTED =
  /^(--|(color|-webkit-text-fill-color|background-(color|image)|font-(size|weight)|display|visibility|opacity)$)/;
const MOST_GROUNDS = 12;
const DEEPEST = 200;

function expand({ name }: Declaration): string[] {
  return LONGHANDS.get(name) ?? (WANTED.test(name) ? [name] : []);
}

const parsedSheets = new WeakMap<ThemeFiles, Map<string, Declaration[]>>();

/** A theme's views and screens share their stylesheets, so each is parsed once for them all. */
function declarationsIn(css: string, files: ThemeFiles): Declaration[] {
  const known = parsedSheets.get(files) ?? new Map<string, Declaration[]>();
  const declarations = known.get(css) ?? declarationsOf(css);
  parsedSheets.set(files, known.set(css, declarations));
  return declarations;
}

function textsIn({ children }: Element): string[] {
  return children.filter(isText).map(({ data }) => data);
}

/** @param pause Each step is slow on a theme of thousands of tokens, and typing must not wait for them all. */
export async function measurePage(
  page: Page,
  files: ThemeFiles,
  width: number,
  pause?: Pause,
): Promise<Measurement[]> {
  await pause?.();
  const { shell, sheets } = assemble(page, files, () => undefined);
  await pause?.();
  const document = parse<Htmlparser2TreeAdapterMap>(shell.join(''), { treeAdapter: adapter });
  const read = (style: Element): Declaration[] =>
    declarationsIn(sheets[Number(style.attribs['data-sheet'])] ?? textsIn(style).join(''), files);
  const styles = await cascade(document, { width, read, expand, pause });
  await pause?.();
  const { tokens } = page;
  await pause?.();
  const sources = (names: readonly string[]): Source[] =>
    names.flatMap((name) => tokens.get(name)?.source ?? []);
  const measurements: Measurement[] = [];

  const visit = async (
    element: Element,
    parent: Computed,
    selector: string,
    depth: number,
  ): Promise<void> => {
    await pause?.();
    const { attribs, children, name } = element;
    const isExempt =
      'disabled' in attribs || attribs['aria-disabled'] === 'true' || attribs['aria-hidden'] === 'true';
    const style =
      isExempt || depth > DEEPEST
        ? undefined
        : compute(styles.get(element) ?? (new Map() as Declared), parent, width);
    if (!style) return;
    const text = textsIn(element).join(' ').replace(/\s+/g, ' ').trim();
    const isIcon =
      name === 'svg' &&
      !children.some((child) => isTag(child) && (child.attribs.fill ?? child.attribs.stroke));
    const ink = style.ink && fade(style.ink, style.opacity);
    if ((isIcon || /[\p{L}\p{N}]/u.test(text)) && ink && ink.alpha > 0) {
      const grounds = [...style.grounds].sort((a, b) => contrastRatio(ink, a) - contrastRatio(ink, b));
      if (grounds[0])
        measurements.push({
          text: isIcon ? undefined : text,
          isLarge: isIcon || isLargeText(style.size, style.weight),
          ratio: contrastRatio(ink, grounds[0]),
          ink,
          grounds,
          inkSources: sources(style.inkVariables),
          groundSources: sources(style.groundVariables),
          spot: selector,
        });
    }
    if (name === 'svg') return;
    for (const [index, child] of children.filter(isTag).entries()) {
      await visit(
        child,
        style,
        child.name === 'body' ? 'body' : `${selector} > :nth-child(${index + 1})`,
        depth + 1,
      );
    }
  };
  const start = {
    variable: () => undefined,
    ink: BLACK,
    inkVariables: [],
    grounds: [WHITE],
    groundVariables: [],
    opacity: 1,
    size: DEFAULT_FONT_SIZE,
    weight: 400,
  };
  for (const root of document.children.filter(isTag)) await visit(root, start, 'html', 0);
  return measurements;
}

/** Undefined for an element that is not shown. */
function compute(declared: Declared, parent: Computed, width: number): Computed | undefined {
  const known = new Map<string, Substituted | undefined>();
  const variable: Computed['variable'] = (name) => {
    const own = declared.get(name);
    if (!own) return parent.variable(name);
    // Noted first, so that a variable which names itself has no value.
    if (!known.has(name)) known.set(name, undefined).set(name, substitute(own.value, variable));
    return known.get(name);
  };
  const valueOf = (property: string): Substituted | undefined => {
    const own = declared.get(property);
    const value = own && substitute(own.value, variable);
    return /^(inherit|unset)$/.test(value?.text ?? '') ? undefined : value;
  };
  const wordsOf = (property: string): string[] => splitOutside(valueOf(property)?.text ?? '', `${SPACES}/,`);
  if (wordsOf('display')[0] === 'none' || wordsOf('visibility')[0] === 'hidden') return undefined;

  const color = valueOf('-webkit-text-fill-color') ?? valueOf('color');
  const ink = color ? colorIn(color.text, parent.ink) : parent.ink;
  const colorsIn = (words: readonly string[]): Rgba[] => words.flatMap((word) => colorIn(word, ink) ?? []);
  const images = wordsOf('background-image').reverse();
  const layers = [
    colorsIn(wordsOf('background-color')).slice(-1),
    ...images.map((image) =>
      colorsIn(argumentsOf(image, /gradient$/i)?.flatMap((stop) => splitOutside(stop, SPACES)) ?? []),
    ),
  ].filter((stops) => stops.some(({ alpha }) => alpha > 0));
  const grounds = layers.reduce((below, stops) => {
    const blends = stops.flatMap((stop) =>
      stop.alpha === 1 ? stop : below.map((ground) => composite(stop, ground)),
    );
    return blends.slice(0, MOST_GROUNDS);
  }, parent.grounds);
  // An element that starts at no opacity is waiting for a script to fade it in.
  const opacity = Number(wordsOf('opacity')[0]) || 1;
  const weight = wordsOf('font-weight').find((word) => /^([1-9]\d0|bold(er)?)$/.test(word));
  const sizes = { em: parent.size, rem: parent.rootSize ?? DEFAULT_FONT_SIZE, width };
  const size =
    wordsOf('font-size')
      .map((word) => pixelsIn(word, sizes))
      .find(Boolean) ?? parent.size;
  return {
    variable,
    ink,
    inkVariables: color?.variables ?? parent.inkVariables,
    grounds: images.some((image) => /^(url|image-set)\(/i.test(image)) ? [] : grounds,
    groundVariables:
      layers.length > 0 ? (valueOf('background-color')?.variables ?? []) : parent.groundVariables,
    opacity: parent.opacity * Math.min(1, opacity),
    size,
    rootSize: parent.rootSize ?? size,
    weight: weight ? Number(weight) || 700 : valueOf('font-weight') ? 400 : parent.weight,
  };
}
