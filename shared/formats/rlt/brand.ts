import { fileNameOf, stemOf, stringsOf, textFilesOf } from '../../theme/asset-names';
import type { BrandPlace, BrandRules } from '../contract/brand';
import { projectOf } from './project/project';
import { variablesFor } from './project/variables';

/** By a variable's name in lower case. Any other font may well be one of icons or digits. */
const VARIABLES: Readonly<Record<string, BrandPlace['takes']>> = {
  fontnamedefault: 'body',
  fontbody: 'body',
  fontstrong: 'body',
  fontdisplay: 'heading',
  fontheading: 'heading',
  fonttitle: 'heading',
  brandlogo: 'logo',
};
/** The starter's stand-in for a logo, and the logo that has taken its place. */
const LOGO_NAME = /^(sponsor|brand-logo(-\w+)?)\.png$/;

export const brand: BrandRules = {
  members: [{ folder: 'league', suffix: 'League', brightness: 'dark' }],
  places(files) {
    const project = projectOf(files);
    const variables = variablesFor(project, [project.theme], {});
    const named = Object.entries(VARIABLES).flatMap(([key, takes]) => {
      const variable = variables.get(key);
      return typeof variable?.value === 'string'
        ? { source: variable.source, name: variable.name, takes }
        : [];
    });
    const footer = textFilesOf(files)
      .filter(({ path }) => path === 'components/Footer.json')
      .flatMap(stringsOf)
      .filter(({ text }) => LOGO_NAME.test(text))
      .map(({ source }) => ({ source, name: 'The footer’s logo', takes: 'logo' as const }));
    return [...named, ...footer].map((place) => ({
      ...place,
      valueFor: ({ path }) => (place.takes === 'logo' ? fileNameOf(path) : stemOf(path)),
    }));
  },
};
