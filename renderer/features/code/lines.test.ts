import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../shared/document/text';
import { createRangeMapper, editsFor, withLineFeeds } from './lines';

const change = (text, offset, length, typed) => ({
  range: createRangeMapper(withLineFeeds(text))({ offset, length }),
  text: typed,
});

test('an edit leaves the line ends of other lines as they are, and a new line ends as its own does', () => {
  const text = 'one\r\ntwo\nthree\r\nfour';
  const changes = [change(text, 18, 0, '\n5'), change(text, 7, 0, '\n2'), change(text, 0, 3, '1\n1')];
  expect(applyEdits(text, editsFor(text, changes))).toBe('1\r\n1\r\ntwo\n2\nthree\r\nfour\r\n5');
});

test('the file reads as the editor shows it after any edit', () => {
  const lines = fc.string({ unit: fc.constantFrom('a', 'é', '\n', '\r\n') });
  fc.assert(
    fc.property(lines, fc.nat(), fc.nat(), lines.map(withLineFeeds), (text, start, reach, typed) => {
      const shown = withLineFeeds(text);
      const offset = start % (shown.length + 1);
      const length = reach % (shown.length - offset + 1);
      const edited = applyEdits(text, editsFor(text, [change(text, offset, length, typed)]));
      expect(withLineFeeds(edited)).toBe(applyEdits(shown, [{ offset, length, content: typed }]));
    }),
  );
});
