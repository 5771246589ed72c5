import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SCREENS } from '../../shared/formats/i99dash/screens';
import { arrange, SPACING } from './arrange';

test('the usual screens stand in two rows', () => {
  const rows = arrange(
    SCREENS.filter((screen) => screen.isDefault),
    { width: 850, height: 820 },
  );
  expect(rows.map(({ items }) => items.map(({ id }) => id))).toEqual([
    ['centre', 'passenger'],
    ['large-centre', 'simulator'],
  ]);
});

test('any choice of screens fits the room, in order', () => {
  const side = fc.integer({ min: 400, max: 2400 });
  const { margin, gap, bezel, caption } = SPACING;
  const span = (lengths) => lengths.reduce((sum, length) => sum + length + 2 * bezel + gap, 2 * margin - gap);
  fc.assert(
    fc.property(fc.subarray([...SCREENS], { minLength: 1 }), side, side, (screens, width, height) => {
      const rows = arrange(screens, { width, height });
      expect(rows.flatMap(({ items }) => items)).toEqual(screens);
      expect(span(rows.map((row) => row.height + caption))).toBeLessThanOrEqual(height);
      for (const row of rows)
        expect(
          span(row.items.map((screen) => (row.height * screen.width) / screen.height)),
        ).toBeLessThanOrEqual(width + 1e-6);
    }),
  );
});
