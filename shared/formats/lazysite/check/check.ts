import { isJsonObject } from '../../../document/json-value';
import type { Diagnostic } from '../../../theme/diagnostic';
import { jsonOf, type ThemeFiles } from '../../../theme/files';
import {
  duplicateKeyFindings,
  fileError,
  placeFindings,
  strictFormFindings,
  syntaxFinding,
} from '../../../theme/report';
import type { Viewing } from '../../contract/viewing';
import { MANIFEST } from '../entry';
import { fileDiagnostics, fileFindings } from './files';
import { manifestFindings } from './manifest';
import { tokenFindings, usageDiagnostics } from './tokens';

export function check(files: ThemeFiles, viewing?: Viewing): Diagnostic[] {
  const file = files.get(MANIFEST);
  if (file?.kind === 'blocked')
    return [fileError(MANIFEST, 'file/unreadable', `${MANIFEST} ${file.reason}.`)];
  if (file?.kind !== 'text') return [fileError(MANIFEST, 'file/missing', `The theme has no ${MANIFEST}.`)];
  const document = jsonOf(file);
  const syntax = syntaxFinding(document);
  if (syntax) return placeFindings(file, [syntax]);
  const manifest = document.value;
  if (!isJsonObject(manifest))
    return placeFindings(file, [
      {
        severity: 'error',
        code: 'upload/not-object',
        pointer: '',
        message: `${MANIFEST} must hold a JSON object.`,
      },
    ]);

  return [
    ...placeFindings(file, [
      ...manifestFindings(file, manifest, files, viewing),
      ...tokenFindings(file, files),
      ...fileFindings(manifest, files),
      ...duplicateKeyFindings(document),
      ...strictFormFindings(file, 'A site'),
    ]),
    ...fileDiagnostics(files),
    ...usageDiagnostics(files),
  ];
}
