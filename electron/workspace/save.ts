import { extname, join } from 'node:path';
import { encodeText, type EncodedText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import type { TextFile } from '../../shared/theme/files';
import { formatBytes } from '../../shared/wording';
import { attempt } from './file-errors';
import type { FolderStore } from './folder-store';
import type { Theme } from './theme';
import { writeAtomically } from './write';

/** @param revision What the disk held when the text was read. Another program's change since is not overwritten. */
export function saveText(
  { format, store }: Theme<FolderStore>,
  path: string,
  content: EncodedText,
  revision?: string,
): Promise<TextFile> {
  return attempt('save', join(store.root, path), async () => {
    if (!format.isText(path))
      throw new StudioError('file/not-text', `${path} is not a file that the studio edits.`);
    const { bytes, encoding } = encodeText(content);
    if (bytes.length > LIMITS.textBytes) {
      throw new StudioError(
        'limit/text',
        `${path} is over the limit of ${formatBytes(LIMITS.textBytes)} for a text file.`,
      );
    }
    const before = await store.describe(path);
    if (before && revision !== undefined && before.revision !== revision) {
      throw new StudioError('file/changed', `${path} was changed by another program since it was opened.`);
    }
    await writeAtomically(await store.locate(path), bytes);
    const after = await store.describe(path);
    return {
      kind: 'text',
      path,
      bytes: bytes.length,
      revision: after?.revision ?? '',
      text: content.text,
      encoding,
    };
  });
}

/** Adds a file without replacing any, so that undoing the edit that names it brings the old one back. */
export async function addFile(store: FolderStore, wanted: string, content: Uint8Array): Promise<string> {
  const extension = extname(wanted);
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : `${wanted.slice(0, -extension.length)}-${number}${extension}`;
    const existing = await store.describe(path);
    if (!existing) await writeAtomically(await store.locate(path), content);
    else if (existing.bytes !== content.length || Buffer.compare(await store.read(path), content) !== 0)
      continue;
    return path;
  }
}
