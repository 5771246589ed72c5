import type { FormatEntry } from '../contract/format';

export const LEGACY_MANIFEST = 'mod_description.json';

export const entry: FormatEntry = {
  id: 'rlt',
  label: 'League graphics',
  manifest: 'theme_description.json',
  isManifest: (name) => [entry.manifest, LEGACY_MANIFEST].includes(name.toLowerCase()),
  archive: { kind: 'zip', extension: 'zip' },
  load: async () => (await import('./index')).rlt,
};
