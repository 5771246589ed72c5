// Most of what a block says comes to the same on every row of a table, and so is worked out once.
import type { Setting } from '../project/declaration';
import type { Properties, Scope } from './properties';

/** A result, and all that went into it besides the settings. */
interface Entry {
  result: unknown;
  /** The names of the variables that were read, and the scope's variables at the time. */
  names: readonly string[];
  variables: ReadonlyMap<string, Setting>;
  /** Present if something was looked up in them. */
  levels: Scope['levels'] | undefined;
}

/** In place of a result that differs from row to row, and so is not worth tracking again. */
const BY_ROW = Symbol('by row');

/** The results for one set of settings under one set of arguments, within one composition. */
export class PropertyCache {
  private readonly entries = new Map<unknown, Entry | typeof BY_ROW>();

  get<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const entry = this.entries.get(read);
    if (entry === BY_ROW) return read(properties);
    return entry && isValidIn(entry, properties.scope)
      ? (entry.result as Result)
      : this.compute(read, properties);
  }

  private compute<Result>(read: (properties: Properties) => Result, properties: Properties): Result {
    const { variables, levels } = properties.scope;
    const { result, dependencies } = properties.evaluator.track(() => read(properties));
    const names = [...dependencies.variables];
    const entry = { result, names, variables, levels: dependencies.levels ? levels : undefined };
    this.entries.set(read, dependencies.row ? BY_ROW : entry);
    return result;
  }
}

function isValidIn({ names, variables, levels }: Entry, scope: Scope): boolean {
  if (levels && levels !== scope.levels) return false;
  return (
    variables === scope.variables || names.every((name) => variables.get(name) === scope.variables.get(name))
  );
}
