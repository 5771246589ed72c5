import type { ShowcaseRules } from '../contract/showcase';
import { literal } from './project/declaration';
import { projectOf } from './project/project';

const PREVIEW = /^preview(?:_(\d+))?\.(?:png|jpe?g)$/i;

export const showcase: ShowcaseRules = {
  about(bundle) {
    const { manifest } = projectOf(bundle);
    const numberOf = (path: string): number => Number(PREVIEW.exec(path)?.[1] ?? 0);
    return {
      description: literal(manifest, 'description'),
      author: literal(manifest, 'author'),
      pictures: [...bundle.keys()]
        .filter((path) => PREVIEW.test(path))
        .sort((a, b) => numberOf(a) - numberOf(b)),
    };
  },
  install: () => ({
    steps: [
      { text: 'Download the zip and unpack it. It holds one folder.' },
      {
        text: 'Move it into this folder of Racing League Tools, in place of any earlier version:',
        values: ['user/themes'],
      },
      { text: 'In the app’s theme window, refresh the list and switch the theme on.' },
    ],
  }),
};
