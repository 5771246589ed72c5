import type { JsonObject } from '../../../document/json-value';
import { LIMITS } from '../../../limits';
import { formatBytes, formatNumber, quote } from '../../../wording';
import type { Expression, Step } from './expressions';
import type { TemplateFile } from './lexer';
import { parseTemplate, TemplateError, type Block, type Statement } from './syntax';
import { FILTERS, isTrue, itemsOf, member, toNumber, toText, UnknownMethod, type Value } from './values';

type Variables = Map<string, Value>;

const NUMERIC = new Map<string, (a: number, b: number) => number | boolean>(
  Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => Math.trunc(a) % Math.trunc(b),
    div: (a, b) => Math.trunc(a / b),
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
  } satisfies Record<string, (a: number, b: number) => number | boolean>),
);

const TOO_LONG = `The page grows past the limit of ${formatBytes(LIMITS.textBytes)}.`;

/** Says what went wrong in a statement, which then adds where. */
class Failure extends Error {}

/** @param find Gives an included file by its name. Throws a `TemplateError`. */
export function renderTemplate(
  file: TemplateFile,
  variables: JsonObject,
  find: (name: string) => TemplateFile | undefined,
): string {
  return new Renderer(find).file(file, new Map(Object.entries(variables)));
}

class Renderer {
  private steps = 0;
  private depth = 0;

  constructor(private readonly find: (name: string) => TemplateFile | undefined) {}

  file(file: TemplateFile, variables: Variables): string {
    if (++this.depth > LIMITS.nesting)
      throw new Failure(`Includes are nested deeper than the limit of ${LIMITS.nesting} levels.`);
    const output = this.block(parseTemplate(file), file, variables);
    this.depth--;
    return output;
  }

  private block(block: Block, file: TemplateFile, variables: Variables): string {
    let output = '';
    for (const statement of block) {
      try {
        this.count();
        output = bounded(output + this.statement(statement, file, variables));
      } catch (error) {
        if (error instanceof UnknownMethod)
          throw new TemplateError(
            file,
            statement.offset,
            `The preview does not know the method .${error.message}.`,
          );
        // A join can ask for a longer text than any string holds.
        if (error instanceof RangeError) throw new TemplateError(file, statement.offset, TOO_LONG);
        throw error instanceof Failure ? new TemplateError(file, statement.offset, error.message) : error;
      }
    }
    return output;
  }

  private count(): void {
    if (++this.steps > LIMITS.viewNodes)
      throw new Failure(`The page takes more than the limit of ${formatNumber(LIMITS.viewNodes)} steps.`);
  }

  private statement(statement: Statement, file: TemplateFile, variables: Variables): string {
    const run = (block: Block): string => this.block(block, file, variables);
    const valueOf = (expression: Expression): Value => evaluate(expression, variables);
    switch (statement.kind) {
      case 'text':
        return statement.text;
      case 'output':
        return toText(valueOf(statement.value));
      case 'set':
        if (!statement.isDefault || !isTrue(follow(statement.target, variables)))
          assign(statement.target, valueOf(statement.value), variables);
        return '';
      case 'capture':
        assign(statement.target, run(statement.body), variables);
        return '';
      case 'if':
        return run(isTrue(valueOf(statement.condition)) ? statement.body : statement.otherwise);
      case 'each': {
        const [items, outer] = [itemsOf(valueOf(statement.list)), variables.get('loop')];
        const output = items.reduce<string>((before, item, index) => {
          const { length: size } = items;
          this.count();
          variables.set(statement.name, item).set('loop', {
            size,
            max: size - 1,
            index,
            count: index + 1,
            first: index === 0,
            last: index === size - 1,
          });
          return bounded(before + run(statement.body));
        }, '');
        variables.set('loop', outer);
        return output;
      }
      case 'filter': {
        const filter = FILTERS.get(statement.name);
        if (!filter) throw new Failure(`The preview does not know the filter ${statement.name}.`);
        return filter(run(statement.body));
      }
      case 'include': {
        const name = toText(valueOf(statement.name));
        const included = this.find(name);
        if (!included) throw new Failure(`There is no file ${quote(name)} to include.`);
        const args = statement.args.map(([key, value]) => [toText(valueOf(key)), valueOf(value)] as const);
        const inner = statement.isShared ? variables : new Map(variables);
        for (const [key, value] of args) inner.set(key, value);
        return this.file(included, inner);
      }
    }
  }
}

function bounded(text: string): string {
  if (text.length > LIMITS.textBytes) throw new Failure(TOO_LONG);
  return text;
}

function assign([first, second]: readonly Step[], value: Value, variables: Variables): void {
  if (!first || second) throw new Failure('The preview can assign only to a plain variable.');
  variables.set(toText(evaluate(first.key, variables)), typeof value === 'string' ? bounded(value) : value);
}

function follow(steps: readonly Step[], variables: Variables): Value {
  return steps.reduce<Value>((owner, { key, args }, index) => {
    const name = toText(evaluate(key, variables));
    return index === 0
      ? variables.get(name)
      : member(
          owner,
          name,
          args.map((arg) => evaluate(arg, variables)),
        );
  }, undefined);
}

function evaluate(expression: Expression, variables: Variables): Value {
  const valueOf = (inner: Expression | undefined): Value => inner && evaluate(inner, variables);
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'path') return follow(expression.steps, variables);
  if (expression.kind === 'list') return expression.items.map((item) => valueOf(item) ?? '');
  if (expression.kind === 'map')
    return Object.fromEntries(
      expression.pairs.map(([key, value]) => [toText(valueOf(key)), valueOf(value) ?? '']),
    );

  const { operator, operands } = expression;
  if (operator === '_')
    return operands.reduce((text, operand) => bounded(text + toText(valueOf(operand))), '');
  const [first, second, third] = operands;
  const left = valueOf(first);
  if (operator === '?') return valueOf(isTrue(left) ? second : third);
  if (operator === '||' || operator === '&&')
    return isTrue(left) === (operator === '||') ? left : valueOf(second);
  const result =
    operator === '!'
      ? !isTrue(left)
      : (NUMERIC.get(operator)?.(toNumber(left), toNumber(valueOf(second))) ??
        (toText(left) === toText(valueOf(second))) === (operator === '=='));
  if (typeof result === 'boolean') return result ? 1 : '';
  if (!Number.isFinite(result)) throw new Failure('This divides by zero.');
  return result;
}
