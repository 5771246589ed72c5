import { describeEncodingFault } from '../document/encoding';
import { isError, type Diagnostic } from './diagnostic';
import { isOwn, type ThemeFiles } from './files';
import { fileError } from './report';

/**
 * Reports the texts that could not be decoded. While the target needs one, the format's own check is not
 * made, since it would report all that the file defines as missing.
 * @param isNeeded Whether the target reads the file. Any other gets a warning.
 */
export function checkIfDecoded(
  files: ThemeFiles,
  check: () => Diagnostic[],
  isNeeded: (path: string, files: ThemeFiles) => boolean = () => true,
): Diagnostic[] {
  const faults = [...files.values()].flatMap((file): Diagnostic[] => {
    if (file.kind !== 'asset' || !file.undecoded) return [];
    const { path, undecoded } = file;
    return [
      {
        ...fileError(path, 'text/encoding', describeEncodingFault(path, undecoded)),
        severity: isOwn(path) && isNeeded(path, files) ? 'error' : 'warning',
        line: undecoded.line,
      },
    ];
  });
  return faults.some(isError) ? faults : [...faults, ...check()];
}
