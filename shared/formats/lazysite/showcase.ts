import { stringAt } from '../../document/json-value';
import type { ShowcaseRules } from '../contract/showcase';
import { ASSETS, manifestOf } from './manifest';

export const showcase: ShowcaseRules = {
  about: (bundle) => ({
    description: stringAt(manifestOf(bundle), '/description'),
    author: stringAt(manifestOf(bundle), '/author'),
    icon: ['favicon.svg', 'favicon.png'].map((name) => ASSETS + name).find((path) => bundle.has(path)),
  }),
  install: ({ id }) => ({
    caveat: 'The site must have every layout that the theme’s theme.json lists, and be using one of them.',
    steps: [
      { text: 'Download the zip, and leave it packed.' },
      { text: 'In your lazysite’s manager, open Appearance, and give the zip to “Upload a theme”.' },
      {
        text: 'Choose Activate beside its name. If the site had a theme of that name, the new one has the date in front.',
        values: [id],
      },
    ],
  }),
};
