import { readFile, stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { StudioError } from '../../shared/errors';
import { formatOfFile } from '../../shared/formats/registry';
import { LIMITS } from '../../shared/limits';
import { containedPath, type BlockedFile } from '../../shared/theme/files';
import { memoryStore, type ThemeStore } from '../../shared/theme/store';
import { formatBytes } from '../../shared/wording';
import { attempt } from '../../shared/node/file-errors';
import { isZip, type ArchiveContents, type ArchiveFile } from '../../shared/node/archive';

/** What macOS adds to an archive. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$)/;

export function openArchiveFile(path: string): Promise<ThemeStore> {
  return attempt('read', path, async () => {
    if ((await stat(path)).size > LIMITS.unpackedBytes) {
      throw new StudioError(
        'limit/archive',
        `${path} is over the limit of ${formatBytes(LIMITS.unpackedBytes)}.`,
      );
    }
    return storeOf(await readArchive(await readFile(path), path), path);
  });
}

/** Goes by the content, whatever the name says. */
export async function readArchive(bytes: Uint8Array, name: string): Promise<ArchiveContents> {
  if (isZip(bytes)) return (await import('../../shared/node/zip')).readZip(bytes, name);
  if (bytes[0] === 0x1f) return (await import('../../shared/node/tarball')).readTarball(bytes, name);
  throw new StudioError(
    'archive/unreadable',
    `${name} is not a theme bundle: it is neither a zip nor a .tar.gz archive.`,
  );
}

/** Takes archives as people make them: inside a wrapping folder, with backslashes, with a name twice. */
export function storeOf({ files, irregular }: ArchiveContents, name: string): ThemeStore {
  const tidy = (path: string): string => {
    const contained = containedPath(path.replaceAll('\\', '/'));
    if (contained) return contained;
    throw new StudioError('archive/unsafe-path', `${name} holds "${path}", which leads out of the theme.`);
  };
  const kept = files
    .map(({ path, content }) => ({ path: tidy(path), content }))
    .filter(({ path }) => !CLUTTER.test(path));
  const wrapper = themeRoot(kept, name);
  const inside = (path: string): boolean => path.startsWith(wrapper);

  const contents = new Map(
    kept.filter(({ path }) => inside(path)).map(({ path, content }) => [path.slice(wrapper.length), content]),
  );
  const links = irregular
    .map(tidy)
    .filter(inside)
    .map((path) => path.slice(wrapper.length))
    .filter((path) => !contents.has(path))
    .map((path): BlockedFile => ({
      kind: 'blocked',
      path,
      reason: 'was packed as a link, without its content',
    }));
  const store = memoryStore(contents);
  return { ...store, list: async () => [...(await store.list()), ...links] };
}

/** The folder of the manifest nearest the top, with its slash. */
function themeRoot(files: readonly ArchiveFile[], name: string): string {
  const folders = files
    .filter(({ path, content }) => formatOfFile(posix.basename(path), content.subarray(0, LIMITS.textBytes)))
    .map(({ path }) => path.replace(/[^/]*$/, ''));
  const depthOf = (folder: string): number => folder.split('/').length;
  const [first = '', second] = [...new Set(folders)].sort((a, b) => depthOf(a) - depthOf(b));
  if (second === undefined || depthOf(second) > depthOf(first)) return first;
  throw new StudioError(
    'archive/several-themes',
    `${name} holds several themes, in ${first} and ${second}. Unpack it, then open one.`,
  );
}
