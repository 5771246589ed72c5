// Gives Monaco's JSON worker each file's schema, for completion and hover help.
import { stringAt } from '../../../shared/document/json-value';
import type { Schema } from '../../../shared/formats/contract/schema';
import { jsonOf, type TextFile } from '../../../shared/theme/files';
import { jsonDefaults, monaco } from './monaco';

const numbers = new Map<Schema | undefined, number>();
let lastModel = 0;
let attached = '';

/** Schemas are matched by glob, which a file's own name could upset. So a model lies in its schema's folder. */
export function newModelUri(path: string, schema: Schema | undefined): monaco.Uri {
  const number = numbers.get(schema) ?? numbers.size;
  numbers.set(schema, number);
  return monaco.Uri.from({
    scheme: 'theme',
    path: `/schema-${number}/${++lastModel}/${path.replace(/^.*\//, '')}`,
  });
}

export function attachSchemas(models: readonly { uri: monaco.Uri; file: TextFile; schema: Schema }[]): void {
  const byFolder = [...numbers].flatMap(([schema, number]) =>
    schema ? { uri: `theme:/schema-${number}.json`, fileMatch: [`schema-${number}/**`], schema } : [],
  );
  // A file's own `$schema` outranks `fileMatch`, so ours takes that address too. Nothing is fetched.
  const byAddress = models.flatMap(({ uri, file, schema }) => {
    const declared = stringAt(jsonOf(file).value, '/$schema');
    if (!declared) return [];
    if (/^[a-z][\w+.-]*:/i.test(declared)) return { uri: declared, schema };
    const beside = new URL(encodeURI(declared.replace(/^\/+/, '/')), `file://${uri.path}`).pathname;
    return { uri: uri.with({ path: decodeURI(beside) }).toString(), schema };
  });
  const schemas = [...byFolder, ...byAddress];
  // Setting the options restarts the worker.
  const signature = schemas.map(({ uri }) => uri).join();
  if (signature === attached) return;
  attached = signature;
  jsonDefaults.setDiagnosticsOptions({
    validate: false,
    allowComments: true,
    enableSchemaRequest: false,
    schemas,
  });
}
