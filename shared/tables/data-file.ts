// A file of the designer's data, on its way from bytes to text or JSON.
import type { JsonValue } from '../document/json-value';
import { StudioError } from '../errors';
import { LIMITS } from '../limits';
import { jsonOf, type TextFile } from '../theme/files';
import { placeFindings, syntaxFinding } from '../theme/report';
import { formatBytes } from '../wording';

export function requireSmall(name: string, bytes: number): void {
  if (bytes <= LIMITS.textBytes) return;
  const limit = `the limit of ${formatBytes(LIMITS.textBytes)} for a text file`;
  throw new StudioError('limit/text', `${name} is ${formatBytes(bytes)}, over ${limit}.`);
}

/** Throws for a syntax error, naming its place. */
export function jsonIn(text: string, name: string): JsonValue | undefined {
  const file: TextFile = { kind: 'text', path: 'data.json', text, encoding: 'utf-8', bytes: 0, revision: '' };
  const [fault] = placeFindings(file, [syntaxFinding(jsonOf(file)) ?? []].flat());
  if (fault) throw new StudioError('usage/data', `${name}:${fault.line}:${fault.column}: ${fault.message}`);
  return jsonOf(file).value;
}
