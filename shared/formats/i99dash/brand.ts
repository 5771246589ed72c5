import type { BrandRules } from '../contract/brand';
import { at } from './tokens';

const LONGEST_FAMILY = 64;

export const brand: BrandRules = {
  members: [
    { folder: 'car-dark', suffix: 'Dark', brightness: 'dark' },
    { folder: 'car-light', suffix: 'Light', brightness: 'light' },
  ],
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
