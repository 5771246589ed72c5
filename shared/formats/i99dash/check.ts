import type { JsonDocument } from '../../document/json-document';
import type { JsonValue } from '../../document/json-value';
import { languageCode } from '../../language-name';
import type { Diagnostic } from '../../theme/diagnostic';
import { jsonOf, type ThemeFiles } from '../../theme/files';
import {
  duplicateKeyFindings,
  fileError,
  placeFindings,
  strictFormFindings,
  syntaxFinding,
  type Finding,
} from '../../theme/report';
import { schemaFindings } from '../contract/schema-findings';
import { assetFindings } from './check-assets';
import { intentFindings } from './check-intent';
import { fixesFor } from './fixes';
import { schema } from './schema';
import validate from './schema?validator';
import { MANIFEST } from './tokens';

export function manifestFindings(manifest: JsonValue, document?: JsonDocument): Finding[] {
  return schemaFindings(manifest, { schema, validate, fixesFor, keyFor: languageCode, document });
}

export function check(files: ThemeFiles): Diagnostic[] {
  const file = files.get(MANIFEST);
  if (file?.kind === 'blocked')
    return [fileError(MANIFEST, 'file/unreadable', `${MANIFEST} ${file.reason}.`)];
  if (file?.kind !== 'text') return [fileError(MANIFEST, 'file/missing', `The theme has no ${MANIFEST}.`)];

  const document = jsonOf(file);
  const syntax = syntaxFinding(document);
  if (syntax) return placeFindings(file, [syntax]);

  const manifest = document.value ?? null;
  const verdicts = manifestFindings(manifest, document);
  return placeFindings(file, [
    ...verdicts,
    ...assetFindings(manifest, files, new Set(verdicts.map(({ pointer }) => pointer))),
    ...intentFindings(manifest),
    ...duplicateKeyFindings(document),
    ...strictFormFindings(file, 'The car'),
  ]);
}
