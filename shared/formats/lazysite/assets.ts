import { addressesIn } from '../../css/stylesheet';
import { applyEdits } from '../../document/text';
import { decodePath } from '../../document/url';
import {
  addressEdit,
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
  folderOf,
  inStyleOf,
  requireRenamable,
  requireSameKind,
  safeFileName,
  stringsOf,
  textFilesOf,
} from '../../theme/asset-names';
import { containedPath, isOwn, languageOf, type TextFile, type ThemeFiles } from '../../theme/files';
import { samePath } from '../../theme/unicode-names';
import type { AssetRules } from '../contract/assets';
import { applyFont } from './body-font';
import { MANIFEST } from './entry';
import { ASSETS, installedName } from './manifest';

/** What follows `[% theme_assets %]/`, up to the end of the address. */
const TEMPLATE_ADDRESS =
  /(\[%[-+~=]?\s*theme_assets\s*(?:\|\s*\w+\s*)?[-+~=]?%\]\/)((?:[^"'()<>\s?#[]|\[%.*?%\])+)/g;
const TEMPLATE_COMMENT = /\[%#[^]*?%\]|<!--[^]*?-->/g;

/** For a stylesheet in this folder. A site mirrors `assets/` at an address that holds the theme's name. */
function redirectFrom(files: ThemeFiles, folder: string, from: string): Redirect {
  const relative = redirectRelative(folder, from);
  return (url) => {
    const [path, rest] = splitUrl(url.trim());
    const [, mirror, theme, inside = ''] = /^(.*\/lazysite-assets\/[^/]+\/([^/]+)\/)(.+)$/.exec(path) ?? [];
    if (mirror === undefined) return relative(url);
    if (theme !== installedName(files) || !samePath(ASSETS + decodePath(inside), from)) return undefined;
    return (to) => mirror + encodeForUrl(to.slice(ASSETS.length)) + rest;
  };
}

/** An item of `files`, a token that a template puts after `theme_assets`, or a token with a `url()`. */
function manifestLinks(files: ThemeFiles, manifest: TextFile, from: string): Link[] {
  const redirect = redirectFrom(files, ASSETS, from);
  return stringsOf(manifest).flatMap(({ source, text }) => {
    if (samePath(containedPath(text), from)) return linkInJson(manifest, source, (to) => inStyleOf(text, to));
    if (!source.pointer.startsWith('/config/')) return [];
    const whole = redirect(text);
    if (whole) return linkInJson(manifest, source, whole);
    const opening = 'a{--a:';
    const css = opening + text;
    const found = addressesIn({ text: css }).flatMap((address) => {
      const urlFor = redirect(address.url);
      return urlFor ? { address, urlFor } : [];
    });
    const textFor = (to: string): string =>
      applyEdits(
        css,
        found.map(({ address, urlFor }) => addressEdit(css, address, urlFor(to))),
      ).slice(opening.length);
    return found.length > 0 ? linkInJson(manifest, source, textFor) : [];
  });
}

function templateLinks(file: TextFile, from: string): Link[] {
  const text = file.text.replace(TEMPLATE_COMMENT, (comment) => ' '.repeat(comment.length));
  return [...text.matchAll(TEMPLATE_ADDRESS)].flatMap(
    ({ 1: opening = '', 2: written = '', index }): Link | [] => {
      const [start = '', ...others] = written.split(/\[%.*?%\]/).map(decodePath);
      const end = others.at(-1);
      const isMeant =
        end === undefined
          ? samePath(ASSETS + start, from)
          : start + end !== '' && from.startsWith(ASSETS + start) && from.endsWith(end);
      if (!isMeant) return [];
      return {
        source: { file: file.path, pointer: '' },
        follow(to) {
          if (!isOwn(file.path))
            throw cannotRename(from, `The layout asks for it by this name, in ${file.path}.`);
          if (end !== undefined) throw cannotRename(from, `${file.path} builds its name from an expression.`);
          const content = encodeForUrl(to.slice(ASSETS.length));
          return { offset: index + opening.length, length: written.length, content };
        },
      };
    },
  );
}

function linksTo(files: ThemeFiles, path: string): Link[] {
  return textFilesOf(files).flatMap((file) => {
    if (file.path === MANIFEST) return manifestLinks(files, file, path);
    if (languageOf(file.path) === 'html') return templateLinks(file, path);
    return languageOf(file.path) === 'css' && isOwn(file.path)
      ? linksInCss(file, redirectFrom(files, folderOf(file.path), path))
      : [];
  });
}

export const assets: AssetRules = {
  pathFor: (_files, name) =>
    `${ASSETS}${assetKindOf(name, BROWSER_TYPES) === 'font' ? 'fonts/' : ''}${safeFileName(name)}`,

  applyFont,

  usesOf: (files, path) => distinctSources(linksTo(files, path)),

  rename(files, from, to) {
    requireRenamable(files, from, to);
    const links = linksTo(files, from);
    if (links.length === 0) return [];
    requireSameKind(from, to, BROWSER_TYPES);
    if (from.startsWith(ASSETS) && !to.startsWith(ASSETS))
      throw cannotRename(from, `It is in use, and a site serves only what lies in ${ASSETS}.`);
    return followLinks(links, to);
  },
};
