import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate, ExpressionError } from './expression';
import { toPixels } from './units';

const KNOWN = { gap: '12dp', count: 3, two: '2', font: '14sp', on: true, nothing: null };
const run = (body) =>
  evaluate(`\${expr(${body})}`, (_, path) =>
    Object.hasOwn(KNOWN, path) ? { scalar: KNOWN[path] } : undefined,
  );

test.each([
  ['1 + 2 * 3', 7],
  ['(1 + 2) * -3', -9],
  ['8 - 2 - 1', 5],
  ['7 / 2', 3.5],
  ['1 / 3 * 3', 1],
  ['0 * -1', 0],
  ['1000dp / 3', '333.333dp'],
  ['${constant.gap} * ${constant.count}', '36dp'],
  ['${constant.two} + .5', 2.5],
  ['${constant.font} == "14sp"', true],
  ['"a\\"b" < "b"', true],
  ['true || true && false', true],
  ['!${constant.on} == false', true],
])('%s is %j', (body, result) => {
  expect(run(body)).toBe(result);
});

test.each([
  ['', 'operand'],
  ['1 +', 'operand'],
  ['1 ? 2', 'char'],
  ['4px', 'identifier'],
  ['1e3', 'identifier'],
  ['"open', 'string'],
  ['.', 'number'],
  ['(1', 'paren'],
  ['(1 < 2) || true', 'paren'],
  ['1 2', 'trailing'],
  ['1 == 1 == true', 'trailing'],
  ['${font.a}', 'ref-namespace'],
  ['${env.}', 'ref-form'],
  ['${constant.gap', 'ref-form'],
  ['${constant.toString}', 'ref-missing'],
  ['${constant.nothing}', 'ref-type'],
  ['!1', 'operand-type'],
  ['true || 1', 'operand-type'],
  ['"a" + "b"', 'operand-type'],
  ['true < false', 'compare-type'],
  ['${constant.two} == "2"', 'compare-type'],
  ['1dp + 1', 'unit-mismatch'],
  ['2dp * 2dp', 'mul-unit'],
  ['1 / 0dp', 'div-zero'],
  ['1 / 1dp', 'div-unit'],
  ['('.repeat(50_000), 'depth'],
])('%.30s fails as %s', (body, code) => {
  expect(() => run(body)).toThrow(expect.objectContaining({ code: `expr-${code}` }));
});

test('whole-number arithmetic agrees with JavaScript’s', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: -20, max: 20 }).map((value) => ({ text: String(value), value })),
      fc.tuple(tie('tree'), fc.constantFrom('+', '-', '*'), tie('tree')).map(([a, sign, b]) => ({
        text: `(${a.text} ${sign} ${b.text})`,
        value: { '+': a.value + b.value, '-': a.value - b.value, '*': a.value * b.value }[sign],
      })),
    ),
  }));
  fc.assert(fc.property(tree, ({ text, value }) => run(text) === value));
});

test('any run of tokens gives a value or a named fault', () => {
  const token = fc.constantFrom(
    ...'( ) ! - * / < == && || 1 0 2dp . " \\ $ } true ${constant.gap} ${env.'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(token), (tokens) => {
      try {
        return run(tokens.join('')) !== undefined;
      } catch (error) {
        return error instanceof ExpressionError;
      }
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [45, 'dp', 0.7, 1, 32],
  [50, 'sp', 1, 1.15, 58],
  [-2.5, 'dp', 1, 1, -3],
  [-0.1, 'dp', 1, 1, 0],
  [10, 'dp', 1.5, 2, 15],
])('%d%s at %d, scaled by %d, is %d pixels', (number, unit, density, fontScale, pixels) => {
  expect(toPixels(number, unit, { density, fontScale })).toBe(pixels);
});
