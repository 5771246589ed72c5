import { quote } from '../wording';
import type { Diagnostic } from './diagnostic';
import type { ThemeFiles } from './files';
import { fileWarning } from './report';
import { foldName } from './unicode-names';

const WINDOWS_RULES: readonly (readonly [RegExp, (found: string) => string])[] = [
  // eslint-disable-next-line no-control-regex -- Windows forbids control characters
  [/[<>:"|?*\\\0-\x1f]/, (found) => `allows no ${quote(found)} in a name`],
  [/[. ](?=\/|$)/, (found) => `allows no name that ends in ${found === '.' ? 'a dot' : 'a space'}`],
  [
    /(?<=^|\/)(con|prn|aux|nul|(com|lpt)[1-9¹²³])(?= *([./]|$))/i,
    (found) => `keeps the name ${quote(found)} for a device`,
  ],
];

/** Completes "Windows, which…". Undefined for a path that it takes. */
export function windowsFault(path: string): string | undefined {
  return WINDOWS_RULES.flatMap(([pattern, cause]) => pattern.exec(path)?.slice(0, 1).map(cause) ?? [])[0];
}

/** Warns of the theme's files that would not unpack as they are on every system. */
export function checkNames(
  files: ThemeFiles,
  belongs: (path: string, files: ThemeFiles) => boolean,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const seen = new Map<string, string>();
  for (const path of files.keys()) {
    const fault = windowsFault(path);
    if (fault !== undefined && belongs(path, files))
      diagnostics.push(
        fileWarning(
          path,
          'name/windows',
          `${path} cannot be unpacked on Windows, which ${fault}. Rename it.`,
        ),
      );
    const key = foldName(path);
    const twin = seen.get(key);
    if (twin === undefined) seen.set(key, path);
    else if (belongs(path, files) || belongs(twin, files)) diagnostics.push(clash(twin, path));
  }
  return diagnostics;
}

function clash(first: string, second: string): Diagnostic {
  const message =
    first.normalize() === second.normalize()
      ? `${quote(first)} and ${quote(second)} differ only in how an accent is stored, so on macOS one replaces the other.`
      : `${first} and ${second} differ only in letter case, so on Windows and macOS one replaces the other.`;
  return fileWarning(second, 'name/clash', `${message} Rename one.`);
}
