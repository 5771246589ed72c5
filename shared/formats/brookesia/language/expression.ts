// The firmware's `${expr(...)}`. It is evaluated as it is parsed, so that faults come in the firmware's order.
import { LIMITS } from '../../../limits';
import { quote } from '../../../wording';
import { formatDp, isNegligible } from './environment';
import { leadingNumber } from './units';
import type { Scalar, Value } from './value';

interface Quantity {
  number: number;
  isDp: boolean;
}

type Operand = Quantity | string | boolean;

/** An operator or a bracket has no operand. The end has no text. */
interface Token {
  text: string;
  operand?: Operand;
}

export type LookUp = (namespace: 'constant' | 'env', path: string) => Pick<Value, 'scalar'> | undefined;

export class ExpressionError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function isExpression(text: string): boolean {
  return text.length >= 9 && text.startsWith('${expr(') && text.endsWith(')}');
}

/** Throws an `ExpressionError`. A length comes back as text with its unit. */
export function evaluate(expression: string, lookUp: LookUp): Scalar {
  const result = new Parser(tokensOf(expression.slice('${expr('.length, -')}'.length), lookUp)).whole();
  if (typeof result !== 'object') return result;
  if (result.isDp) return formatDp(result.number);
  const whole = Math.round(result.number);
  return isNegligible(result.number - whole) ? whole + 0 : result.number;
}

function quantityOf(text: string): Quantity | undefined {
  const isDp = text.trim().endsWith('dp');
  const parsed = leadingNumber(isDp ? text.trim().slice(0, -2) : text.trim());
  return parsed?.rest === '' && Number.isFinite(parsed.number) ? { number: parsed.number, isDp } : undefined;
}

function* tokensOf(body: string, lookUp: LookUp): Generator<Token, Token> {
  const pattern =
    /[ \t-\r]+|(&&|\|\||[=!<>]=|[-+*/()!<>])|([a-z_]\w*)|((?=[\d.])\d*\.?\d*(?:dp)?)|(\$[^}]*\}?)|(.)/gis;
  for (let match = pattern.exec(body); match; match = pattern.exec(body)) {
    const [text, operator, word, number, reference, other] = match;
    if (operator) yield { text };
    else if (word) yield { text, operand: booleanOf(word) };
    else if (number)
      yield { text, operand: quantityOf(number) ?? fail('number', `${quote(number)} is no number.`) };
    else if (reference) yield { text, operand: referenced(reference, lookUp) };
    else if (other === '"') {
      const end = closingQuote(body, pattern.lastIndex);
      const inside = body.slice(pattern.lastIndex, end);
      pattern.lastIndex = end + 1;
      yield { text: `"${inside}"`, operand: inside.replace(/\\(.)/gs, '$1') };
    } else if (other) {
      fail(
        'char',
        `An expression cannot hold ${quote(other)}.${other === "'" ? ' Text takes double quotes.' : ''}`,
      );
    }
  }
  return { text: '' };
}

function closingQuote(body: string, start: number): number {
  for (let at = start; at < body.length; at += body[at] === '\\' ? 2 : 1) if (body[at] === '"') return at;
  return fail('string', 'A text in this expression has no closing quote.');
}

function booleanOf(word: string): boolean {
  if (word === 'true' || word === 'false') return word === 'true';
  const advice = /^(sp|px)$/.test(word)
    ? 'Its only unit is dp.'
    : 'Name values as ${env.…} or ${constant.…}.';
  return fail('identifier', `An expression does not know the word ${quote(word)}. ${advice}`);
}

function referenced(text: string, lookUp: LookUp): Operand {
  const namespace = (['constant', 'env'] as const).find((each) => text.startsWith(`\${${each}.`));
  if (!namespace)
    return fail(
      'ref-namespace',
      `An expression can use only \${constant.…} and \${env.…}, not ${quote(text)}.`,
    );
  const path = text.slice(namespace.length + 3, -1);
  if (!text.endsWith('}') || path === '')
    return fail('ref-form', `The reference ${quote(text)} is not complete.`);
  const { scalar } = lookUp(namespace, path) ?? fail('ref-missing', `There is no ${text}.`);
  if (scalar === undefined || scalar === null)
    return fail('ref-type', `${text} is no number, text or boolean.`);
  if (typeof scalar === 'number') return { number: scalar, isDp: false };
  return typeof scalar === 'string' ? (quantityOf(scalar) ?? scalar) : scalar;
}

function fail(name: string, message: string): never {
  throw new ExpressionError(`expr-${name}`, message);
}

