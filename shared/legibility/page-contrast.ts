// Contrast from a page's computed styles. There is no layout, so the ground is what an element's ancestors paint.
import { isTag, isText, type Element } from 'domhandler';
import { parse } from 'parse5';
import { adapter, type Htmlparser2TreeAdapterMap } from 'parse5-htmlparser2-tree-adapter';
import { contrastRatio, fade } from '../color/rgba';
import { cascade, type Offer } from '../css/cascade';
import type { Medium } from '../css/conditions';
import { statementsOf, type Statement } from '../css/parse';
import { variablePointer } from '../css/places';
import { joined, Values, type Trace } from '../css/resolve';
import type { Doubt, Origin, Sheet } from '../css/sheet';
import { scopeOf, statementsIn } from '../css/stylesheet';
import type { Source } from '../document/pointer';
import { assemble } from '../page/assemble';
import { BACKDROP, type Page } from '../page/page';
import type { Size } from '../scene/box';
import type { Pause } from '../scene/paint-in-steps';
import { isOwn, type ThemeFiles } from '../theme/files';
import { isLargeText, type Measurement } from './measurement';
import { darkSchemeOf, seeThrough, unreadAmong } from './page-doubts';
import { CANVAS, compute, wantedIn, type Computed, type Ground, type Ink } from './page-styles';
import { placeDoubt, type Gap } from './unmeasured';

export interface PageMeasurements {
  /** Of the texts and icons whose colours are known, and in which the theme has a hand. */
  measurements: Measurement[];
  gaps: Gap[];
}

interface Surveyed extends Measurement {
  origins: readonly Origin[];
}

const DEEPEST = 200;
/** Between these ratios, a text passes or fails by its size. */
const BY_SIZE = { least: 3, most: 4.5 };

const parsedSheets = new WeakMap<ThemeFiles, Map<string, Statement[]>>();

/** A theme's views and screens share their stylesheets, so each is parsed once for them all. */
function read({ text, file }: Sheet, files: ThemeFiles): readonly Statement[] {
  if (file) return statementsIn(file);
  const known = parsedSheets.get(files) ?? new Map<string, Statement[]>();
  const statements = known.get(text) ?? statementsOf(text);
  parsedSheets.set(files, known.set(text, statements));
  return statements;
}

/** @param pause Each step is slow on a theme of thousands of tokens, and typing must not wait for them all. */
export async function measurePage(
  page: Page,
  files: ThemeFiles,
  size: Size,
  pause?: Pause,
): Promise<PageMeasurements> {
  const { all, gaps } = await survey(page, files, size, pause);
  const own = all.filter(({ origins }) => origins.includes('theme') && !origins.includes('placeholder'));
  const isPartlyStock = ({ origins, ratio, isLarge }: Surveyed): boolean =>
    origins.includes('target') && ratio < (isLarge ? BY_SIZE.least : BY_SIZE.most);
  if (!own.some(isPartlyStock)) return { measurements: own, gaps };
  // Some stock pairs are faint as they are. A theme that sets half of one answers only for making it worse.
  const bare = await survey({ html: page.html, url: page.url, tokens: new Map() }, files, size, pause);
  const stockRatios = new Map(bare.all.map(({ spot, ratio }) => [spot, ratio]));
  const isExcused = (each: Surveyed): boolean =>
    isPartlyStock(each) && each.ratio >= (stockRatios.get(each.spot) ?? Infinity);
  return { measurements: own.filter((each) => !isExcused(each)), gaps };
}

