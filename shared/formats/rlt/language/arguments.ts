/** `<name>`, or `<{name.Rest, Converter=...}>`, whose name ends at the first dot, comma or brace. */
const PLACEHOLDERS = /(?<!\/\/)<(?:\{\s*([^.,{}<>]+)((?:(?!\}>)[^<]|<[^{<>]*>)*)\}|([^<>{}]+))>/g;
/** Arguments that quote each other can double at every level. */
const LONGEST_TEXT = 100_000;

/** What a block passes to a component. It is text, put in before any expression is evaluated. */
export class Arguments {
  private readonly results = new Map<string, string>();

  /** @param values By name in lower case. */
  constructor(readonly values: ReadonlyMap<string, string>) {}

  /** A placeholder without an argument becomes empty. */
  fill(text: string): string {
    if (!text.includes('<')) return text;
    let result = this.results.get(text);
    if (result === undefined) {
      result = text.replace(PLACEHOLDERS, (whole, head?: string, rest?: string, name?: string) => {
        const given = this.values.get((head ?? name ?? '').trim().toLowerCase());
        if (head === undefined) return given ?? (isName(name ?? '') ? '' : whole);
        return given === undefined ? '' : `{${given.replace(/^\{(.*)\}$/s, '$1')}${this.fill(rest ?? '')}}`;
      });
      this.results.set(text, (result = result.slice(0, LONGEST_TEXT)));
    }
    return result;
  }
}

/** Text such as `<no category>` is no placeholder. */
function isName(text: string): boolean {
  return /^[\p{L}\d_-]+$/u.test(text);
}

export function placeholdersIn(text: string): string[] {
  if (!text.includes('<')) return [];
  return [...text.matchAll(PLACEHOLDERS)].flatMap(([, head, rest = '', name = '']) =>
    head === undefined ? [name].filter(isName) : [head.trim(), ...placeholdersIn(rest)],
  );
}