const ORDERINGS = new Map<string, (order: number) => boolean>([
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

class Parser {
  private token: Token;
  private depth = 0;

  constructor(private readonly tokens: Generator<Token, Token>) {
    this.token = tokens.next().value;
  }

  whole(): Operand {
    const result = this.chain(['||'], logic, () => this.chain(['&&'], logic, () => this.comparison()));
    if (this.token.text !== '')
      fail('trailing', `${quote(this.token.text)} is left over in this expression.`);
    return result;
  }

  private advance(): Token {
    const { token } = this;
    if (token.text !== '') this.token = this.tokens.next().value;
    return token;
  }

  private chain(operators: readonly string[], apply: typeof logic, operand: () => Operand): Operand {
    let left = operand();
    while (operators.includes(this.token.text)) left = apply(this.advance().text, left, operand());
    return left;
  }

  private comparison(): Operand {
    const left = this.sum();
    const holds = ORDERINGS.get(this.token.text);
    return holds ? holds(order(this.advance().text, left, this.sum())) : left;
  }

  private sum(): Operand {
    return this.chain(['+', '-'], arithmetic, () => this.chain(['*', '/'], arithmetic, () => this.unary()));
  }

  private unary(): Operand {
    if (++this.depth > LIMITS.nesting)
      fail('depth', `This expression is nested deeper than the limit of ${LIMITS.nesting} levels.`);
    const result = this.signed();
    this.depth--;
    return result;
  }

  private signed(): Operand {
    const { text, operand } = this.token;
    if (operand === undefined && !['!', '+', '-', '('].includes(text))
      fail(
        'operand',
        `A value is missing ${text ? `before ${quote(text)}` : 'at the end of this expression'}.`,
      );
    this.advance();
    if (operand !== undefined) return operand;
    if (text === '!') return !asBoolean(text, this.unary());
    if (text !== '(') {
      const { number, isDp } = asQuantity(text, this.unary());
      return { number: text === '-' ? -number : number, isDp };
    }
    const inner = this.sum();
    if (this.token.text !== ')') {
      const isCondition = ORDERINGS.has(this.token.text) || ['&&', '||'].includes(this.token.text);
      fail(
        'paren',
        isCondition
          ? 'Parentheses group arithmetic only. Write the condition without them, or as several variants.'
          : 'A ")" is missing in this expression.',
      );
    }
    this.advance();
    return inner;
  }
}

function asBoolean(operator: string, operand: Operand): boolean {
  return typeof operand === 'boolean'
    ? operand
    : fail('operand-type', `${quote(operator)} takes only true and false.`);
}

function asQuantity(operator: string, operand: Operand): Quantity {
  if (typeof operand === 'object') return operand;
  return fail('operand-type', `${quote(operator)} takes only numbers and dp, not ${quote(operand)}.`);
}

function requireOneUnit(operator: string, left: Quantity, right: Quantity): void {
  if (left.isDp !== right.isDp)
    fail(
      'unit-mismatch',
      `One side of ${quote(operator)} is in dp and the other is not. Add "dp" to the plain number.`,
    );
}

function logic(operator: string, left: Operand, right: Operand): Operand {
  const [a, b] = [asBoolean(operator, left), asBoolean(operator, right)];
  return operator === '&&' ? a && b : a || b;
}

function arithmetic(operator: string, left: Operand, right: Operand): Operand {
  const [a, b] = [asQuantity(operator, left), asQuantity(operator, right)];
  if (operator === '*') {
    if (a.isDp && b.isDp) fail('mul-unit', 'Two lengths in dp cannot be multiplied.');
    return { number: a.number * b.number, isDp: a.isDp || b.isDp };
  }
  if (operator === '/') {
    if (isNegligible(b.number)) fail('div-zero', 'This expression divides by zero.');
    if (b.isDp)
      fail('div-unit', 'A divisor cannot be in dp. For a ratio, use ${env.widthPx} and ${env.heightPx}.');
    return { number: a.number / b.number, isDp: a.isDp };
  }
  requireOneUnit(operator, a, b);
  return { number: operator === '+' ? a.number + b.number : a.number - b.number, isDp: a.isDp };
}

function order(operator: string, left: Operand, right: Operand): number {
  if (typeof left === 'object' && typeof right === 'object') {
    requireOneUnit(operator, left, right);
    return left.number === right.number ? 0 : left.number - right.number;
  }
  if (typeof left !== typeof right)
    fail('compare-type', `The two sides of ${quote(operator)} are of different types.`);
  if (typeof left === 'boolean' && !['==', '!='].includes(operator))
    fail('compare-type', 'True and false can only be equal or not.');
  return left === right ? 0 : left < right ? -1 : 1;
}
