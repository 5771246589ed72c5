import fc from 'fast-check';
import { expect, test } from 'vitest';
import { laterVersion, nextVersion } from './version';

test.each([
  ['1.2.9', '1.2.10'],
  ['2.0.0-rc.1', '2.0.0-rc.2'],
  ['1.0-beta', '1.1-beta'],
  ['2026.01.09', '2026.01.10'],
  ['final', 'final.1'],
])('after %s comes %s', (version, next) => {
  expect(nextVersion(version)).toBe(next);
});

test('the next version is always later', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z0-9.-]{1,24}$/), (version) => {
      expect(laterVersion(version, nextVersion(version))).not.toBe(version);
    }),
  );
});
