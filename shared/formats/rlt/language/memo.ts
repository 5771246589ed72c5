/** Results by a function and its two inputs, which are compared by identity. It lives for one composition. */
export class Memo {
  private readonly results = new Map<unknown, Map<unknown, Map<unknown, unknown>>>();

  /** @param compute The same function each time. */
  of<First extends object, Second extends object | undefined, Result extends object>(
    compute: (first: First, second: Second) => Result,
    first: First,
    second: Second,
  ): Result {
    const byFirst = inner(inner(this.results, compute), second);
    let result = byFirst.get(first) as Result | undefined;
    if (!result) byFirst.set(first, (result = compute(first, second)));
    return result;
  }
}

function inner<Value>(outer: Map<unknown, Map<unknown, Value>>, key: unknown): Map<unknown, Value> {
  let map = outer.get(key);
  if (!map) outer.set(key, (map = new Map<unknown, Value>()));
  return map;
}

const MOST_TEXTS = 20_000;

/** Caches a pure function of a text, such as a parser. A theme repeats the same few texts thousands of times. */
export function memoize<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_TEXTS) results.clear();
      results.set(text, (result = read(text)));
    }
    return result;
  };
}
