import { stringAt, stringEntriesAt } from '../../document/json-value';
import { childPointer, type Source } from '../../document/pointer';
import { setEdit } from '../../theme/edit';
import { withBlankNames } from '../../theme/blank-name';
import { checkIfDecoded } from '../../theme/encoding-check';
import { isNote, type ThemeFiles } from '../../theme/files';
import { checkNames } from '../../theme/portable-names';
import type { Format } from '../contract/format';
import { belongs } from './belongs';
import { planBundle, readValidManifest } from './bundle';
import { check } from './check';
import { entry } from './entry';
import { manifestOf, parseManifest, summarize, translated, withUrls } from './manifest';
import { CATEGORIES, MANIFEST } from './tokens';
import { showcase } from './showcase';

function namesIn(files: ThemeFiles): Source[] {
  return stringEntriesAt(manifestOf(files), '/name').map(([language]) => ({
    file: MANIFEST,
    pointer: childPointer('/name', language),
  }));
}

export const i99dash: Format = {
  ...entry,
  starters: ['harbour-night', 'ember-dunes', 'violet-circuit', 'glacier-day', 'oasis-morning', 'paper-ink'],
  blankStarter: 'blank',
  isText: (path) => path === MANIFEST || isNote(path),
  belongs,
  identify(files) {
    const manifest = manifestOf(files);
    return {
      id: stringAt(manifest, '/id'),
      name: translated(manifest, '/name', 'en'),
      version: stringAt(manifest, '/version'),
    };
  },
  ids: {
    kind: 'manifest',
    source: () => ({ file: MANIFEST, pointer: '/id' }),
    pattern: /^[a-z0-9][a-z0-9_-]{1,63}$/,
    hint: '2 to 64 lower-case letters, digits, "-" or "_", starting with a letter or digit',
    separator: '-',
  },
  adopt: ({ id, name }) => [
    { kind: 'set', pointer: '/id', value: id.length < 2 ? `${id}-theme` : id.slice(0, 64) },
    ...(name === undefined ? [] : [{ kind: 'set', pointer: '/name', value: { en: name } } as const]),
  ],
  rename(files, name) {
    const languages = stringEntriesAt(manifestOf(files), '/name').map(([language]) => language);
    const shown = languages.includes('en') ? 'en' : (languages[0] ?? 'en');
    return [setEdit({ file: MANIFEST, pointer: childPointer('/name', shown) }, name)];
  },
  check: (files) =>
    checkIfDecoded(files, () => [
      ...withBlankNames(files, namesIn(files), check(files)),
      ...checkNames(files, belongs),
    ]),
  resolve: (files) => ({ manifest: readValidManifest(files).manifest }),
  bundle: planBundle,
  listing: { categories: CATEGORIES, normalize: parseManifest, withUrls, summarize },
  showcase,
  loadDesign: async () => (await import('./design')).design,
};
