import { sha256 } from '../shared/node/sha256';
import { DEFAULT_FORMAT, type Links } from '../shared/catalog';
import type { Format, FormatEntry } from '../shared/formats/contract/format';

/** Stands for the live version in an address that never changes. */
export const LATEST = 'latest';

/** With the beta's secret, stands for its version in an address. No version's slug has a `~` there. */
export const BETA_PREFIX = 'beta~';

/** Any text is a version, `..` and `a/b` included. One that a URL would mangle is named by its hash. */
export function slugOf(text: string): string {
  return /^\w[\w.+-]{0,63}$/.test(text) && text !== LATEST ? text : `~${sha256(text).slice(0, 32)}`;
}

/** Each format has its own ids. */
export function themeKey(format: string, id: string): string {
  return format === DEFAULT_FORMAT ? id : `${format}~${slugOf(id)}`;
}

export function blobKey(hash: string): string {
  return `bundles/${hash}`;
}

export function bundleName({ archive }: FormatEntry): string {
  return archive.kind === 'zip' ? 'bundle.zip' : 'bundle.tar.gz';
}

export function fileUrl(origin: string, key: string, slug: string, path: string): string {
  return `${origin}/themes/${key}/${slug}/${path.split('/').map(encodeURIComponent).join('/')}`;
}

export function linksOf(origin: string, format: Format, id: string): Links & { latestUrl: string } {
  const key = themeKey(format.id, id);
  return {
    pageUrl: `${origin}/themes/${key}`,
    latestUrl: fileUrl(origin, key, LATEST, bundleName(format)),
    importUrl: format.hosting && `${origin}/repos/${format.id}/`,
  };
}
