import type { Source } from '../../../document/pointer';
import type { Ink } from '../../../scene/scene';
import type { Arguments } from '../language/arguments';
import { parseColor } from '../language/color';
import type { Bindings, Evaluator } from '../language/evaluator';
import { memoize } from '../language/memo';
import { isTrue, toNumber, toText, type Value } from '../language/value';
import type { Setting } from '../project/declaration';
import { findDefinition } from '../project/lookup';
import type { DefinitionKind } from '../project/place';
import type { Definition, Level } from '../project/project';
import { PropertyCache } from './property-cache';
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

const newCache = (): PropertyCache => new PropertyCache();

const VARIABLE = /^[^{}]*\{([^{}.,]+)\}[^{}]*$/;
const MOST_HOPS = 8;
const colorIn = memoize(parseColor);

/** A block's settings, evaluated on demand. Keys are in lower case. */
export class Properties {
  private cache: PropertyCache | undefined = undefined;

  constructor(
    readonly settings: AppliedSettings,
    readonly scope: Scope,
    readonly evaluator: Evaluator,
  ) {}

  /** For looking things up. A cached result that read them is valid only for the same levels. */
  get levels(): Scope['levels'] {
    this.evaluator.noteLookup();
    return this.scope.levels;
  }

  definition(kind: DefinitionKind, reference: string, levels = this.levels): Definition | undefined {
    return findDefinition(levels, kind, reference);
  }

  /**
   * Calls `read`, or gives what it gave for another row, if all that it read is the same.
   * @param read The same function each time. It reads nothing but these properties, and does not call `cached` itself.
   */
  cached<Result>(read: (properties: Properties) => Result): Result {
    this.cache ??= this.evaluator.memo.of(newCache, this.settings, this.scope.args);
    return this.cache.get(read, this);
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
    const color = colorIn(toText(this.valueOf(setting)));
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

  private rootSource(setting: Applied): Source {
    return (this.variablesBehind(setting).at(-1) ?? setting).source;
  }
}
