// Most of what a block says comes to the same on every row, and after most edits.
import type { JsonValue } from '../../../document/json-value';
import type { Setting } from '../project/declaration';
import type { Properties, Scope } from './properties';

/** A variable as it was found. One that stays the same object may still change its value. */
interface Reading {
  name: string;
  variable: Setting | undefined;
  value: JsonValue | undefined;
}

/** A result, and all that went into it besides the settings. */
interface Constant {
  result: unknown;
  readings: readonly Reading[];
  /** Present if a definition was looked up in them. */
  levels: Scope['levels'] | undefined;
}

/** The results for one set of settings under one set of arguments. */
export class Constants {
  private readonly known = new Map<unknown, Constant>();

  get<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const known = this.known.get(read);
    return known && stillHolds(known, properties) ? (known.result as Result) : this.find(read, properties);
  }

  private find<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const { evaluator, scope } = properties;
    const { result, used } = evaluator.watch(() => read(properties));
    if (used.row) return result;
    const readings = Array.from(used.variables, (name) => {
      const variable = scope.variables.get(name);
      return { name, variable, value: variable?.value };
    });
    this.known.set(read, { result, readings, levels: used.levels ? scope.levels : undefined });
    return result;
  }
}

function stillHolds({ readings, levels }: Constant, properties: Properties): boolean {
  if (levels && levels !== properties.levels) return false;
  return readings.length === 0 || allHold(readings, properties);
}

function allHold(readings: readonly Reading[], properties: Properties): boolean {
  return readings.every(
    ({ name, variable, value }) => properties.variable(name) === variable && variable?.value === value,
  );
}
