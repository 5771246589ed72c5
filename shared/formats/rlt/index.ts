import type { Source } from '../../document/pointer';
import { setEdit } from '../../theme/edit';
import { isHidden } from '../../theme/file-kinds';
import { withBlankNames } from '../../theme/blank-name';
import { checkIfDecoded } from '../../theme/encoding-check';
import { isNote, type ThemeFiles } from '../../theme/files';
import { checkNames } from '../../theme/portable-names';
import type { Format } from '../contract/format';
import { belongs, isReadByApp } from './project/belongs';
import { identify, planBundle } from './bundle';
import { check } from './check/check';
import { entry } from './entry';
import { sourceFor } from './project/declaration';
import { projectOf } from './project/project';
import { resolveVariables } from './resolve';
import { showcase } from './showcase';

function inManifest(files: ThemeFiles, key: string): Source {
  const { manifest } = projectOf(files);
  return manifest ? sourceFor(manifest, key) : { file: entry.manifest, pointer: `/${key}` };
}

export const rlt: Format = {
  ...entry,
  starters: ['chequered'],
  isText: (path) => (/\.json$/i.test(path) && !isHidden(path)) || isNote(path),
  belongs,
  identify,
  credits: { description: '/Description', author: '/Author' },
  ids: {
    kind: 'manifest',
    source: (files) => inManifest(files, 'ThemeId'),
    pattern: /^\w[\w.]{0,99}$/,
    hint: 'up to 100 Latin letters, digits, dots or underscores, such as author.theme',
    separator: '_',
  },
  adopt: ({ id, name }) => [
    { kind: 'set', pointer: '/ThemeId', value: `my.${id.replaceAll('-', '_')}` },
    ...(name === undefined ? [] : [{ kind: 'set', pointer: '/Name', value: name } as const]),
  ],
  rename: (files, name) => [setEdit(inManifest(files, 'Name'), name)],
  check: (files) =>
    checkIfDecoded(
      files,
      () => [
        ...withBlankNames(files, [inManifest(files, 'Name')], check(files)),
        ...checkNames(files, belongs),
      ],
      isReadByApp,
    ),
  resolve: resolveVariables,
  bundle: planBundle,
  installation: {
    kind: 'own-folder',
    app: 'Racing League Tools',
    themesPath: 'user/themes',
    replacedPath: 'user/replaced_themes',
    landmarks: ['user', 'theme_default'],
    nextStep: 'In the app’s theme window, refresh the list and switch the theme on.',
  },
  showcase,
  loadDesign: async () => (await import('./design')).design,
};
