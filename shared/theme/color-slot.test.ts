import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { colorSlotAt } from './color-slot';

const textWith = (ink, gap = 4) => `{ "gap": ${gap}, /* ink */ "ink": "${ink}" }`;
const files = filesOf({ 'a.json': textWith('#80112233'), 'b.json': '{}' });
const withText = (path, text) => new Map(files).set(path, { ...files.get('a.json'), path, text });
const slotAt = (pointer, order = 'first') => colorSlotAt(files, { file: 'a.json', pointer }, order);

test('any colour that is put in is read back, with the slot’s alpha', () => {
  const slot = slotAt('/ink');
  const level = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(fc.record({ red: level, green: level, blue: level }), (color) => {
      expect(slot.colorIn(slot.filesWith({ ...color, alpha: 1 }))).toEqual({ ...color, alpha: 128 / 255 });
    }),
  );
});

test.each([
  ['another alpha', withText('a.json', textWith('#FF112233'))],
  ['a half-typed colour', withText('a.json', textWith('#8011223'))],
  ['another value as well', withText('a.json', textWith('#80FFFFFF', 5))],
  ['another file changed', withText('b.json', '[]')],
  ['a file more', withText('c.json', '{}')],
])('%s is more than a change of colour', (_name, edited) => {
  expect(slotAt('/ink').colorIn(edited)).toBeUndefined();
});

test('what the format does not read as a colour has no slot', () => {
  expect([slotAt('/gap'), slotAt('/absent'), slotAt('/ink', 'none')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
