import { BROWSERS, PAGE_TIPS } from '../../page/screens';
import type { FormatDesign } from '../contract/design';
import { assets } from './assets';
import { controls } from './controls';
import { MANIFEST } from './entry';
import { createPreview } from './preview';
import { schema } from './schema';
import { brand } from './brand';

export const design: FormatDesign = {
  screens: BROWSERS,
  alphaOrder: 'last',
  tips: PAGE_TIPS,
  guesses: [
    'The page is the layout’s own template, filled with an invented site. The sections’ fields are guessed from their names.',
    'The layout is looked for two folders above the theme. Without one, a generic page stands in.',
    'A font that neither the theme nor this machine has is drawn as the next in its stack.',
  ],
  assets,
  brand,
  preview: (files) => createPreview(files),
  controls,
  schemas: { theme: schema },
  schemaFor: (path) => (path === MANIFEST ? schema : undefined),
};
