import { stringAt } from '../../document/json-value';
import { jsonOf, textFileAt } from '../../theme/files';
import type { ShowcaseRules } from '../contract/showcase';
import { REPO } from './entry';
import { themesOf } from './project';

export const showcase: ShowcaseRules = {
  // A card's `media` lie on other sites, which a visit to the gallery must not call.
  about(bundle) {
    const [first, second] = themesOf(bundle);
    const repo = textFileAt(bundle, REPO);
    const field = (key: string): string | undefined =>
      (second ? undefined : stringAt(first?.fields, `/${key}`)) ??
      stringAt(repo && jsonOf(repo).value, `/meta/${key}`);
    return { description: field('description'), author: field('author') ?? field('maintainer') };
  },
  install: ({ importUrl, themeUrls }) => ({
    caveat:
      'It needs a Discord client with Cumcord and its theme loader, cumstain, which last changed in 2022. The client will likely load only addresses that begin with https.',
    steps: [
      {
        text: 'In the loader’s settings, open Repos and add this address. It lists this catalog’s chat themes.',
        values: importUrl === undefined ? [] : [importUrl],
      },
      {
        text: 'Open Store, find the theme and switch it on. The loader fetches its latest version at each start.',
      },
      ...(themeUrls.length > 0
        ? [
            {
              text: 'Or, without the repo, open Installed and paste a stylesheet’s address into “Theme import URL”:',
              values: themeUrls,
            },
          ]
        : []),
    ],
  }),
};
