import { stringAt } from '../../document/json-value';
import type { Format } from '../contract/format';
import { belongs } from './belongs';
import { planBundle, readValidManifest } from './bundle';
import { check } from './check';
import { entry } from './entry';
import { manifestOf, parseManifest, summarize, translated, withUrls } from './manifest';
import { CATEGORIES, MANIFEST } from './tokens';

export const i99dash: Format = {
  ...entry,
  starters: ['harbour-night', 'ember-dunes', 'violet-circuit', 'glacier-day', 'oasis-morning', 'paper-ink'],
  blankStarter: 'blank',
  isText: (path) => path === MANIFEST,
  belongs,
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
  listing: { categories: CATEGORIES, normalize: parseManifest, withUrls, summarize },
  loadDesign: async () => (await import('./design')).design,
};
