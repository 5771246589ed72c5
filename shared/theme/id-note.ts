// The studio's note of a theme's id, for the formats that have no place for one. No bundle takes it.
import { isJsonObject, stringAt, valueAt } from '../document/json-value';
import { childPointer } from '../document/pointer';
import type { DerivedId, NotedId } from '../formats/contract/ids';
import { quote } from '../wording';
import type { Diagnostic } from './diagnostic';
import type { FileEdit } from './edit';
import { jsonOf, textFileAt, type ThemeFiles } from './files';
import { fileError, placeFindings, syntaxFinding, type Finding } from './report';

export const ID_NOTE = '.theme-studio/id.json';
const VERSION = 1;

/** It names files and folders too, so it holds nothing that a path would mind. */
export const NOTED_ID: Omit<NotedId, 'derive'> = {
  kind: 'noted',
  pattern: /^[a-z0-9][a-z0-9_-]{0,99}$/,
  hint: 'up to 100 lower-case letters, digits, "-" or "_", starting with a letter or digit',
  separator: '-',
};

function pointerOf(part: string | undefined): string {
  return part === undefined ? '/id' : childPointer('/parts', part);
}

export function notedId(files: ThemeFiles, { part }: Pick<DerivedId, 'part'>): string | undefined {
  const note = textFileAt(files, ID_NOTE);
  const id = note && stringAt(jsonOf(note).value, pointerOf(part));
  return id !== undefined && NOTED_ID.pattern.test(id) ? id : undefined;
}

export function noteEdit(files: ThemeFiles, { part }: Pick<DerivedId, 'part'>, id: string): FileEdit {
  if (files.has(ID_NOTE))
    return { file: ID_NOTE, changes: [{ kind: 'set', pointer: pointerOf(part), value: id }] };
  const note = { version: VERSION, ...(part === undefined ? { id } : { parts: { [part]: id } }) };
  return { file: ID_NOTE, text: `${JSON.stringify(note, null, 2)}\n` };
}

/** A note that cannot be read is an error, since the theme would be published under another id. */
export function checkIdNote(files: ThemeFiles): Diagnostic[] {
  const note = files.get(ID_NOTE);
  if (note?.kind === 'blocked') return [fileError(ID_NOTE, 'file/unreadable', `${ID_NOTE} ${note.reason}.`)];
  if (note?.kind !== 'text') return [];
  const document = jsonOf(note);
  const syntax = syntaxFinding(document);
  if (syntax) return placeFindings(note, [syntax]);
  const error = (pointer: string, message: string): Finding => ({
    severity: 'error',
    code: 'id/note',
    pointer,
    message,
  });
  if (valueAt(document.value, '/version') !== VERSION)
    return placeFindings(note, [
      error('/version', `This studio reads notes of version ${VERSION}. A later one needs a newer studio.`),
    ]);
  const parts = valueAt(document.value, '/parts');
  const findings = [undefined, ...(isJsonObject(parts) ? Object.keys(parts) : [])].flatMap((part) => {
    const written = valueAt(document.value, pointerOf(part));
    return written === undefined || notedId(files, { part }) !== undefined
      ? []
      : error(pointerOf(part), `${quote(written)} cannot be an id. Use ${NOTED_ID.hint}.`);
  });
  return placeFindings(note, findings);
}
