import { expect, test } from 'vitest';
import { sharedSections } from './shared-sections';

const number = (label, result, file) => ({
  label,
  type: 'number',
  value: [result],
  result,
  set: ([text]) => [{ file, text }],
});
const sections = (...row) => [{ label: 'Layout', rows: [row] }];

test('several blocks show what they share, say what differs, and are all set', () => {
  const [{ rows }] = sharedSections(
    sections(number('X', '1', 'a'), number('Y', '2', 'a'), number('Gap', '0', 'a')),
    [sections(number('X', '1', 'b'), number('Y', '3', 'b'))],
  );
  expect(rows).toMatchObject([
    [
      { label: 'X', result: '1' },
      { label: 'Y', result: '', isMixed: true },
    ],
  ]);
  expect(rows[0][1].set(['5'])).toEqual([
    { file: 'a', text: '5' },
    { file: 'b', text: '5' },
  ]);
});
