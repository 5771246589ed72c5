import type { JsonChange } from '../../document/json-edit';
import type { JsonObject } from '../../document/json-value';
import { fileNameOf, stemOf, stringsOf, textFilesOf, type WrittenText } from '../../theme/asset-names';
import type { ThemeFiles } from '../../theme/files';
import type { BrandPlace, BrandRules, PlacedAsset } from '../contract/brand';
import { projectOf } from './project/project';
import { variablesFor } from './project/variables';

const [GLOBALS, HEADER, FOOTER] = [
  'globals/global_vars.json',
  'components/Header.json',
  'components/Footer.json',
];
const PLACE = 'components/Place.json';
/** The starter's stand-in for a logo, and the logo that has taken its place. */
const LOGO_NAME = /^(sponsor|brand-logo(-\w+)?)\.png$/;
/** The font that the starter's tables are laid out for, its `letterWidth`, and the most that they have room for. */
const CONDENSED = { name: 'BarlowCondensed-', width: 0.4, mostWidth: 0.42 };

type Rule = Pick<BrandPlace, 'takes' | 'valueFor' | 'keptBecause'>;

const fontName = ({ path }: PlacedAsset): string => stemOf(path);
const LOGO: Rule = { takes: 'logo', valueFor: ({ path }) => fileNameOf(path) };

function inTables(takes: Rule['takes']): Rule {
  return {
    takes,
    valueFor: (font, own) =>
      String(own).startsWith(CONDENSED.name) && font.letterWidth > CONDENSED.mostWidth ? own : fontName(font),
    keptBecause: 'The brand’s font is too wide for the tables, so it is in the titles alone.',
  };
}

/** By a variable's name in lower case. Any other font may well be one of icons or digits. */
const VARIABLES: Readonly<Record<string, Rule>> = {
  fontnamedefault: inTables('body'),
  fontstrong: inTables('body'),
  fontdisplay: inTables('heading'),
  fontbody: { takes: 'body', valueFor: fontName },
  fontleague: { takes: 'body', valueFor: fontName },
  fontheading: { takes: 'heading', valueFor: fontName },
  fonttitle: { takes: 'heading', valueFor: fontName },
  brandtitlesize: {
    takes: 'heading',
    valueFor: ({ letterWidth }, own) =>
      typeof own === 'number' ? Math.floor(own * Math.min(1, CONDENSED.width / letterWidth)) : own,
  },
  brandlogo: LOGO,
};

function stringsIn(files: ThemeFiles, path: string): WrittenText[] {
  return textFilesOf(files)
    .filter((file) => file.path === path)
    .flatMap(stringsOf);
}

function settings(parent: string, values: JsonObject): JsonChange[] {
  return Object.entries(values).map(([key, value]) => ({ kind: 'set', pointer: `${parent}/${key}`, value }));
}

export const brand: BrandRules = {
  members: [{ folder: 'league', suffix: 'League', brightness: 'dark' }],

  /** The titles get fonts of their own, since they have room for any, and the winner's number an ink that suits the accent. */
  adapt(files) {
    const inBlock = (name: string, values: JsonObject): JsonChange[] =>
      stringsIn(files, HEADER)
        .filter(({ source, text }) => text === name && source.pointer.endsWith('/Name'))
        .flatMap(({ source }) => settings(source.pointer.slice(0, -'/Name'.length), values));
    const ink = { Condition: '<isMarked>', Property: 'Foreground', Value: '{OnAccent}' };
    return [
      { file: PLACE, changes: settings('/Items/0/Triggers', { 1: ink }) },
      {
        file: GLOBALS,
        changes: settings('', {
          FontTitle: '{FontDisplay}',
          FontLeague: '{FontStrong}',
          BrandTitleSize: 120,
          OnAccent: '#FFFFFF',
        }),
      },
      {
        file: HEADER,
        changes: [
          ...inBlock('Title', { FontName: '{FontTitle}', FontSize: '{BrandTitleSize}' }),
          ...['League', 'Dot', 'Season'].flatMap((name) => inBlock(name, { FontName: '{FontLeague}' })),
        ],
      },
    ];
  },

  places(files) {
    const project = projectOf(files);
    const variables = variablesFor(project, [project.theme], {});
    const named = Object.entries(VARIABLES).flatMap(([key, rule]): BrandPlace | [] => {
      const variable = variables.get(key);
      return variable && typeof variable.value !== 'object'
        ? { source: variable.source, name: variable.name, ...rule }
        : [];
    });
    const footer = stringsIn(files, FOOTER).filter(({ text }) => LOGO_NAME.test(text));
    return [...named, ...footer.map(({ source }) => ({ source, name: 'The footer’s logo', ...LOGO }))];
  },
};
