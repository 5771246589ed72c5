import type { Diagnostic } from '../../../theme/diagnostic';
import { textFileAt, type ThemeFiles } from '../../../theme/files';
import { fileError, placeFindings } from '../../../theme/report';
import type { Fault } from '../language/faults';

export function faultKey({ code, file, pointer }: Fault): string {
  return JSON.stringify([code, file, pointer]);
}

/** File by file, each fault once. Of two that are the same, the first is kept. */
export function placeFaults(files: ThemeFiles, faults: readonly Fault[]): Diagnostic[] {
  const byFile = new Map<string, Map<string, Fault>>();
  for (const fault of faults) {
    const known = byFile.get(fault.file) ?? new Map<string, Fault>();
    if (!known.has(faultKey(fault))) byFile.set(fault.file, known.set(faultKey(fault), fault));
  }
  return [...byFile].flatMap(([path, found]) => {
    const file = textFileAt(files, path);
    return file
      ? placeFindings(file, [...found.values()])
      : Array.from(found.values(), ({ severity, code, message }) => ({
          ...fileError(path, code, message),
          severity,
        }));
  });
}
