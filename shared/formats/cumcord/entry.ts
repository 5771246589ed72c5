import type { FormatEntry } from '../contract/format';

export const REPO = 'repo.json';
/** The name that the loader asks for, and the one that the proposal gives. */
export const MANIFEST = 'cumcord_theme.json';
export const PROPOSED_MANIFEST = 'cumcord_manifest.json';

export const entry: FormatEntry = {
  id: 'cumcord',
  label: 'Chat theme',
  manifest: MANIFEST,
  isManifest: (name) => [REPO, MANIFEST, PROPOSED_MANIFEST].includes(name),
  // A stylesheet with a BetterDiscord comment is a theme by itself.
  recognises: (name, text) =>
    entry.isManifest(name) ||
    /\.theme\.css$/i.test(name) ||
    (/\.css$/i.test(name) && /^[^\n]*(\/\/META|\/\*\*[^/]*@name)/.test(text)),
  entries: { acceptsName: (name) => /\.(json|css)$/i.test(name) },
  archive: { kind: 'zip', extension: 'zip' },
  load: async () => (await import('./index')).cumcord,
};
