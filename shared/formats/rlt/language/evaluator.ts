import { StudioError } from '../../../errors';
import { LIMITS } from '../../../limits';
import type { Setting } from '../project/declaration';
import type { Logotypes } from '../project/logotypes';
import { MissingPictures } from '../project/missing-pictures';
import { findConverter, isProbe } from './converters';
import { Memo } from './memo';
import { isPlainText, parseCall, parseTemplate, type Call, type Expression, type Part } from './template';
import {
  fieldName,
  isFields,
  isList,
  LONGEST_TEXT,
  toNumber,
  toText,
  type Fields,
  type Value,
} from './value';

/** Marks league data that has a logo, and says of which kind. No expression can name it, because of the dot. */
export const LOGO_CATEGORY = '.logo';
/** Marks roots whose texts were typed by the designer. Such a text is never read as a path or as syntax. */
export const TYPED = '.typed';
export const SAMPLE_PICTURE = 'sample:';

/** One turn of an itemstack or a table. */
export interface Loop {
  item: Value;
  index: number;
  column?: number;
  outer: Loop | undefined;
}

/** What an expression sees where it stands. */
export interface Bindings {
  /** By name in lower case. */
  variables: ReadonlyMap<string, Setting>;
  loop?: Loop;
}

export const LOOP_NAMES: Readonly<Record<string, (loop: Loop) => Value>> = {
  Item: ({ item }) => item,
  ItemIndex: ({ index }) => index,
  ColumnIndex: ({ column }) => column,
  ParentItem: ({ outer }) => outer?.item,
  ParentItemIndex: ({ outer }) => outer?.index,
};
const LOOP_READERS = new Map(Object.entries(LOOP_NAMES).map(([name, read]) => [name.toLowerCase(), read]));

export function isLoopName(name: string): boolean {
  return LOOP_READERS.has(name.toLowerCase());
}

/** Variables that quote each other can double at every level, even when they are empty. */
const MOST_STEPS = { inPicture: 50 * LIMITS.viewNodes, inVariable: 5 * LONGEST_TEXT };
/** Their values are the app's own words, and themes name variables after them. */
const ENUM_FIELD = /(Status|Type|TypeString|Tyres|Platform)$/i;
const PICTURE_FIELD = /^(\w*)LogotypePath$|^Livery(?:Variant(\d)|DefaultVariant)?Path$/;

/** What a computation read from its scope. */
export interface Dependencies {
  /** `Item` or another of the loop's names. */
  row: boolean;
  /** A style, a component or anything else that is looked up by level. */
  levels: boolean;
  /** By name in lower case, whether or not they exist. */
  variables: Set<string>;
}

/** Evaluates the expressions of one composition. */
export class Evaluator {
  /** With it every row of a table gets the very same settings, and so can share what follows from them. */
  readonly memo = new Memo();
  readonly missing = new MissingPictures();
  /** The variables being read, to catch one that names itself. */
  private readonly reading = new Set<object>();
  private dependencies: Dependencies | undefined;
  private steps = 0;
  /** The step at which the outermost of them was begun. */
  private readingSince = 0;
  /** Counts the typed texts that went into the values worked out so far. */
  private typedTexts = 0;
  private readonly typedSettings = new WeakSet<Setting>();

  constructor(
    readonly roots: Fields,
    private readonly strings: ReadonlyMap<string, Setting>,
    readonly logotypes: Logotypes,
  ) {}

  /** Runs work whose steps do not count against the composition's limit, such as counting ahead or inspecting. */
  uncounted<Result>(work: () => Result): Result {
    const { steps } = this;
    this.steps = 0;
    try {
      return work();
    } finally {
      this.steps = steps;
      // A refusal leaves its variables half read.
      this.reading.clear();
    }
  }

  /** Runs the work, and says what it read. @param work Must not call this again. */
  track<Result>(work: () => Result): { result: Result; dependencies: Dependencies } {
    const dependencies = (this.dependencies = { row: false, levels: false, variables: new Set<string>() });
    try {
      return { result: work(), dependencies };
    } finally {
      this.dependencies = undefined;
    }
  }

  noteLookup(): void {
    if (this.dependencies) this.dependencies.levels = true;
  }

  /** A text that is one expression gives that expression's own value. */
  evaluate(text: string, bindings: Bindings): Value {
    const { parts } = parseTemplate(text);
    const only = parts[0];
    const isWhole = parts.length === 1 && typeof only === 'object' && only.kind === 'expression';
    return isWhole ? this.expression(only, bindings) : this.join(parts, bindings);
  }

  /** A variable whose value is worked out by `make`. With a typed text in it, it is not evaluated again. */
  settled(make: () => Setting): Setting {
    const before = this.typedTexts;
    const setting = make();
    if (this.typedTexts > before) this.typedSettings.add(setting);
    return setting;
  }

  /** @param name In lower case. */
  variable(name: string, bindings: Bindings): Setting | undefined {
    this.dependencies?.variables.add(name);
    return bindings.variables.get(name);
  }

