import fc from 'fast-check';
import { expect, test } from 'vitest';
import { statementsOf } from './parse';
import { reparsed } from './reparse';

const SHEET =
  '@import "a"; @layer a, b;\r\n:root { --a: #123; --b: rgb(1, 2, 3); --c: 1px 2px !important; /* x */ }\n' +
  '@media print { a { color: red; & b { --d: var(--a); top: 0 } } } b { --e: "x"; --f: url(a); --g: 1;';
const parsed = (text) => ({ text, statements: statementsOf(text) });

test.each(['#124', '#12', '#123456', 'hsl(1 2% 3% / 0.5)'])(
  'typing %s as a value needs no parse',
  (value) => {
    const text = SHEET.replace('#123', value);
    expect(reparsed(parsed(SHEET), text)).toEqual(statementsOf(text));
  },
);

test('after any edit, it gives what a parse gives, or nothing', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'1a#- ,;:(){}"\'/*\\!\n'), maxLength: 3 });
  const edit = fc.tuple(fc.nat(SHEET.length), fc.nat(3), typed);
  const apply = (text, [at, length, content]) => text.slice(0, at) + content + text.slice(at + length);
  fc.assert(
    fc.property(edit, edit, (first, second) => {
      const before = apply(SHEET, first);
      const text = apply(before, second);
      const statements = reparsed(parsed(before), text);
      if (statements) expect(statements).toEqual(statementsOf(text));
    }),
    { numRuns: 3000 },
  );
});
