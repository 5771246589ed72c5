/** Raises the last number, keeping what stands around it: `1.2.9` gives `1.2.10`, and `final` gives `final.1`. */
export function nextVersion(version: string): string {
  const match = /(?<!\d)(\d+)(\D*)$/.exec(version);
  if (!match) return `${version}.1`;
  const [, digits = '', rest = ''] = match;
  return version.slice(0, match.index) + String(BigInt(digits) + 1n).padStart(digits.length, '0') + rest;
}

/** The later of two versions, comparing runs of digits as numbers. */
export function laterVersion(a: string, b: string): string {
  return a.localeCompare(b, 'en', { numeric: true }) >= 0 ? a : b;
}
