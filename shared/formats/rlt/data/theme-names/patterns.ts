// How a theme's expressions build names from league data, such as plates/plate_‹team›.png.
import { Arguments, placeholdersIn } from '../../language/arguments';
import { parseCall, parseTemplate, type Part } from '../../language/template';
import {
  ANY_TEXT,
  fieldOf,
  hasField,
  inOtherCase,
  LONGEST_NAME,
  markFor,
  MARKS,
  type NameField,
} from './fields';
import { stemOf, type Phrases } from './phrases';

export interface Patterns {
  /** Those without a name in them too, since their files are no team's. */
  pictures: Set<string>;
  variables: Set<string>;
  keys: Set<string>;
  comparisons: [field: NameField, text: string][];
}

const MOST_VALUES = 64;
const MOST_DEPTH = 8;
/** Texts expanded for one theme. Real ones need a few thousand. */
const MOST_STEPS = 50_000;

/**
 * No block is walked: an argument counts with every value that any caller gives it.
 * @param inForce Gives a variable's value under the present options.
 */
export function patternsOf(
  files: readonly Phrases[],
  inForce: (name: string) => string | undefined,
): Patterns {
  const expander = new Expander(files, inForce);
  for (const { paths, lookups } of files) {
    for (const text of lookups) expander.expand(text);
    for (const text of paths)
      for (const path of expander.expand(text)) expander.found.pictures.add(stemOf(path));
  }
  return expander.found;
}

class Expander {
  readonly found: Patterns = { pictures: new Set(), variables: new Set(), keys: new Set(), comparisons: [] };
  private readonly args: Map<string, Set<string>>;
  private readonly variables: Map<string, Set<string>>;
  private readonly results = new Map<string, readonly string[]>();

  constructor(
    files: readonly Phrases[],
    private readonly inForce: (name: string) => string | undefined,
  ) {
    this.args = grouped(files.flatMap(({ args }) => args));
    this.variables = grouped(files.flatMap(({ variables }) => variables));
  }

  /** Each text that this one can come to, with a mark wherever data goes in. */
  expand(text: string, depth = 0): readonly string[] {
    const known = this.results.get(text);
    if (known) return known;
    if (depth > MOST_DEPTH || text.length > 2 * LONGEST_NAME || this.results.size > MOST_STEPS)
      return [ANY_TEXT];
    // A text that leads back to itself adds nothing.
    this.results.set(text, []);
    const result =
      placeholdersIn(text).length > 0
        ? distinct(this.filled(text).flatMap((each) => this.expand(each, depth + 1)))
        : this.join(parseTemplate(text).parts, depth);
    this.results.set(text, result);
    return result;
  }

  private filled(text: string): string[] {
    const names = [...new Set(placeholdersIn(text).map((name) => name.toLowerCase()))];
    const choices = names.map((name) =>
      [...(this.args.get(name) ?? [ANY_TEXT])].map((value) => [name, value] as const),
    );
    return product(choices).map((values) => new Arguments(new Map(values)).fill(text));
  }

  private join(parts: readonly Part[], depth: number): string[] {
    return product(parts.map((part) => this.part(part, depth))).map((runs) =>
      runs.join('').slice(0, LONGEST_NAME),
    );
  }

  private part(part: Part, depth: number): readonly string[] {
    if (typeof part === 'string') return [part];
    const inner = this.join(part.parts, depth);
    if (part.kind === 'expression') return distinct(inner.flatMap((text) => this.call(text, depth)));
    for (const key of inner) if (hasField(key)) this.found.keys.add(key);
    // A key without a translation stands for itself.
    return inner;
  }

  private call(text: string, depth: number): readonly string[] {
    const { head, converter = '', parameter = '' } = parseCall(text);
    // In a chain of converters, a lone mark is the inner result and no variable's name.
    const isChained = converter !== '' && !/^emptyobject/i.test(converter) && fieldOf(head) !== undefined;
    const values = isChained ? [head] : this.head(head, depth);
    switch (converter.toLowerCase().replace(/(?<=upper|lower)string$/, '')) {
      case '':
        return values;
      case 'stringtoupper':
      case 'stringtolower':
        return values.map(inOtherCase);
      case 'stringadd':
        return values.map((value) => value + parameter);
      case 'stringformat':
        return values.map((value) => value.split('SUB').join(parameter));
      case 'stringformatreverse':
        return values.map((value) => parameter.split('SUB').join(value));
      case 'stringequals':
      case 'stringnotequals':
      case 'enumequals':
        for (const value of values) this.compare(value, parameter);
        return [ANY_TEXT];
      default:
        return [ANY_TEXT];
    }
  }

  private compare(first: string, second: string): void {
    const field = fieldOf(first) ?? fieldOf(second);
    const text = fieldOf(first) ? second : first;
    if (field && !MARKS.test(text)) this.found.comparisons.push([field, text.trim()]);
  }

  private head(head: string, depth: number): readonly string[] {
    if (hasField(head)) {
      this.found.variables.add(head);
      return [ANY_TEXT];
    }
    const name = head.toLowerCase();
    const variable = this.inForce(name);
    const written = variable === undefined ? this.variables.get(name) : [variable];
    return written ? [...written].flatMap((value) => this.expand(value, depth + 1)) : [markFor(head)];
  }
}

function grouped(pairs: readonly (readonly [string, string])[]): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const [name, value] of pairs) groups.set(name, (groups.get(name) ?? new Set<string>()).add(value));
  return groups;
}

/** Past the limit, those with a name in them are the ones kept. */
function distinct(texts: readonly string[]): string[] {
  const all = [...new Set(texts)];
  if (all.length <= MOST_VALUES) return all;
  return [...all.filter(hasField), ...all.filter((text) => !hasField(text))].slice(0, MOST_VALUES);
}

/** The first ways to take one of each. */
function product<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  return choices
    .reduce<Item[][]>(
      (starts, ends) =>
        starts
          .slice(0, MOST_VALUES)
          .flatMap((start) => ends.slice(0, 4 * MOST_VALUES).map((end) => [...start, end])),
      [[]],
    )
    .slice(0, 4 * MOST_VALUES);
}
