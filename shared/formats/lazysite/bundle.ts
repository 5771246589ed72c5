import { encodeText } from '../../document/encoding';
import { changeJson, strictText } from '../../document/json-edit';
import { stringAt, stringsAt } from '../../document/json-value';
import { isPictureOrFont, mayBelong } from '../../theme/file-kinds';
import { isOwn, jsonOf, textFileAt, type ThemeFile, type ThemeFiles } from '../../theme/files';
import type { BundlePlan, FolderPlan, ThemeIdentity } from '../contract/format';
import { entry, MANIFEST } from './entry';
import { layoutsIn, TEMPLATE } from './layouts';
import { ASSETS, installedName, listedLayouts, manifestFile, manifestOf } from './manifest';
import { TOKENS_FILE } from './resolve';
import { rootBlock, tokensOf } from './tokens';

/** A web server could run these, under any further ending too, and the engine does not refuse them. */
export const EXECUTABLE = /\.(pl|pm|f?cgi|shtml?|phtml|php[345s]?|phar|htaccess|htpasswd)(\.|$)/i;
const NOTES = /^(readme|licen[cs]e)(\.\w+)?$|^fonts\.list$/i;

export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const manifest = manifestOf(files);
  return {
    id: installedName(files) || undefined,
    name: stringAt(manifest, '/name'),
    version: stringAt(manifest, '/version'),
  };
}

export function isServed(path: string): boolean {
  return path.startsWith(ASSETS) && mayBelong(path) && (isPictureOrFont(path) || /\.(css|m?js)$/i.test(path));
}

export function isPacked({ kind, path }: ThemeFile, listed: readonly string[] = []): boolean {
  const isWanted = path.startsWith(ASSETS) || NOTES.test(path) || listed.includes(path);
  const isClutter = /(^|\/)(\.|thumbs\.db$)/i.test(path) || path === ASSETS + TOKENS_FILE;
  return (
    kind !== 'blocked' && isOwn(path) && isWanted && !isClutter && !EXECUTABLE.test(path) && path !== MANIFEST
  );
}

const utf8 = (text: string): Uint8Array => encodeText({ text, encoding: 'utf-8' }).bytes;

/** The engine decodes the file twice, so only escapes survive. */
function asciiJson(text: string): Uint8Array {
  return utf8(
    text.replace(/[^\0-\x7F]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

function strictManifest(files: ThemeFiles): string {
  const file = manifestFile(files);
  return file ? strictText(jsonOf(file)) : '';
}

function packedFiles(files: ThemeFiles): BundlePlan['entries'] {
  const listed = stringsAt(manifestOf(files), '/files');
  return [...files.values()]
    .filter((file) => isPacked(file, listed))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((file) => ({ path: file.path, content: file.kind === 'text' ? utf8(file.text) : undefined }));
}

export function planBundle(files: ThemeFiles): BundlePlan {
  const { id = '', version = '' } = identify(files);
  const entries = [{ path: MANIFEST, content: asciiJson(strictManifest(files)) }, ...packedFiles(files)];
  return {
    id,
    version,
    fileName: `${id}.${entry.archive.extension}`,
    entries,
    listing: { layouts: listedLayouts(files) },
  };
}

/**
 * For a remote layout, `theme_assets` is the folder itself and `config` is never read. So the assets move to the
 * top, where a layout's links expect them, and the tokens go into the main stylesheet.
 */
export function planRemoteFolder(files: ThemeFiles): FolderPlan {
  const { id = '' } = identify(files);
  const tokens = rootBlock(tokensOf(manifestFile(files)).tokens);
  const layouts = layoutsIn(files);
  const layout = layouts.find(({ name }) => name === listedLayouts(files)[0]) ?? layouts[0];
  const template = layout && textFileAt(files, layout.folder + TEMPLATE);
  const main = textFileAt(files, `${ASSETS}main.css`)?.text ?? '';
  const assets = packedFiles(files)
    .filter(({ path }) => path.startsWith(ASSETS))
    .map(({ path, content }) => ({ path: path.slice(ASSETS.length), from: path, content }))
    .filter(({ path }) => ![MANIFEST, TEMPLATE, 'main.css'].includes(path));
  // At the end, since an import counts only at the top.
  const entries = [{ path: 'main.css', content: utf8(`${main}\n${tokens}`) }, ...assets];
  const manifest = changeJson(strictManifest(files), [
    { kind: 'set', pointer: '/files', value: [MANIFEST, ...entries.map(({ path }) => path)] },
  ]);
  return {
    name: `${id}-remote`,
    entries: [
      { path: MANIFEST, content: asciiJson(manifest ?? '') },
      ...entries,
      ...(template ? [{ path: TEMPLATE, content: utf8(template.text) }] : []),
    ],
    note: template
      ? 'A remote layout cannot have components.'
      : `Add the layout’s ${TEMPLATE} to it, since none is at hand.`,
  };
}
