import { BROWSERS, PAGE_TIPS } from '../../page/screens';
import type { FormatDesign } from '../contract/design';
import { assets } from './assets';
import { controls } from './controls';
import { embedFont } from './embedded-font';
import { entry, REPO } from './entry';
import { palette } from './palette';
import { createPreview } from './preview';
import { schema as repoSchema } from './repo-schema';
import { schema as themeSchema } from './theme-schema';
import { brand } from './brand';

export const design: FormatDesign = {
  screens: BROWSERS,
  alphaOrder: 'last',
  tips: PAGE_TIPS,
  guesses: [
    'The window is our own, with the variables and class names of the 2022 client. Its default colours and its nesting are inferred.',
    'A theme of variables looks right. One that rebuilds the layout is approximate: see how many of its selectors match.',
    'An address that ends in the folder and name of one of the theme’s pictures or fonts is taken to be that file.',
    'The client has no narrow layout. Here the side panels fold away.',
  ],
  palette,
  assets: { ...assets, embedFont },
  brand,
  preview: (files) => createPreview(files),
  controls,
  schemas: { repo: repoSchema, theme: themeSchema },
  schemaFor: (path) =>
    path === REPO ? repoSchema : entry.isManifest(path.replace(/^.*\//, '')) ? themeSchema : undefined,
};
