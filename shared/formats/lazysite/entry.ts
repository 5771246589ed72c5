import type { FormatEntry } from '../contract/format';

export const MANIFEST = 'theme.json';

export const entry: FormatEntry = {
  id: 'lazysite',
  label: 'Web theme',
  manifest: MANIFEST,
  isManifest: (name) => name === MANIFEST,
  recognises: (name, text) => name === MANIFEST && /"(layouts|config)"\s*:/.test(text),
  archive: { kind: 'zip', extension: 'zip' },
  load: async () => (await import('./index')).lazysite,
};
