import { Ajv, type SchemaObject } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { runnerImport, type Plugin } from 'vite';

const SUFFIX = '?validator';

/**
 * Turns `import validate from './schema?validator'` into Ajv's compiled code for that module's `schema`.
 * Compiling at run time would need `unsafe-eval` in the window, and cost `check` most of its time.
 */
export function validators(): Plugin {
  return {
    name: 'validators',
    enforce: 'pre',
    load: {
      filter: { id: /\?validator$/ },
      async handler(id) {
        const file = id.slice(0, -SUFFIX.length);
        const { module, dependencies } = await runnerImport<{ schema: SchemaObject }>(file, {
          configFile: false,
        });
        for (const path of [file, ...dependencies]) this.addWatchFile(path);
        const ajv = new Ajv({
          allErrors: true,
          code: { source: true, esm: true },
          keywords: ['enumDescriptions', 'patternErrorMessage'],
          // eslint-disable-next-line @typescript-eslint/no-deprecated -- the targets count a string's length in UTF-16 code units
          unicode: false,
          logger: false,
        });
        return standaloneCode(ajv, ajv.compile(module.schema));
      },
    },
  };
}
