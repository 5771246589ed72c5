const NOTHING = {};

/** Results by a function and its two inputs, for as long as both inputs are in use. */
export class Memo {
  private readonly results = new WeakMap<object, WeakMap<object, WeakMap<object, unknown>>>();

  /** @param compute The same function each time. */
  of<First extends object, Second extends object | undefined, Result extends object>(
    compute: (first: First, second: Second) => Result,
    first: First,
    second: Second,
  ): Result {
    const byFirst = inner(inner(this.results, compute), second ?? NOTHING);
    let result = byFirst.get(first) as Result | undefined;
    if (!result) byFirst.set(first, (result = compute(first, second)));
    return result;
  }
}

function inner<Value>(outer: WeakMap<object, WeakMap<object, Value>>, key: object): WeakMap<object, Value> {
  let map = outer.get(key);
  if (!map) outer.set(key, (map = new WeakMap<object, Value>()));
  return map;
}

const REMEMBERED = 20_000;

/** For what a text means wherever it stands. Every edit asks about the same few texts again. */
export function remembering<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= REMEMBERED) results.clear();
      results.set(text, (result = read(text)));
    }
    return result;
  };
}
