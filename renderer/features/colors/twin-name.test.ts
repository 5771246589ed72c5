import { expect, test } from 'vitest';
import { twinName } from './twin-name';

test.each([
  ['Harbour Night', 'light', 'Harbour Night Light'],
  ['Acme Dark', 'light', 'Acme Light'],
  ['acme-light', 'dark', 'acme Dark'],
  ['Acme (Light)', 'dark', 'Acme Dark'],
  ['Northlight', 'dark', 'Northlight Dark'],
  ['Dark', 'light', 'Dark Light'],
])('the twin of %s in %s is named %s', (name, brightness, twin) => {
  expect(twinName(name, brightness)).toBe(twin);
});
