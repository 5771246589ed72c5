// Which declaration wins on each element, with no browser: so the window and the command line agree.
import type { Document, Element } from 'domhandler';
import type { Pause } from '../scene/paint-in-steps';
import { quote } from '../wording';
import type { Medium } from './conditions';
import { declarationsOf, type Declaration, type Scopes, type Statement } from './parse';
import { Layer, ruleInside, type Rule } from './rules';
import { Matcher } from './selectors';
import type { Doubt, Sheet } from './sheet';

export interface Offer {
  declaration: Declaration;
  sheet: Sheet;
  rank: number;
  /** Why it may not apply. */
  doubt?: Doubt;
}

/** By property: the last offer that surely applies comes first, and then each that would beat it if it applied. */
export type Declared = Map<string, Offer[]>;

export interface Cascade {
  styles: Map<Element, Declared>;
  /** The declarations of each `@property` and `@keyframes`, by its name. */
  definitions: Map<string, Offer[]>;
}

const BROWSER: Sheet = {
  origin: 'browser',
  conditions: [],
  text: `
  head, script, style, template, noscript, option, [hidden], dialog:not([open]), details:not([open]) > :not(summary) { display: none }
  a[href] { color: #00e } mark { color: #000; background: #ff0 } button { color: #000; background: #efefef; font-size: 13.33px }
  h1, h2, h3, h4, b, strong, th { font-weight: 700 } h1 { font-size: 2em } h2 { font-size: 1.5em } h3 { font-size: 1.17em } small { font-size: 83% }`,
};

/** Each outweighs all below it, and all of them a specificity. */
const RANKS = { important: 4e15, inline: 2e15, author: 1e15, layer: 1e9 };
const STATEMENTS_IN_STEP = 100;

interface CascadeOptions {
  medium: Medium;
  read: (sheet: Sheet) => readonly Statement[];
  /** By a declaration's name, the properties that it sets. Any other is passed over. */
  wanted: ReadonlyMap<string, readonly string[]>;
  pause?: Pause;
}

export async function cascade(
  document: Document,
  sheets: readonly Sheet[],
  { medium, read, wanted, pause }: CascadeOptions,
): Promise<Cascade> {
  const top = new Layer();
  const parsed = [];
  for (const sheet of [BROWSER, ...sheets]) {
    await pause?.();
    const statements = read(sheet);
    await pause?.();
    parsed.push({ sheet, statements, ruleOf: rulesIn(sheet, statements, top, medium) });
  }
  top.number();

  const { styles, definitions }: Cascade = { styles: new Map(), definitions: new Map() };
  const offer = (element: Element, properties: readonly string[], made: Offer): void => {
    const declared = styles.get(element) ?? (new Map() as Declared);
    for (const property of properties) declared.set(property, withOffer(declared.get(property), made));
    styles.set(element, declared);
  };
  const matcher = new Matcher(document);
  for (const { sheet, statements, ruleOf } of parsed) {
    let done = 0;
    for (const declaration of statements) {
      if (done++ % STATEMENTS_IN_STEP === 0) await pause?.();
      const rule = ruleOf(declaration.scopes);
      if (declaration.kind !== 'declaration' || !rule) continue;
      if (rule.defines) {
        const made = { declaration, sheet, rank: 0 };
        if (!definitions.get(rule.defines.name)?.push(made)) definitions.set(rule.defines.name, [made]);
        continue;
      }
      const properties = wanted.get(declaration.name);
      if (!properties || !rule.selector) continue;
      const { elements, unknown } = matcher.match(rule.selector);
      const doubt = unknown === undefined ? rule.doubt : selectorDoubt(unknown, rule);
      const base =
        (sheet === BROWSER ? 0 : RANKS.author) +
        (declaration.isImportant
          ? RANKS.important + (top.order - rule.layer.order) * RANKS.layer
          : rule.layer.order * RANKS.layer);
      for (const [element, specificity] of elements)
        offer(element, properties, { declaration, sheet, rank: base + specificity, doubt });
    }
  }
  await pause?.();
  for (const element of matcher.find('[style]')) {
    const sheet: Sheet = { text: element.attribs.style ?? '', origin: 'theme', conditions: [] };
    for (const declaration of declarationsOf(sheet.text)) {
      const rank = RANKS.inline + (declaration.isImportant ? RANKS.important : 0);
      offer(element, wanted.get(declaration.name) ?? [], { declaration, sheet, rank });
    }
  }
  return { styles, definitions };
}

function selectorDoubt(written: string, { place }: Rule): Doubt {
  return { cause: `Only a browser can tell what ${quote(written)} selects`, written, ...place };
}

function withOffer(offers: Offer[] | undefined, made: Offer): Offer[] {
  const [first] = offers ?? [];
  if (!offers || !first) return [made];
  if (!first.doubt && made.rank < first.rank) return offers;
  if (!made.doubt) return [made, ...offers.filter(({ rank }) => rank > made.rank)];
  offers.push(made);
  return offers;
}

/** Also declares the sheet's layers. @returns The rule of a statement's scopes, unless that does not apply. */
function rulesIn(
  { file, conditions }: Sheet,
  statements: readonly Statement[],
  layer: Layer,
  medium: Medium,
): (scopes: Scopes) => Rule | undefined {
  const outermost = conditions.reduce<Rule | undefined>(
    (outer, condition) => outer && ruleInside(outer, condition, { file }, medium),
    { selector: '', layer },
  );
  const rules = new Map<Scopes, Rule | undefined>();
  const ruleOf = (scopes: Scopes): Rule | undefined => (scopes.length > 0 ? rules.get(scopes) : outermost);
  for (const statement of statements) {
    if (statement.kind === 'layers')
      for (const name of statement.names) ruleOf(statement.scopes)?.layer.at(name);
    if (statement.kind !== 'block') continue;
    const { scopes, prelude: range } = statement;
    const outer = ruleOf(statement.outer);
    rules.set(scopes, outer && ruleInside(outer, scopes.at(-1) ?? '', { file, range }, medium));
  }
  return ruleOf;
}
