import type { FormatEntry } from '../contract/format';

export const MANIFEST = 'theme.json';

export const entry: FormatEntry = {
  id: 'i99dash',
  label: 'Car theme',
  manifest: MANIFEST,
  isManifest: (name) => name === MANIFEST,
  recognises: (name, text) => name === MANIFEST && /"spec"\s*:/.test(text),
  archive: { kind: 'tarball', extension: 'i99theme' },
  load: async () => (await import('./index')).i99dash,
};
