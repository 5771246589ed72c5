/** Results by a function and its two inputs, for one picture. A WeakMap would keep the whole tree from being collected young. */
export class Memo {
  private readonly results = new Map<unknown, Map<unknown, Map<unknown, unknown>>>();

  /** @param compute The same function each time. */
  of<First, Second, Result>(
    compute: (first: First, second: Second) => Result,
    first: First,
    second: Second,
  ): Result {
    const bySecond = inner(inner(this.results, compute), first);
    if (!bySecond.has(second)) bySecond.set(second, compute(first, second));
    return bySecond.get(second) as Result;
  }
}

function inner<Value>(outer: Map<unknown, Map<unknown, Value>>, key: unknown): Map<unknown, Value> {
  let map = outer.get(key);
  if (!map) outer.set(key, (map = new Map<unknown, Value>()));
  return map;
}
