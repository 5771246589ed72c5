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

  /** Whether the text is nothing but a placeholder that no argument fills. */
  leavesOut(text: string): boolean {
    const name = /^<([^<>{}]+)>$/.exec(text.trim())?.[1];
    return name !== undefined && isName(name) && !this.values.has(name.toLowerCase());
  }

  private textFor(placeholder: string, head?: string, rest = '', name = ''): string {
    const given = this.values.get((head ?? name).trim().toLowerCase());
    if (head === undefined) return given ?? (isName(name) ? '' : placeholder);
    if (given === undefined) return isDataName(head) ? `{${head}${this.fill(rest)}}` : '';
    return `{${given.replace(/^\{(.*)\}$/s, '$1')}${this.fill(rest)}}`;
  }
}

/** With no argument of its name, `<{Item.Field}>` reads the data as `{Item.Field}` does. Real themes rely on it. */
export function isDataName(name: string): boolean {
  return /^((parent)?item(index)?|season|session|events?|standings|lineups|statistics|penalty|penalties|driverinfo|layoutinfo)$/i.test(
    name.trim(),
  );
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
