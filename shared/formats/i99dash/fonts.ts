import { valueAt } from '../../document/json-value';
import type { ThemeFiles } from '../../theme/files';
import { manifestOf } from './manifest';

export const CAR_FONTS: readonly string[] = ['Inter', 'Cairo'];

export function isFontPath(path: string): boolean {
  return /^fonts\/(.+\/)?[^./][^/]*\.(ttf|otf)$/i.test(path);
}

/** The font files that go into the bundle, in a fixed order. */
export function bundledFontPaths(files: ThemeFiles): string[] {
  if (valueAt(manifestOf(files), '/spec/typography/bundled') !== true) return [];
  return [...files.keys()].filter(isFontPath).sort();
}
