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
  definitions: readonly string[];
}

/** In place of a result that differs from row to row, and so is not worth watching again. */
const BY_ROW = Symbol('by row');

/** The results for one set of settings under one set of arguments. */
export class Constants {
  private readonly known = new Map<unknown, Constant | typeof BY_ROW>();

  get<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const known = this.known.get(read);
    if (known === BY_ROW) return read(properties);
    if (!known || !stillHolds(known, properties)) return this.find(read, properties);
    for (const place of known.definitions) properties.evaluator.noteDefinition(place);
    return known.result as Result;
  }

  private find<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const { evaluator, scope } = properties;
    const { result, used } = evaluator.watch(() => read(properties));
    if (used.row) {
      this.known.set(read, BY_ROW);
      return result;
    }
    const readings = Array.from(used.variables, (name) => {
      const variable = scope.variables.get(name);
      return { name, variable, value: variable?.value };
    });
    const levels = used.levels ? scope.levels : undefined;
    this.known.set(read, { result, readings, levels, definitions: used.definitions });
    return result;
  }
}

function stillHolds({ readings, levels }: Constant, properties: Properties): boolean {
  if (levels && levels !== properties.levels) return false;
  for (const { name, variable, value } of readings)
    if (properties.variable(name) !== variable || variable?.value !== value) return false;
  return true;
}
