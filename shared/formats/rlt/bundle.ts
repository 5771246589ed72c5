import { encodeText } from '../../document/encoding';
import { noticesFor } from '../../theme/file-kinds';
import { jsonOf, type ThemeFile, type ThemeFiles } from '../../theme/files';
import { bundleNames } from '../../theme/unicode-names';
import type { BundlePlan, ThemeIdentity } from '../contract/format';
import { entry } from './entry';
import { isReadByApp } from './project/belongs';
import { literal } from './project/declaration';
import { projectOf } from './project/project';

export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const { manifest } = projectOf(files);
  return {
    id: literal(manifest, 'themeid'),
    name: literal(manifest, 'name'),
    version: literal(manifest, 'version'),
  };
}

/** What the app reads, with the readme and the licences. */
function packedFiles(files: ThemeFiles): ThemeFile[] {
  const readable = [...files.values()].filter(({ kind }) => kind !== 'blocked');
  const paths = readable.map(({ path }) => path);
  const read = paths.filter(isReadByApp);
  const packed = new Set([...read, ...noticesFor(read, paths)]);
  return readable.filter(({ path }) => packed.has(path));
}

/** One folder, named after the theme's id, as authors publish it. */
export function planBundle(files: ThemeFiles): BundlePlan {
  const { id = '', version = '' } = identify(files);
  const safe = (text: string): string =>
    text
      .replace(/[^\w.+-]/g, '_')
      .replace(/^\.|\.$/g, '_')
      .slice(0, 100);
  const packed = packedFiles(files);
  const nameOf = bundleNames(files, () =>
    packed.flatMap((file) => (file.kind === 'text' ? JSON.stringify(jsonOf(file).value ?? null) : [])),
  );
  const entries = packed
    .map((file) => {
      const needsCopy = file.kind === 'text' && file.encoding !== 'utf-8';
      return {
        path: nameOf(file.path),
        from: file.path,
        content: needsCopy ? encodeText({ text: file.text, encoding: 'utf-8' }) : undefined,
      };
    })
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const stem = [id, version].filter(Boolean).map(safe).join('-');
  return {
    id,
    version,
    fileName: `${stem}.${entry.archive.extension}`,
    folder: safe(id),
    entries,
    listing: {},
  };
}
