import type { FormatEntry } from '../contract/format';

/** The entries that stock firmware loads, in the order that it does. */
export const STOCK_ENTRIES: readonly string[] = ['light.json', 'dark.json'];

export const entry: FormatEntry = {
  id: 'brookesia',
  label: 'Device theme',
  manifest: 'light.json',
  isManifest: (name) => STOCK_ENTRIES.includes(name),
  // An entry may have any name. A pattern, unlike a parser, also knows one that is half written.
  recognises: (name, text) => /\.json$/i.test(name) && /"[tT]ype"\s*:\s*"theme"/.test(text),
  entries: { acceptsName: (name) => /\.json$/i.test(name) },
  archive: { kind: 'zip', extension: 'zip' },
  load: async () => (await import('./index')).brookesia,
};
