import { stringAt } from '../document/json-value';
import type { Source } from '../document/pointer';
import type { Diagnostic } from './diagnostic';
import { jsonOf, textFileAt, type ThemeFiles } from './files';
import { placeFindings, type Finding } from './report';

/** Spaces, and characters that draw nothing, such as a direction mark or a zero-width space. */
export function isBlankName(name: string): boolean {
  return /^[\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]*$/u.test(name);
}

/** A warning, since every target takes such a theme, and then lists it with no name. */
export const BLANK_NAME = {
  severity: 'warning',
  code: 'name/blank',
  message: 'The name is blank, so the theme is listed with no name. Give it one.',
} satisfies Partial<Finding>;

/**
 * @param sources Where the JSON files state a name.
 * @param found The other diagnostics. A place that has an error gets no warning besides.
 * @returns Those, and one for each blank name.
 */
export function withBlankNames(
  files: ThemeFiles,
  sources: readonly Source[],
  found: readonly Diagnostic[],
): Diagnostic[] {
  const blank = sources.flatMap(({ file: path, pointer }) => {
    const file = textFileAt(files, path);
    const name = file && !jsonOf(file).fault ? stringAt(jsonOf(file).value, pointer) : undefined;
    if (!file || name === undefined || !isBlankName(name)) return [];
    const isRefused = found.some(
      (each) => each.severity === 'error' && each.file === path && each.pointer === pointer,
    );
    return isRefused ? [] : placeFindings(file, [{ ...BLANK_NAME, pointer }]);
  });
  return [...found, ...blank];
}
