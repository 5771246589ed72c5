import { LONGEST_TEXT } from './value';

/** `<name>`, or `<{name.Rest, Converter=...}>`, whose name ends at the first dot, comma or brace. */
const PLACEHOLDERS = /(?<!\/\/)<(?:\{\s*([^.,{}<>]+)((?:(?!\}>)[^<]|<[^{<>]*>)*)\}|([^<>{}]+))>/g;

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
      let length = 0;
      result = text.replace(PLACEHOLDERS, (whole, head?: string, rest?: string, name?: string) => {
        const part = length > LONGEST_TEXT ? '' : this.textFor(whole, head, rest, name);
        length += part.length;
        return part;
      });
      this.results.set(text, (result = result.slice(0, LONGEST_TEXT)));
    }
    return result;
  }

  private textFor(placeholder: string, head?: string, rest = '', name = ''): string {
    const given = this.values.get((head ?? name).trim().toLowerCase());
    if (head === undefined) return given ?? (isName(name) ? '' : placeholder);
    return given === undefined ? '' : `{${given.replace(/^\{(.*)\}$/s, '$1')}${this.fill(rest)}}`;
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
