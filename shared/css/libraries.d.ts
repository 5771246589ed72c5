/** The class behind postcss-safe-parser, which ships no types. */
declare module 'postcss-safe-parser/lib/safe-parser.js' {
  import type { Input, Root } from 'postcss';

  export default class SafeParser {
    readonly root: Root;
    constructor(input: Input);
    parse(): void;
    precheckMissedSemicolon(): void;
  }
}

/** Its own types are missing from its package's exports. */
declare module '@bramus/specificity' {
  export default class Specificity {
    /** One for each selector of the list. Throws when the list does not parse. */
    static calculate(selectors: string): Specificity[];
    toArray(): [ids: number, classes: number, types: number];
  }
}
