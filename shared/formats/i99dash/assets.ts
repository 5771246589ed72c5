import type { Source } from '../../document/pointer';
import {
  assetKindOf,
  cannotRename,
  inStyleOf,
  requireRenamable,
  safeFileName,
  writingEdits,
  type AssetTypes,
} from '../../theme/asset-names';
import type { ThemeFiles } from '../../theme/files';
import { extensionOf, pictureTypeOfName } from '../../theme/picture-info';
import { samePath } from '../../theme/unicode-names';
import { listOf } from '../../wording';
import type { AssetRules } from '../contract/assets';
import { bundledFontPaths, isFontPath } from './fonts';
import { manifestOf } from './manifest';
import { assetUses, type AssetUse } from './slots';
import { MANIFEST } from './tokens';

const TYPES: AssetTypes = {
  target: 'The car',
  pictures: ['png', 'jpg', 'jpeg', 'webp', 'svg'],
  fonts: ['ttf', 'otf'],
};

const LONGEST_FAMILY = 64;

function pictureUses(files: ThemeFiles, path: string): AssetUse[] {
  return assetUses(manifestOf(files)).filter((use) => samePath(use.path, path));
}

function inManifest(pointer: string): Source {
  return { file: MANIFEST, pointer };
}

export const assets: AssetRules = {
  pathFor: (_files, name) =>
    `${assetKindOf(name, TYPES) === 'font' ? 'fonts' : 'pictures'}/${safeFileName(name)}`,

  usesOf: (files, path) =>
    bundledFontPaths(files).includes(path)
      ? [inManifest('/spec/typography/bundled')]
      : pictureUses(files, path).map(({ pointer }) => inManifest(pointer)),

  applyFont: (_files, _path, family) => ({
    edits: [
      {
        file: MANIFEST,
        changes: [
          { kind: 'set', pointer: '/spec/typography/family', value: family.slice(0, LONGEST_FAMILY) },
          { kind: 'set', pointer: '/spec/typography/bundled', value: true },
        ],
      },
    ],
    summary: `${family} is now the theme’s font and goes into its bundle, though the car does not paint a bundled font yet.`,
  }),

  rename(files, from, to) {
    requireRenamable(files, from, to);
    if (bundledFontPaths(files).includes(from) && !isFontPath(to))
      throw cannotRename(from, 'The car takes a bundled font only as a .ttf or .otf file under fonts/.');
    return writingEdits(
      pictureUses(files, from).map(({ pointer, reference, slot }) => {
        const isTaken = slot.types.some((type) => type === pictureTypeOfName(to));
        if (!isTaken && extensionOf(from) !== extensionOf(to)) {
          const types = slot.types.map((type) => type.toUpperCase());
          throw cannotRename(from, `It is the ${slot.label}, which must be ${listOf(types, 'or')}.`);
        }
        return { source: inManifest(pointer), text: inStyleOf(reference, to) };
      }),
    );
  },
};
