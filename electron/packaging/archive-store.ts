import { readFile, stat } from 'node:fs/promises';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { containedPath, type BlockedFile } from '../../shared/theme/files';
import { memoryStore, type ThemeStore } from '../../shared/theme/store';
import { formatBytes } from '../../shared/wording';
import { attempt } from '../workspace/file-errors';
import { readTarball, type TarContents } from './tarball';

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
    return storeOf(await readTarball(await readFile(path), path), path);
  });
}

/** Takes archives as people make them: inside a wrapping folder, with backslashes, with a name twice. */
export function storeOf({ files, irregular }: TarContents, name: string): ThemeStore {
  const tidy = (path: string): string => {
    const contained = containedPath(path.replaceAll('\\', '/'));
    if (contained) return contained;
    throw new StudioError('archive/unsafe-path', `${name} holds "${path}", which leads out of the theme.`);
  };
  const kept = files
    .map(({ path, content }) => ({ path: tidy(path), content }))
    .filter(({ path }) => !CLUTTER.test(path));
  const first = /^[^/]+\//.exec(kept[0]?.path ?? '')?.[0] ?? '';
  const wrapper = kept.every(({ path }) => path.startsWith(first)) ? first : '';

  const contents = new Map(kept.map(({ path, content }) => [path.slice(wrapper.length), content]));
  const links = irregular
    .map((path) => tidy(path).slice(wrapper.length))
    .filter((path) => !contents.has(path))
    .map((path): BlockedFile => ({
      kind: 'blocked',
      path,
      reason: 'was packed as a link, without its content',
    }));
  const store = memoryStore(contents);
  return { ...store, list: async () => [...(await store.list()), ...links] };
}
