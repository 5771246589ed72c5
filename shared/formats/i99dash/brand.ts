import type { BrandRules } from '../contract/brand';
import { at, MANIFEST } from './tokens';

const LONGEST_FAMILY = 64;

export const brand: BrandRules = {
  members: [
    { folder: 'car-dark', suffix: 'Dark', brightness: 'dark' },
    { folder: 'car-light', suffix: 'Light', brightness: 'light' },
  ],
  // The wallpaper has its key before a font does, so that the keys' order is the same whenever a font comes.
  adapt: () => [{ file: MANIFEST, changes: [{ kind: 'set', pointer: '/spec/wallpaper', value: {} }] }],
  places: () => [
    {
      source: at('/spec/typography/family'),
      name: 'Font',
      takes: 'body',
      valueFor: ({ family }) => family.slice(0, LONGEST_FAMILY),
    },
    { source: at('/spec/typography/bundled'), name: 'Bundled font', takes: 'body', valueFor: () => true },
  ],
};
