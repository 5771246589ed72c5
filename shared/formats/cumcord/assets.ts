// The client loads a picture or a font by a whole address, so a theme names its own files where they are hosted.
import { commentPointer } from '../../css/places';
import { decodePath, isWebAddress } from '../../document/url';
import {
  encodeForUrl,
  followLinks,
  linkInJson,
  linksInCss,
  redirectRelative,
  splitUrl,
  type Link,
  type Redirect,
} from '../../page/links';
import {
  assetKindOf,
  BROWSER_TYPES,
  cannotRename,
  distinctSources,
  fileNameOf,
  folderOf,
  requireRenamable,
  requireSameKind,
  safeFileName,
  stringsOf,
  textFilesOf,
} from '../../theme/asset-names';
import { languageOf, type TextFile, type ThemeFiles } from '../../theme/files';
import { samePath, storedPath } from '../../theme/unicode-names';
import type { AssetRules } from '../contract/assets';
import { MANIFEST, PROPOSED_MANIFEST } from './entry';
import { baseOf, isElsewhere, themesOf } from './project';

/** What stands before the path, in an address that ends with it. */
function hostOf(url: string, path: string): string | undefined {
  const steps = splitUrl(url.trim())[0].split('/');
  const count = path.split('/').length;
  const host = `${steps.slice(0, -count).join('/')}/`;
  return isWebAddress(host) && samePath(decodePath(steps.slice(-count).join('/')), path) ? host : undefined;
}

/** The addresses that the folder is known to be served at. */
function knownHosts(files: ThemeFiles): string[] {
  const listed = themesOf(files).flatMap(
    ({ listed, path }) => (listed && path && hostOf(listed.entry, path)) ?? [],
  );
  return [baseOf(files).replace(/\/?$/, '/'), ...listed];
}

/** With its folder, the path is telling enough. A bare name may as well be that of somebody else's file. */
function isCertain(files: ThemeFiles, path: string, host: string): boolean {
  return path.includes('/') || knownHosts(files).includes(host);
}

/** The theme's picture or font that a whole address names. The longest path wins. */
export function hostedPath(files: ThemeFiles, url: string): string | undefined {
  const steps = splitUrl(url)[0].split('/');
  return steps
    .map((_, index) => storedPath(files, decodePath(steps.slice(index).join('/'))))
    .find((path) => {
      const host = files.get(path)?.kind === 'asset' ? hostOf(url, path) : undefined;
      return host !== undefined && isCertain(files, path, host);
    });
}

function redirectFrom(files: ThemeFiles, file: TextFile, from: string): Redirect {
  const relative = redirectRelative(folderOf(file.path), from);
  return (url) => {
    const host = hostOf(url, from);
    if (host === undefined) return relative(url);
    return (to) => {
      if (isCertain(files, from, host)) return host + encodeForUrl(to) + splitUrl(url.trim())[1];
      throw cannotRename(
        from,
        `${file.path} loads ${url}, which may be this file. Change that address first.`,
      );
    };
  };
}

function commentLinks(file: TextFile, redirect: Redirect): Link[] {
  const comment = /^[^\n]*?\/\*\*[^]*?\*\//.exec(file.text)?.[0] ?? '';
  return [...comment.matchAll(/(@media )(\S+)/g)].flatMap(
    ({ 1: key = '', 2: url = '', index }): Link | [] => {
      const urlFor = redirect(url);
      if (!urlFor) return [];
      return {
        source: { file: file.path, pointer: commentPointer('media') },
        follow: (to) => ({ offset: index + key.length, length: url.length, content: urlFor(to) }),
      };
    },
  );
}

function linksTo(files: ThemeFiles, path: string): Link[] {
  const listed = new Set(themesOf(files).map((theme) => theme.path));
  return textFilesOf(files).flatMap((file) => {
    const redirect = redirectFrom(files, file, path);
    if (languageOf(file.path) === 'css' && (/\.css$/i.test(file.path) || listed.has(file.path)))
      return [...commentLinks(file, redirect), ...linksInCss(file, redirect)];
    if (![MANIFEST, PROPOSED_MANIFEST].includes(fileNameOf(file.path))) return [];
    return stringsOf(file).flatMap(({ source, text }) => {
      const urlFor = /^\/media(\/|$)/.test(source.pointer) && redirect(text);
      return urlFor ? linkInJson(file, source, urlFor) : [];
    });
  });
}

export const assets: AssetRules = {
  pathFor(files, name) {
    assetKindOf(name, BROWSER_TYPES);
    const [only, other] = themesOf(files).flatMap(({ css }) => (css && !isElsewhere(css.path) ? css : []));
    return `${only && !other ? folderOf(only.path) : ''}assets/${safeFileName(name)}`;
  },

  usesOf: (files, path) => distinctSources(linksTo(files, path)),

  rename(files, from, to) {
    requireRenamable(files, from, to);
    const links = linksTo(files, from);
    if (links.length > 0) requireSameKind(from, to, BROWSER_TYPES);
    return followLinks(links, to);
  },
};