/** Measures every text and icon whose colours are known, whoever gave them. */
async function survey(
  page: Page,
  files: ThemeFiles,
  size: Size,
  pause?: Pause,
): Promise<{ all: Surveyed[]; gaps: Gap[] }> {
  await pause?.();
  const { shell, parts, unloaded } = assemble(page, files, () => undefined);
  await pause?.();
  const document = parse<Htmlparser2TreeAdapterMap>(shell.join(''), { treeAdapter: adapter });
  const medium: Medium = { ...size, scheme: 'light' };
  const { styles, definitions } = await cascade(document, parts, {
    medium,
    read: (sheet) => read(sheet, files),
    wanted: wantedIn([...shell, ...parts.map(({ text }) => text)]),
    pause,
  });
  const unread = unreadAmong(unloaded, medium);
  const isStandIn = parts.some(({ origin }) => origin !== 'theme');
  const isInWindow = parts.some(({ origin }) => origin === 'target');
  const all: Surveyed[] = [];
  /** With any of these, a stock colour is not the one that users see. */
  const absences = [...unread, ...(page.mismatch?.isWhole ? [page.mismatch] : [])];
  const doubts = new Set(absences);
  let darkScheme: Doubt[] = [];

  const sources = ({ variables }: Trace): Source[] =>
    variables.flatMap((offer) => {
      const { sheet, declaration } = offer;
      if (sheet.origin !== 'theme') return [];
      const isToken = !sheet.file || sheet.file !== page.stylesheet;
      return (isToken ? page.tokens.get(declaration.name)?.source : undefined) ?? placeOf(offer) ?? [];
    });

  const measure = (style: Computed, text: string | undefined, spot: string): void => {
    const [paint, { ground }] = [style.fill ?? style.ink, style];
    const ink = fade(paint.color, style.opacity);
    const grounds = [...ground.colors].sort((a, b) => contrastRatio(ink, a) - contrastRatio(ink, b));
    const ratio = contrastRatio(ink, grounds[0] ?? ink);
    const { origins, doubts: own } = joined(paint, ground, style.effects);
    const found = [
      ...own,
      ...(origins.some((origin) => origin !== 'theme') ? absences : []),
      ...(origins.includes('browser') ? darkScheme : []),
      ...(text !== undefined && ratio >= BY_SIZE.least && ratio < BY_SIZE.most ? style.sizeDoubts : []),
    ];
    if (found.length === 0 && isInWindow && ground.origins.includes('browser'))
      found.push(seeThrough(ground));
    for (const doubt of found) doubts.add(doubt);
    if (ink.alpha === 0 || found.some(({ isAside }) => !isAside)) return;
    all.push({
      origins,
      text,
      isLarge: text === undefined || isLargeText(style.size, style.weight),
      ratio,
      ink,
      grounds,
      inkSources: sources(paint),
      groundSources: sources(ground),
      inkLiteral: literalOf(paint),
      groundLiteral: literalOf(ground),
      fixedInk: paint.origins.includes('theme') ? undefined : stockInk(paint),
      spot,
    });
  };

  /** @returns Its style, unless it is not shown. */
  const visit = async (
    element: Element,
    outer: { style: Computed; values?: Values },
    selector: string,
    depth: number,
  ): Promise<Computed | undefined> => {
    await pause?.();
    const { attribs, children, name } = element;
    const isExempt =
      'disabled' in attribs || attribs['aria-disabled'] === 'true' || attribs['aria-hidden'] === 'true';
    if (isExempt || depth > DEEPEST) return undefined;
    const values = new Values(styles.get(element), { definitions, unread, isStandIn }, outer.values);
    if (depth === 0) darkScheme = darkSchemeOf(values);
    const style = compute(values, outer.style, size.width, definitions);
    if (!style) return undefined;
    const text = children
      .filter(isText)
      .map(({ data }) => data)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
    if (name === 'svg') {
      const isIcon = !children.some((child) => isTag(child) && (child.attribs.fill ?? child.attribs.stroke));
      if (isIcon) measure(style, undefined, selector);
      return style;
    }
    if (/[\p{L}\p{N}]/u.test(text)) measure(style, text, selector);
    let inner = style;
    for (const [index, child] of children.filter(isTag).entries()) {
      const place = child.name === 'body' ? 'body' : `${selector} > :nth-child(${index + 1})`;
      const shown = await visit(child, { style: inner, values }, place, depth + 1);
      if (shown && BACKDROP in child.attribs)
        inner = { ...style, ground: { ...shown.ground, ...joined(shown.ground, shown.effects) } };
    }
    return style;
  };
  for (const root of document.children.filter(isTag)) await visit(root, { style: CANVAS }, 'html', 0);
  const distinct = new Map(Array.from(doubts, (doubt) => [doubt.cause + doubt.written, doubt]));
  return { all, gaps: Array.from(distinct.values(), (doubt) => placeDoubt(doubt, page, files)) };
}

/** Undefined outside the theme's own stylesheets. */
function placeOf({ sheet: { file }, declaration: { name, scopes } }: Offer): Source | undefined {
  return file && isOwn(file.path)
    ? { file: file.path, pointer: variablePointer({ scope: scopeOf(scopes), name }) }
    : undefined;
}

function literalOf({ offer, variables }: Ink | Ground): Source | undefined {
  return offer && variables.length === 0 ? placeOf(offer) : undefined;
}

function stockInk({ variables: [variable] }: Trace): string {
  return variable
    ? `The text has its default colour, since the theme does not set ${variable.declaration.name} here.`
    : 'The text has its default colour.';
}
