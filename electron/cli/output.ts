import { statSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Failure } from '../../shared/errors';
import type { Diagnostic } from '../../shared/theme/diagnostic';
import { systemCode } from '../../shared/node/file-errors';

export const EXIT = { done: 0, refused: 1, couldNotRun: 2 } as const;

/** The theme has errors, or the other side said no. Any other failure means that the command could not run. */
const REFUSALS = [
  'theme/errors',
  'catalog/refused',
  'catalog/signed-out',
  'theme/illegible',
  'theme/incomplete',
  'bundle/unopenable',
  'bundle/private-key',
  'picture/metadata',
  'repo/rejected',
  'site/refused',
  'site/signed-out',
  'catalog/user-exists',
  'publish/version-exists',
  'publish/version-lower',
  'publish/id-taken',
  'publish/others-id',
  'publish/unchanged',
  'publish/unverified',
];

export interface CommonOptions {
  json?: boolean;
  format?: string;
}

/** What a command has to say, in both its forms. */
export interface Outcome {
  json: unknown;
  /** For standard output. */
  lines: readonly string[];
  /** For standard error. */
  complaints?: readonly string[];
  exitCode?: number;
}

export function print(
  { json, lines, complaints = [], exitCode = EXIT.done }: Outcome,
  asJson: boolean,
): void {
  const shown = asJson ? [JSON.stringify(json, null, 2)] : lines.map(printable);
  if (shown.length > 0) writeOut(`${shown.join('\n')}\n`);
  if (complaints.length > 0) writeTo(process.stderr, `${complaints.map(printable).join('\n')}\n`);
  process.exitCode = exitCode;
}

/** Setting up `process.stdout` costs more than checking a car theme, so it gets only what cannot be written at once. */
function writeOut(text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    // A Windows console needs the stream, which converts from UTF-8.
    if (process.platform !== 'win32') written = writeSync(1, bytes);
  } catch {
    // The stream waits for a pipe that is full, and meets any other fault again.
  }
  if (written < bytes.length) writeTo(process.stdout, bytes.subarray(written));
}

function writeTo(stream: NodeJS.WriteStream, content: string | Buffer): void {
  stream.once('error', (error: Error) => {
    // The reader has seen enough, as `head` does.
    if (systemCode(error) === 'EPIPE') return;
    process.exitCode = EXIT.couldNotRun;
    if (stream !== process.stderr)
      process.stderr.write(`The output could not be written: ${error.message}\n`);
  });
  stream.write(content);
}

/** @param path The theme that the failure's diagnostics belong to. */
export function failureOutcome({ diagnostics, ...failure }: Failure, path = ''): Outcome {
  return {
    json: { error: { ...failure, diagnostics: diagnostics?.map(diagnosticJson) } },
    lines: [],
    complaints: [...diagnosticLines(path, diagnostics ?? []), failure.message],
    exitCode: REFUSALS.includes(failure.code) ? EXIT.refused : EXIT.couldNotRun,
  };
}

export function diagnosticJson({ severity, code, file, line, column, pointer, message }: Diagnostic): object {
  return { severity, code, file, line, column, pointer, message };
}

export function diagnosticLines(themePath: string, diagnostics: readonly Diagnostic[]): string[] {
  if (diagnostics.length === 0) return [];
  const isManifest =
    /\.(json|css)$/i.test(themePath) && statSync(themePath, { throwIfNoEntry: false })?.isFile();
  const folder = isManifest ? dirname(themePath) : themePath;
  return diagnostics.map(
    ({ severity, code, file, line, column, message }) =>
      `${join(folder, file)}:${line}:${column}: ${severity}: ${message} [${code}]`,
  );
}

/** A theme's text reaches the terminal in messages, and must not steer it. */
export function printable(line: string): string {
  // eslint-disable-next-line no-control-regex -- finding control characters is the point
  return line.replace(/[\0-\x1f\x7f-\x9f]/g, '\uFFFD');
}
