import { encodeText } from '../../document/encoding';
import { isHidden } from '../../theme/file-kinds';
import type { ThemeFile, ThemeFiles } from '../../theme/files';
import type { BundlePlan, ThemeIdentity } from '../contract/format';
import { entry } from './entry';
import { literal } from './project/declaration';
import { DATA_FOLDER } from './project/place';
import { projectOf } from './project/project';

const CLUTTER = /(^|\/)(thumbs\.db|desktop\.ini)$|^[^/]+\.zip$/i;

export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const { manifest } = projectOf(files);
  return {
    id: literal(manifest, 'themeid'),
    name: literal(manifest, 'name'),
    version: literal(manifest, 'version'),
  };
}

function isPacked({ kind, path }: ThemeFile): boolean {
  return (
    kind !== 'blocked' &&
    !isHidden(path) &&
    !CLUTTER.test(path) &&
    !path.toLowerCase().startsWith(`${DATA_FOLDER}/`)
  );
}

/** One folder, named after the theme's id, as authors publish it. */
export function planBundle(files: ThemeFiles): BundlePlan {
  const { id = '', version = '' } = identify(files);
  const safe = (text: string): string =>
    text
      .replace(/[^\w.+-]/g, '_')
      .replace(/^\.|\.$/g, '_')
      .slice(0, 100);
  const entries = [...files.values()]
    .filter(isPacked)
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map((file) => {
      const needsCopy = file.kind === 'text' && file.encoding !== 'utf-8';
      return {
        path: file.path,
        content: needsCopy ? encodeText({ text: file.text, encoding: 'utf-8' }).bytes : undefined,
      };
    });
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
