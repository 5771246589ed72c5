import { valueAt } from '../../document/json-value';
import { fontStack, rulesBlock } from '../../page/brand-styles';
import { folderOf, relativePath } from '../../theme/asset-names';
import type { BrandPlace, BrandRules, PlacedAsset } from '../contract/brand';
import { MANIFEST } from './entry';
import { ASSETS, manifestOf } from './manifest';
import { stylesheetsOf } from './served';

const FONT_TOKENS = { body: 'body', heading: 'heading', display: 'heading' } as const;
/** In ems of the site's name. */
const LOGO = { height: 1.5, mostWidth: 7 };

export const brand: BrandRules = {
  members: [{ folder: 'site', suffix: 'Site', brightness: 'light' }],
  places(files) {
    const sheets = stylesheetsOf(files);
    const sheet = sheets.find(({ path }) => path === `${ASSETS}main.css`) ?? sheets[0];
    if (!sheet) return [];
    const urlOf = ({ path }: PlacedAsset): string => `url('${relativePath(folderOf(sheet.path), path)}')`;
    const tokens = Object.entries(FONT_TOKENS).flatMap(([name, takes]): BrandPlace | [] => {
      const source = { file: MANIFEST, pointer: `/config/fonts/${name}` };
      return valueAt(manifestOf(files), source.pointer) === undefined
        ? []
        : { source, name, takes, valueFor: fontStack };
    });
    const faces = (['body', 'heading'] as const).map((takes): BrandPlace => ({
      ...rulesBlock(sheet.path, `${takes} font`),
      takes,
      valueFor: (font) =>
        font.isBorrowed
          ? undefined
          : `@font-face {\n  font-family: '${font.family}';\n  src: ${urlOf(font)};\n  font-display: swap;\n}`,
    }));
    const logo: BrandPlace = {
      ...rulesBlock(sheet.path, 'logo'),
      takes: 'logo',
      valueFor: (asset) => logoRule(asset, urlOf(asset)),
    };
    return [...tokens, ...(tokens.length > 0 ? faces : []), logo];
  },
};

function logoRule({ size = { width: 1, height: 1 } }: PlacedAsset, url: string): string {
  const width = Math.min(LOGO.mostWidth, (LOGO.height * size.width) / size.height);
  return `.site-name::before {
  display: inline-block;
  flex: none;
  width: ${Number(width.toFixed(2))}em;
  height: ${LOGO.height}em;
  margin-right: 0.4em;
  vertical-align: middle;
  content: '';
  background: ${url} center / contain no-repeat;
  border-radius: 0;
  box-shadow: none;
}`;
}
