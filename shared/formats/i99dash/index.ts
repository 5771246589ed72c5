import { stringAt } from '../../document/json-value';
import type { Format } from '../format';
import { ARCHIVE_EXTENSION, planBundle, readValidManifest } from './bundle';
import { check } from './check';
import { manifestOf, parseManifest, translated, withUrls } from './manifest';
import { schema } from './schema';
import { at, MANIFEST } from './tokens';

export const i99dash: Format = {
  id: 'i99dash',
  label: 'Car theme',
  manifest: MANIFEST,
  archiveExtension: ARCHIVE_EXTENSION,
  starters: ['harbour-night', 'ember-dunes', 'violet-circuit', 'glacier-day', 'oasis-morning', 'paper-ink'],
  schemas: { [MANIFEST]: schema },
  versionSource: at('/version'),

  detect: (names) => names.includes(MANIFEST),
  isText: (path) => path === MANIFEST,
  identify(files) {
    const manifest = manifestOf(files);
    return {
      id: stringAt(manifest, '/id'),
      name: translated(manifest, '/name', 'en'),
      version: stringAt(manifest, '/version'),
    };
  },
  adopt: ({ id, name }) => [
    { kind: 'set', pointer: '/id', value: id.length < 2 ? `${id}-theme` : id.slice(0, 64) },
    ...(name === undefined ? [] : [{ kind: 'set', pointer: '/name', value: { en: name } } as const]),
  ],
  check,
  resolve: (files) => ({ manifest: readValidManifest(files).manifest }),
  bundle: planBundle,
  listing: { normalize: parseManifest, withUrls },
  loadDesign: async () => (await import('./design')).design,
};
