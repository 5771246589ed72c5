import type { ShowcaseRules } from '../contract/showcase';

export const showcase: ShowcaseRules = {
  install: () => ({
    caveat:
      'Today’s car app cannot import a theme or read a catalog. A new theme reaches a car only in your own build of the app, which cannot update the vendor’s.',
    steps: [
      {
        text: 'Download the theme, and open the file in Theme Studio to see it on each of the car’s screens.',
      },
      {
        text: 'If you build the app yourself, add the values in the download’s theme.json to kBuiltInThemes in this file. A wallpaper needs a web address there.',
        values: ['lib/features/themes/data/built_in_themes.dart'],
      },
      { text: 'In that build, open Settings, then Themes, and choose Apply.' },
    ],
  }),
};
