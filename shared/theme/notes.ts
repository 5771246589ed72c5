// Reading and writing the studio's notes about a theme, each a JSON file with a version.
import * as v from 'valibot';
import { valueAt, type JsonObject } from '../document/json-value';
import { childPointer } from '../document/pointer';
import { StudioError } from '../errors';
import { jsonOf, type TextFile, type ThemeFiles } from './files';
import { placeFindings, syntaxFinding, type Finding } from './report';

export interface NoteKind<Content> {
  path: string;
  version: number;
  schema: v.GenericSchema<unknown, Content>;
}

/** Undefined where the theme has none. Throws for one that is damaged, or from a newer studio. */
export function readNote<Content>(
  files: ThemeFiles,
  { path, version, schema }: NoteKind<Content>,
): Content | undefined {
  const file = files.get(path);
  if (!file) return undefined;
  if (file.kind !== 'text')
    throw new StudioError(
      'stored/damaged',
      `${path} ${file.kind === 'blocked' ? file.reason : 'is not UTF-8 text'}.`,
    );
  const document = jsonOf(file);
  const syntax = syntaxFinding(document);
  if (syntax) throw damaged(file, syntax);
  if (Number(valueAt(document.value, '/version')) > version)
    throw new StudioError('stored/newer', `${path} is from a newer Theme Studio. Update to use it.`);
  const { output, issues, success } = v.safeParse(schema, document.value, { abortEarly: true });
  if (success) return output;
  const pointer = (issues[0].path ?? []).reduce((parent, { key }) => childPointer(parent, String(key)), '');
  throw damaged(file, { severity: 'error', code: '', pointer, message: `${issues[0].message}.` });
}

function damaged(file: TextFile, finding: Finding): StudioError {
  const [{ line, column } = { line: 1, column: 1 }] = placeFindings(file, [finding]);
  return new StudioError(
    'stored/damaged',
    `${file.path}:${line}:${column}: ${finding.message} Mend the file, or delete it.`,
  );
}

/** Without content, the note goes. */
export function withNote(
  files: ThemeFiles,
  { path, version }: NoteKind<unknown>,
  content: JsonObject | undefined,
): ThemeFiles {
  const changed = new Map(files);
  const text = `${JSON.stringify({ version, ...content }, null, 2)}\n`;
  if (content)
    changed.set(path, { kind: 'text', path, text, encoding: 'utf-8', bytes: text.length, revision: '' });
  else changed.delete(path);
  return changed;
}
