import type { Plugin } from 'vite';

const NOTHING = '\0no-child-process';

/** Commander loads `child_process` for external subcommands, of which we have none. That is a tenth of a `check`. */
export function leanCommander(): Plugin {
  return {
    name: 'lean-commander',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^node:child_process$/ },
      handler: (_id, importer) => (importer?.includes('/commander/') ? NOTHING : undefined),
    },
    load: { filter: { id: /no-child-process$/ }, handler: () => 'export {};' },
  };
}
