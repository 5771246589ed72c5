import type { Rgba } from '../../../color/rgba';
import type { Source } from '../../../document/pointer';
import type { Ink } from '../../../scene/scene';
import type { Arguments } from '../language/arguments';
import { parseColor } from '../language/color';
import type { Bindings, Evaluator } from '../language/evaluator';
import { isTrue, toNumber, toText, type Value } from '../language/value';
import type { Setting } from '../project/declaration';
import type { Level } from '../project/project';
import type { Resolved } from './resolver';

/** Where a block stands among its ancestors, and all that it inherits from them. */
export interface Scope extends Bindings {
  /** Nearest first. */
  levels: readonly Level[];
  /** Absent outside a component. */
  args: Arguments | undefined;
  /** The component block that it lies in, and how many of those there are on the way here. */
  within: Resolved | undefined;
  depth: number;
  /** In a table's header: what every text block says. */
  header: Applied | undefined;
}

export function layerScope(levels: Scope['levels'], variables: Scope['variables']): Scope {
  return {
    variables,
    loop: undefined,
    levels,
    args: undefined,
    within: undefined,
    depth: 0,
    header: undefined,
  };
}

/** Written out, since a spread here costs a tenth of a table's time. */
export function derived(
  { variables, levels, args, within, depth, header }: Scope,
  loop: Scope['loop'],
): Scope {
  return { variables, loop, levels, args, within, depth, header };
}

/** A setting in force on a block. Without `via`, it is the block's own. */
export interface Applied extends Setting {
  via?: 'style' | 'caller' | 'trigger';
  /** For one written outside the block's component: the arguments in force where it was written. */
  outer?: { args: Arguments | undefined };
}

export type AppliedSettings = ReadonlyMap<string, Applied>;

/** The results that hold for all rows, for one set of settings in one kind of place. */
interface Constants {
  scope: Scope;
  results: Map<unknown, unknown>;
  /** Of the variables that the results were worked out from. */
  revision: number;
}

const placeFor = (): { constants?: Constants } => ({});

const VARIABLE = /^[^{}]*\{([^{}.,]+)\}[^{}]*$/;
const MOST_HOPS = 8;
const colors = new Map<string, Rgba | undefined>();

/** A block's settings, evaluated on demand. Keys are in lower case. */
export class Properties {
  private constants: Constants | undefined = undefined;

  constructor(
    readonly settings: AppliedSettings,
    readonly scope: Scope,
    readonly evaluator: Evaluator,
  ) {}

  /**
   * Calls `read`, or gives what it gave for another row. A result is shared only when it read nothing of the row.
   * @param read The same function each time, and one that reads nothing but these properties.
   */
  constant<Result>(read: (properties: Properties) => Result): Result {
    const constants = (this.constants ??= this.findConstants());
    const { results } = constants;
    const { revision } = this.evaluator.variables;
    if (constants.revision !== revision) results.clear();
    constants.revision = revision;
    const known = results.get(read);
    if (known !== undefined || results.has(read)) return known as Result;
    const before = this.evaluator.rowReads;
    const result = read(this);
    if (this.evaluator.rowReads === before) results.set(read, result);
    return result;
  }

  /** The first of these keys that is set, or else the last. A block's own key beats the one in its options. */
  first(key: string, fallback: string): string {
    return this.settings.has(key) ? key : fallback;
  }

  /** With the component's arguments put in, and nothing evaluated. */
  written({ value, outer }: Applied): Value {
    const { args } = outer ?? this.scope;
    return typeof value === 'string' && args ? args.fill(value) : value;
  }

  valueOf(setting: Applied | undefined): Value {
    const written = setting && this.written(setting);
    return typeof written === 'string' ? this.evaluator.evaluate(written, this.scope) : written;
  }

  value(key: string): Value {
    return this.valueOf(this.settings.get(key));
  }

  variable(name: string): Setting | undefined {
    return this.evaluator.variable(name, this.scope);
  }

  /** Empty text counts as unset. */
  text(key: string): string | undefined {
    const setting = this.settings.get(key);
    const text = setting && toText(this.valueOf(setting));
    return text === '' ? undefined : text;
  }

  number(key: string): number | undefined {
    const setting = this.settings.get(key);
    return setting && toNumber(this.valueOf(setting));
  }

  flag(key: string, byDefault = false): boolean {
    const setting = this.settings.get(key);
    return setting && setting.value !== null ? isTrue(this.valueOf(setting)) : byDefault;
  }

  choice<Option extends string>(key: string, options: readonly Option[]): Option | undefined {
    const text = this.text(key)?.trim().toLowerCase();
    return text === undefined ? undefined : options.find((option) => option.toLowerCase() === text);
  }

  /** From 0 to 1, for a key that holds a percentage. */
  share(key: string): number {
    return Math.max(0, Math.min(1, (this.number(key) ?? 100) / 100));
  }

  ink(key: string): Ink | undefined {
    return this.inkOf(this.settings.get(key));
  }

  inkOf(setting: Applied | undefined): Ink | undefined {
    if (!setting) return undefined;
    const text = toText(this.valueOf(setting));
    if (colors.size > 10_000) colors.clear();
    if (!colors.has(text)) colors.set(text, parseColor(text));
    const color = colors.get(text);
    return color && { color, source: this.rootSource(setting) };
  }

  /** The variables that a setting goes through, when it is no more than a name for one. */
  variablesBehind(setting: Applied): Setting[] {
    const trail: Setting[] = [];
    for (let text = this.written(setting); typeof text === 'string' && trail.length < MOST_HOPS;) {
      const variable = this.variable(VARIABLE.exec(text)?.[1]?.trim().toLowerCase() ?? '');
      if (!variable) break;
      trail.push(variable);
      text = variable.value;
    }
    return trail;
  }

  private findConstants(): Constants {
    const { evaluator, settings, scope } = this;
    const place = evaluator.memo.of(placeFor, settings, scope.args);
    const isSame =
      place.constants?.scope.variables === scope.variables && place.constants.scope.levels === scope.levels;
    return place.constants && isSame
      ? place.constants
      : (place.constants = { scope, results: new Map(), revision: 0 });
  }

  private rootSource(setting: Applied): Source {
    return (this.variablesBehind(setting).at(-1) ?? setting).source;
  }
}
