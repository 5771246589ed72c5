// What the studio needs to know of a stylesheet, with positions.
import { endOf, type TextRange } from '../document/text';
import { statementsOf, type Scopes, type Statement } from './parse';
import { reparsed, type Parsed } from './reparse';
import { referencesIn } from './tokens';

export interface Variable {
  name: string;
  /** The selectors and conditions around it, outermost first. */
  scope: string;
  /** Without `!important`. */
  value: TextRange;
  whole: TextRange;
}

export interface Address {
  url: string;
  scope: string;
  /** A whole `url(…)`, or the string of an import or an image set. */
  range: TextRange;
  /** The whole rule, and what follows the address in it. A browser ignores a late one, which comes after a rule. */
  import?: { range: TextRange; conditions: string; isLate: boolean };
}

export interface Stylesheet {
  variables: Variable[];
  /** Each `var(--name)`. */
  uses: { name: string; range: TextRange }[];
  addresses: Address[];
  /** Where each scope's last block opens, just inside its brace. */
  blocks: Map<string, number>;
}

const LONGEST_SELECTOR = 200;

export function scopeOf(scopes: Scopes): string {
  return scopes.map((each) => each.slice(0, LONGEST_SELECTOR)).join(' ');
}

export function scanCss(css: string, statements: readonly Statement[] = statementsOf(css)): Stylesheet {
  const sheet: Stylesheet = { variables: [], uses: [], addresses: [], blocks: new Map() };
  let [scopes, scope, isLate]: [Scopes, string, boolean] = [[], '', false];
  for (const statement of statements) {
    if (statement.scopes !== scopes) [scopes, scope] = [statement.scopes, scopeOf(statement.scopes)];
    if (statement.kind === 'block') {
      sheet.blocks.set(scope, statement.offset);
      // A browser drops what only looks like a rule, such as a `//META{…}` line.
      isLate ||= !scope.includes('//');
    } else if (statement.kind === 'import') {
      const [address] = referencesIn(css, statement.range, true);
      if (address?.kind !== 'address') continue;
      const { target: url, range } = address;
      const conditions = css.slice(endOf(range), endOf(statement.range)).trim();
      sheet.addresses.push({ url, scope, range, import: { range: statement.whole, conditions, isLate } });
    } else if (statement.kind === 'declaration') {
      const { name, range: value, whole } = statement;
      if (name.startsWith('--')) sheet.variables.push({ name, scope, value, whole });
      if (!statement.value.includes('(')) continue;
      for (const { kind, target, range } of referencesIn(css, value)) {
        if (kind === 'variable') sheet.uses.push({ name: target, range });
        else sheet.addresses.push({ url: target, scope, range });
      }
    }
  }
  return sheet;
}

/** Spares the parse where there can be none, as in a long list of tokens. */
export function addressesIn(file: { text: string }): Address[] {
  return /url\(|@import|image-set\(|\\/i.test(file.text) ? cssOf(file).addresses : [];
}

/** A file's own parse, or until it has one, that of an earlier text of it. */
const parses = new WeakMap<object, Parsed>();

/** Lets an edited file start from the parse of the file that it was. */
export function inheritParse(file: { text: string }, earlier: { text: string }): void {
  const parse = parses.get(earlier);
  if (parse && !parses.has(file)) parses.set(file, parse);
}

/** Parses once for the scan and the audit. */
export function statementsIn(file: { text: string }): readonly Statement[] {
  const [{ text }, known] = [file, parses.get(file)];
  if (known?.text === text) return known.statements;
  const statements = (known && reparsed(known, text)) ?? statementsOf(text);
  parses.set(file, { text, statements });
  return statements;
}

const sheets = new WeakMap<object, Stylesheet>();

/** Scans once for the preview, the controls and the checks. */
export function cssOf(file: { text: string }): Stylesheet {
  const sheet = sheets.get(file) ?? scanCss(file.text, statementsIn(file));
  sheets.set(file, sheet);
  return sheet;
}

export function textIn(text: string, { offset, length }: TextRange): string {
  return text.slice(offset, offset + length);
}

/** It is resolved against the page or the stylesheet, having no scheme or host of its own. */
export function isRelative(url: string): boolean {
  return !/^\s*([a-z][a-z\d+.-]*:|[/\\]{2}|#|$)/i.test(url);
}
