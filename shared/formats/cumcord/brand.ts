import { variablePointer } from '../../css/places';
import { fontStack } from '../../page/brand-styles';
import type { BrandPlace, BrandRules } from '../contract/brand';
import { chosenTheme } from './preview';

const FONTS = { '--font-primary': 'body', '--font-display': 'heading' } as const;

/** A bundle holds stylesheets alone, so a font shows where it is installed, and there is no logo. */
export const brand: BrandRules = {
  members: [{ folder: 'chat', suffix: 'Chat', brightness: 'dark' }],
  places(files) {
    const css = chosenTheme(files)?.css;
    if (!css) return [];
    return Object.entries(FONTS).map(([name, takes]): BrandPlace => ({
      source: { file: css.path, pointer: variablePointer({ scope: ':root', name }) },
      name: name.slice(2),
      takes,
      isNameOnly: true,
      valueFor: fontStack,
    }));
  },
};
