import { encodeText } from '../../document/encoding';
import { changeJson, strictText } from '../../document/json-edit';
import { stringAt, stringsAt } from '../../document/json-value';
import { noticesFor } from '../../theme/file-kinds';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { bundleNames } from '../../theme/unicode-names';
import type { BundleEntry, BundlePlan, FolderPlan, ThemeIdentity } from '../contract/format';
import { entry, MANIFEST } from './entry';
import { layoutsIn, TEMPLATE } from './layouts';
import { ASSETS, installedName, listedLayouts, manifestFile, manifestOf } from './manifest';
import { isServed, namedPaths } from './served';
import { rootBlock, tokensOf } from './tokens';

/** The catalogue's own packaging builds the theme's fonts from this. */
const FONTS_LIST = 'fonts.list';

export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const manifest = manifestOf(files);
  return {
    id: installedName(files) || undefined,
    name: stringAt(manifest, '/name'),
    version: stringAt(manifest, '/version'),
  };
}

const utf8 = (text: string): Uint8Array => encodeText({ text, encoding: 'utf-8' });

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

function packedFiles(files: ThemeFiles): BundleEntry[] {
  const readable = [...files.values()].filter(({ kind }) => kind !== 'blocked');
  const paths = readable.map(({ path }) => path);
  const served = paths.filter((path) => isServed(path, files) || path === FONTS_LIST);
  const packed = new Set([...served, ...noticesFor([MANIFEST, ...served], paths)]);
  const nameOf = bundleNames(files, () => namedPaths(files));
  return readable
    .filter(({ path }) => packed.has(path))
    .map((file) => ({
      path: nameOf(file.path),
      from: file.path,
      content: file.kind === 'text' ? utf8(file.text) : undefined,
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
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
  const layouts = layoutsIn(files);
  const layout = layouts.find(({ name }) => name === listedLayouts(files)[0]) ?? layouts[0];
  const template = layout && textFileAt(files, layout.folder + TEMPLATE);
  const main = textFileAt(files, `${ASSETS}main.css`)?.text ?? '';
  const assets = packedFiles(files)
    .filter(({ path }) => path.startsWith(ASSETS))
    .map(({ path, ...source }) => ({ ...source, path: path.slice(ASSETS.length) }))
    .filter(({ path }) => ![MANIFEST, TEMPLATE, 'main.css'].includes(path));
  // At the end, since an import counts only at the top.
  const entries = [
    { path: 'main.css', from: `${ASSETS}main.css`, content: utf8(main + tokenBlock(files)) },
    ...assets,
  ];
  const manifest = changeJson(strictManifest(files), [
    { kind: 'set', pointer: '/files', value: [MANIFEST, ...entries.map(({ path }) => path)] },
  ]);
  return {
    name: `${id}-remote`,
    entries: [
      { path: MANIFEST, content: asciiJson(manifest ?? '') },
      ...entries,
      ...(template ? [{ path: TEMPLATE, from: template.path, content: utf8(template.text) }] : []),
    ],
    note: template
      ? 'A remote layout cannot have components.'
      : `Add the layout’s ${TEMPLATE} to it, since none is at hand.`,
  };
}

function tokenBlock(files: ThemeFiles): string {
  return `\n${rootBlock(tokensOf(manifestFile(files)).tokens)}`;
}

/** An exported folder is known by its stylesheet, which ends in exactly its manifest's tokens. */
export function exportedIn(folder: ThemeFiles): string[] {
  const isExported = textFileAt(folder, 'main.css')?.text.endsWith(tokenBlock(folder));
  return isExported ? stringsAt(manifestOf(folder), '/files') : [];
}
