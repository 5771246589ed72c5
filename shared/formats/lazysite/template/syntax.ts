// The part of Template Toolkit that lazysite's layouts use, and a little more. Any other syntax is named.
import { ExpressionReader, type Expression, type Step } from './expressions';
import { wordsOf, type TemplateFile } from './lexer';

export { TemplateError } from './lexer';

export type Statement = { offset: number } & (
  | { kind: 'text'; text: string }
  | { kind: 'output'; value: Expression }
  | { kind: 'set'; target: readonly Step[]; value: Expression; isDefault: boolean }
  | { kind: 'capture'; target: readonly Step[]; body: Block }
  | { kind: 'if'; condition: Expression; body: Block; otherwise: Block }
  | { kind: 'each'; name: string; list: Expression; body: Block }
  | { kind: 'filter'; name: string; body: Block }
  /** `PROCESS` shares its variables with the file that names it. */
  | {
      kind: 'include';
      name: Expression;
      args: readonly (readonly [Expression, Expression])[];
      isShared: boolean;
    }
);

export type Block = readonly Statement[];

const UNSUPPORTED =
  'BLOCK BREAK CALL CASE CATCH CLEAR DEBUG FINAL INSERT LAST MACRO META NEXT PERL RAWPERL RETURN STOP SWITCH TAGS THROW TRY USE VIEW WHILE WRAPPER'.split(
    ' ',
  );
const CLOSERS = ['END', 'ELSE', 'ELSIF'];
const TRAILERS = [';', '|', 'FILTER', 'IF', 'UNLESS', 'FOREACH', 'FOR', ...UNSUPPORTED];

const parsed = new WeakMap<TemplateFile, Block>();

/** Throws a `TemplateError`. */
export function parseTemplate(file: TemplateFile): Block {
  const block = parsed.get(file) ?? new Parser(file, wordsOf(file)).whole();
  parsed.set(file, block);
  return block;
}

class Parser extends ExpressionReader {
  whole(): Block {
    const block = this.block();
    if (this.peek()) this.fail(`This ${this.peek()?.value ?? ''} has nothing to close.`);
    return block;
  }

  private block(): Statement[] {
    return this.deeper(() => {
      const statements: Statement[] = [];
      while (this.peek() && !this.sees(CLOSERS)) {
        if (this.takes(';', ',')) continue;
        statements.push(this.withTrailers(this.statement()));
      }
      return statements;
    });
  }

  private closedBlock(offset: number): Block {
    const block = this.block();
    if (!this.takes('END')) this.fail('This block has no END.', offset);
    return block;
  }

  private statement(): Statement {
    const { offset } = this;
    if (this.peek()?.kind === 'text') return { kind: 'text', offset, text: this.next()?.value ?? '' };
    const unsupported = this.sees(UNSUPPORTED);
    if (unsupported) this.fail(`The preview does not know the directive ${unsupported}.`);
    const keyword = this.takes(
      'IF',
      'UNLESS',
      'FOREACH',
      'FOR',
      'FILTER',
      'INCLUDE',
      'PROCESS',
      'SET',
      'DEFAULT',
      'GET',
    );
    if (keyword === 'IF' || keyword === 'UNLESS') return this.branches(this.condition(keyword), offset);
    if (keyword === 'FOREACH' || keyword === 'FOR')
      return { kind: 'each', offset, ...this.loopHead(), body: this.closedBlock(offset) };
    if (keyword === 'FILTER')
      return { kind: 'filter', offset, name: this.filterName(), body: this.closedBlock(offset) };
    if (keyword === 'INCLUDE' || keyword === 'PROCESS')
      return {
        kind: 'include',
        offset,
        name: this.fileName(),
        args: this.args(),
        isShared: keyword === 'PROCESS',
      };

    const value = this.expression();
    if (value.kind !== 'path' || !this.takes('=', '=>')) return { kind: 'output', offset, value };
    if (this.takes('BLOCK'))
      return { kind: 'capture', offset, target: value.steps, body: this.closedBlock(offset) };
    const set: Statement = {
      kind: 'set',
      offset,
      target: value.steps,
      value: this.expression(),
      isDefault: keyword === 'DEFAULT',
    };
    // In `x = y | html`, the filter applies to what is assigned.
    if (keyword || !this.sees(['|', 'FILTER'])) return set;
    return {
      kind: 'capture',
      offset,
      target: value.steps,
      body: [this.withTrailers({ kind: 'output', offset, value: set.value })],
    };
  }

  /** Such as `| html` and `IF shown`, after a statement. */
  private withTrailers(statement: Statement): Statement {
    const { offset } = statement;
    const keyword = this.takes('|', 'FILTER', 'IF', 'UNLESS', 'FOREACH', 'FOR');
    const body = [statement];
    if (!keyword)
      return !this.peek() || this.sees([';', ...UNSUPPORTED]) || statement.kind === 'set'
        ? statement
        : this.unexpected();
    const wrapped: Statement =
      keyword === 'IF' || keyword === 'UNLESS'
        ? { kind: 'if', offset, condition: this.condition(keyword), body, otherwise: [] }
        : keyword.startsWith('FOR')
          ? { kind: 'each', offset, ...this.loopHead(), body }
          : { kind: 'filter', offset, name: this.filterName(), body };
    return this.deeper(() => this.withTrailers(wrapped));
  }

  private condition(keyword: string): Expression {
    const condition = this.expression();
    return keyword === 'UNLESS' ? { kind: 'operation', operator: '!', operands: [condition] } : condition;
  }

  private branches(condition: Expression, offset: number): Statement {
    const body = this.block();
    const otherwise = this.takes('ELSIF')
      ? [this.deeper(() => this.branches(this.expression(), offset))]
      : (this.takes('ELSE'), this.closedBlock(offset));
    return { kind: 'if', offset, condition, body, otherwise };
  }

  private loopHead(): { name: string; list: Expression } {
    if (!this.sees(['IN', '='], 1)) this.fail('The preview knows a loop only as FOREACH item IN list.');
    const name = this.next()?.value ?? '';
    this.next();
    return { name, list: this.expression() };
  }

  private filterName(): string {
    const name = this.peek()?.kind === 'name' ? (this.next()?.value ?? '') : this.unexpected();
    if (this.sees(['('])) this.fail(`The preview does not know the filter ${name} with arguments.`);
    return name;
  }

  /** A bare name, such as `components/hero.tt`, is no variable. */
  private fileName(): Expression {
    if (this.takes('$') ?? this.peek()?.kind !== 'name') return this.term();
    let value = this.next()?.value ?? '';
    while (this.sees(['/', '.', '-'])) value += `${this.next()?.value ?? ''}${this.next()?.value ?? ''}`;
    return { kind: 'literal', value };
  }

  private args(): [Expression, Expression][] {
    const args: [Expression, Expression][] = [];
    while (this.peek() && !this.sees(TRAILERS)) if (!this.takes(',')) args.push(this.pair());
    return args;
  }
}
