import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { directiveWords, TemplateError, type TemplateFile, type Word } from './lexer';

export interface Step {
  key: Expression;
  args: readonly Expression[];
}

export type Expression =
  | { kind: 'literal'; value: string }
  | { kind: 'path'; steps: readonly Step[] }
  | { kind: 'list'; items: readonly Expression[] }
  | { kind: 'map'; pairs: readonly (readonly [Expression, Expression])[] }
  /** With one operand `!`, with three `?`, and with any number `_`. */
  | { kind: 'operation'; operator: string; operands: readonly Expression[] };

/** From the loosest to the tightest. */
const OPERATORS = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-', '_'],
  ['*', '/', '%', 'div'],
];
const SPELLINGS = new Map(
  Object.entries({ or: '||', and: '&&', not: '!', mod: '%', div: 'div' }).flatMap(([word, sign]) => [
    [word, sign],
    [word.toUpperCase(), sign],
  ]),
);
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

/** Reads words in turn, and the expressions among them. */
export class ExpressionReader {
  private position = 0;
  private depth = 0;

  constructor(
    protected readonly file: TemplateFile,
    private readonly words: readonly Word[],
  ) {}

  protected peek(ahead = 0): Word | undefined {
    return this.words[this.position + ahead];
  }

  protected next(): Word | undefined {
    return this.words[this.position++];
  }

  protected get offset(): number {
    return (this.peek() ?? this.words.at(-1))?.offset ?? 0;
  }

  /** A sign or a keyword, never a string that reads like one. */
  protected sees(wanted: readonly string[], ahead = 0): string | undefined {
    const { kind, value = '' } = this.peek(ahead) ?? {};
    const sign = kind === 'name' ? (SPELLINGS.get(value) ?? value) : kind === 'sign' ? value : undefined;
    return wanted.find((each) => each === sign);
  }

  protected takes(...wanted: string[]): string | undefined {
    const found = this.sees(wanted);
    if (found) this.position++;
    return found;
  }

  protected expect(sign: string): void {
    if (!this.takes(sign)) this.unexpected();
  }

  protected fail(reason: string, offset = this.offset): never {
    throw new TemplateError(this.file, offset, reason);
  }

  protected unexpected(): never {
    const word = this.peek();
    return this.fail(
      word && !this.sees([';'])
        ? `The preview cannot read ${quote(word.value)} here.`
        : 'This directive ends too soon.',
    );
  }

  protected deeper<Result>(read: () => Result): Result {
    if (++this.depth > LIMITS.nesting)
      this.fail(`This is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    const result = read();
    this.depth--;
    return result;
  }

  protected expression(): Expression {
    return this.deeper(() => {
      const condition = this.binary(0);
      if (!this.takes('?')) return condition;
      const then = this.expression();
      this.expect(':');
      return { kind: 'operation', operator: '?', operands: [condition, then, this.expression()] };
    });
  }

  private binary(level: number): Expression {
    const operators = OPERATORS[level];
    if (!operators) return this.term();
    const extend = (left: Expression): Expression => {
      const operator = this.takes(...operators);
      return operator
        ? this.deeper(() => extend({ kind: 'operation', operator, operands: [left, this.binary(level + 1)] }))
        : left;
    };
    return extend(this.binary(level + 1));
  }

  protected term(): Expression {
    const word = this.peek();
    if (this.takes('!'))
      return { kind: 'operation', operator: '!', operands: [this.deeper(() => this.term())] };
    if (this.sees(['-']) && this.peek(1)?.kind === 'literal')
      return { kind: 'literal', value: `${this.next()?.value ?? ''}${this.next()?.value ?? ''}` };
    if (this.takes('(')) return this.until(')', () => this.expression())[0] ?? this.unexpected();
    if (this.takes('[')) return { kind: 'list', items: this.until(']', () => this.expression()) };
    if (this.takes('{')) return { kind: 'map', pairs: this.until('}', () => this.pair()) };
    if (word?.kind !== 'literal' && word?.kind !== 'quoted') return { kind: 'path', steps: this.path() };
    this.next();
    return word.kind === 'quoted' ? this.interpolated(word) : { kind: 'literal', value: word.value };
  }

  protected pair(): [Expression, Expression] {
    const key = this.key();
    if (!this.takes('=', '=>')) this.unexpected();
    return [key, this.expression()];
  }

  protected path(): Step[] {
    const steps: Step[] = [];
    do steps.push({ key: this.key(), args: this.takes('(') ? this.until(')', () => this.expression()) : [] });
    while (this.takes('.'));
    return steps;
  }

  private key(): Expression {
    if (this.takes('${')) return this.until('}', () => this.expression())[0] ?? this.unexpected();
    const isIndirect = this.takes('$');
    const word = this.peek();
    if (word?.kind !== 'name' && word?.kind !== 'literal' && word?.kind !== 'quoted')
      return this.unexpected();
    this.next();
    const key = { kind: 'literal', value: word.value } as const;
    return isIndirect ? { kind: 'path', steps: [{ key, args: [] }] } : key;
  }

  private until<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.takes(closer)) if (!this.takes(',')) items.push(read());
    return items;
  }

  private interpolated({ value, offset }: Word): Expression {
    const operands = [...value.matchAll(/\\([^])|\$\{([^}]*)\}|\$(\w+(?:\.\w+)*)|[^\\$]+|[^]/g)].map(
      ([all, escaped, braced, bare]): Expression => {
        const variable = braced ?? bare;
        if (variable !== undefined)
          return this.deeper(() =>
            new ExpressionReader(this.file, directiveWords(this.file, variable, offset)).expression(),
          );
        return { kind: 'literal', value: escaped === undefined ? all : (ESCAPES[escaped] ?? escaped) };
      },
    );
    return { kind: 'operation', operator: '_', operands };
  }
}