  /** A null along the way, or an unknown field, gives an empty value. */
  follow(start: Value, path: readonly string[], from = 0): Value {
    let value = start;
    for (let index = from; index < path.length && value !== undefined; index++) {
      value = this.field(value, path[index] ?? '');
    }
    const isText = typeof value === 'string' || (isFields(value) && 'Name' in value);
    if (isText && this.roots[TYPED] && !ENUM_FIELD.test(path.at(-1) ?? '')) this.typedTexts++;
    return value;
  }

  join(parts: readonly Part[], bindings: Bindings): string {
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else if (part.kind === 'expression') text += toText(this.expression(part, bindings));
      else {
        const key = this.join(part.parts, bindings);
        const translation = this.strings.get(key);
        text +=
          translation && !this.reading.has(translation) ? toText(this.read(translation, bindings)) : key;
      }
      if (text.length >= LONGEST_TEXT) return text.slice(0, LONGEST_TEXT);
    }
    return text;
  }

  private expression({ parts, call: fixed }: Expression, bindings: Bindings): Value {
    if (this.reading.size === 0) this.readingSince = this.steps;
    if (++this.steps > Math.min(MOST_STEPS.inPicture, this.readingSince + MOST_STEPS.inVariable)) {
      throw new StudioError(
        'limit/expressions',
        'Its expressions take too many steps. Look for variables that repeat each other.',
      );
    }
    const before = this.typedTexts;
    const start = fixed ? '' : this.join(parts.slice(0, 1), bindings);
    if (this.typedTexts > before) return this.afterTyped(start, parts.slice(1), bindings, before);
    const call = fixed ?? parseCall(start + this.join(parts.slice(1), bindings));
    let value = this.head(call, bindings);
    // In a chain of converters, the inner result is the outer one's input even when it names nothing.
    if (value === undefined && isChained(parts) && call.converter && !isProbe(call)) value = call.head;
    const converter = call.converter === undefined ? undefined : findConverter(call.converter);
    return converter ? converter.convert(value, call) : value;
  }

  /** An expression that starts with a typed text converts that text, or reads the variable that is named after it. */
  private afterTyped(text: string, rest: readonly Part[], bindings: Bindings, before: number): Value {
    const call = parseCall(`_${this.join(rest, bindings)}`);
    const converter = call.converter === undefined ? undefined : findConverter(call.converter);
    if (converter && call.head === '_' && !isProbe(call)) return converter.convert(text, call);
    this.typedTexts = before;
    const name = (text + call.head.slice(1)).trim();
    const variable = this.variable(name.toLowerCase(), bindings);
    const value = variable ? this.read(variable, bindings) : toNumber(name);
    return converter ? converter.convert(value, call) : value;
  }

  private head({ head, path, name }: Call, bindings: Bindings): Value {
    const { loop } = bindings;
    const readLoop = LOOP_READERS.get(name);
    if (readLoop) {
      if (this.dependencies) this.dependencies.row = true;
      const value = loop && this.follow(readLoop(loop), path, 1);
      // Rows have no such field, yet real themes stripe their tables with it.
      return value === undefined && head.toLowerCase() === 'item.index' ? loop?.index : value;
    }
    const variable = this.variable(path.length === 1 ? name : head.toLowerCase(), bindings);
    if (variable) return this.read(variable, bindings);
    return toNumber(head) ?? this.follow(this.roots, path);
  }

  private read(setting: Setting, bindings: Bindings): Value {
    const { value } = setting;
    if (this.typedSettings.has(setting)) {
      this.typedTexts++;
      return value;
    }
    if (typeof value !== 'string' || isPlainText(value)) return value;
    if (this.reading.has(setting) || this.reading.size >= LIMITS.nesting) return undefined;
    this.reading.add(setting);
    const result = this.evaluate(value, bindings);
    this.reading.delete(setting);
    return result;
  }

  private field(owner: Value, name: string): Value {
    if (isList(owner)) return name.toLowerCase() === 'count' ? owner.length : undefined;
    const key = isFields(owner) ? fieldName(owner, name) : undefined;
    if (key === undefined || !isFields(owner)) return undefined;
    const value = owner[key];
    if (typeof value !== 'string' || (value !== '' && !value.startsWith(SAMPLE_PICTURE))) return value;
    const category = owner[LOGO_CATEGORY];
    const match = typeof category === 'string' ? PICTURE_FIELD.exec(key) : null;
    if (!match) return value;

    const names = [toText(owner.UniqueId), toText(owner.Name)].filter(Boolean);
    const request = { category: toText(category), names, fallback: toText(value) };
    return match[1] === undefined
      ? this.logotypes.livery({ ...request, variant: match[2] ?? '' })
      : this.logotypes.logo({ ...request, variant: match[1].toLowerCase() });
  }
}

function isChained([first, second]: readonly Part[]): boolean {
  return typeof first === 'object' && typeof second === 'string' && second.trimStart().startsWith(',');
}
