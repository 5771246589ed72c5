import compare from 'semver/functions/compare';
import increment from 'semver/functions/inc';
import valid from 'semver/functions/valid';
import { stringEntriesAt } from '../document/json-value';
import type { Source } from '../document/pointer';
import { manifestPath, type Format } from '../formats/contract/format';
import { jsonOf, textFileAt, type ThemeFiles } from './files';

/** Negative where `a` is the lower by semver's rules. Undefined unless both have its shape. */
export function compareVersions(a: string, b: string): number | undefined {
  return valid(a) && valid(b) ? compare(a, b) : undefined;
}

export function isLowerVersion(a: string, b: string): boolean {
  return (compareVersions(a, b) ?? 0) < 0;
}

/** Raises the last number, keeping what stands around it: `1.2.9` gives `1.2.10`, and `final` gives `final.1`. */
export function nextVersion(version: string): string {
  const match = /(?<!\d)(\d+)(\D*)$/.exec(version);
  if (!match) return `${version}.1`;
  const [, digits = '', rest = ''] = match;
  const next =
    version.slice(0, match.index) + String(BigInt(digits) + 1n).padStart(digits.length, '0') + rest;
  // Semver compares `rc9` and `rc10` as text.
  return isLowerVersion(next, version) ? (increment(version, 'prerelease') ?? next) : next;
}

/** The later of two versions: by semver where that tells, or else comparing runs of digits as numbers. */
export function laterVersion(a: string, b: string): string {
  const order = compareVersions(a, b) ?? 0;
  return (order === 0 ? a.localeCompare(b, 'en', { numeric: true }) : order) >= 0 ? a : b;
}

/** Where the theme's version stands, so that publishing can raise it. */
export function versionSource(format: Format, files: ThemeFiles): Source | undefined {
  const { version } = format.identify(files);
  for (const path of [manifestPath(format, files), ...files.keys()]) {
    const file = path.includes('/') ? undefined : textFileAt(files, path);
    const [key] =
      stringEntriesAt(file && jsonOf(file).value, '').find(
        ([name, value]) => name.toLowerCase() === 'version' && value === version,
      ) ?? [];
    if (key !== undefined) return { file: path, pointer: `/${key}` };
  }
  return undefined;
}
