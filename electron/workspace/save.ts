import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { encodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import type { TextFile } from '../../shared/theme/files';
import { revisionOf } from '../../shared/theme/revision';
import type { Unsaved } from '../../shared/theme/unsaved';
import { formatBytes } from '../../shared/wording';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import type { FolderStore } from './folder-store';
import { replaceFiles, type Replacement } from './journal';
import type { Theme } from './theme';
import { requireWritable, writeAtomically } from '../../shared/node/write';

/** Saves all or none. It compares with the disk first, and overwrites no other program's change. */
export async function saveTexts(
  theme: Theme<FolderStore>,
  unsaved: readonly Unsaved[],
  journals: string,
): Promise<TextFile[]> {
  const { root } = theme.store;
  const prepared = await Promise.all(
    unsaved.map((each) => attempt('save', join(root, each.path), () => prepare(theme, each))),
  );
  await replaceFiles(root, prepared, journals);
  return prepared.flatMap(({ saved }) => saved ?? []);
}

async function prepare(
  { format, store }: Theme<FolderStore>,
  { path, revision, content }: Unsaved,
): Promise<Replacement & { saved?: TextFile }> {
  if (!format.isText(path))
    throw new StudioError('file/not-text', `${path} is not a file that the studio edits.`);
  const target = await store.locate(path);
  const before = await readFile(target).catch(ifMissing);
  if (before && revisionOf(before) !== revision)
    throw new StudioError('file/changed', `${path} was changed by another program since it was opened.`);
  await requireWritable(target);
  if (!content) return { target, before };
  const { bytes, encoding } = encodeText(content);
  if (bytes.length > LIMITS.textBytes) {
    throw new StudioError(
      'limit/text',
      `${path} is over the limit of ${formatBytes(LIMITS.textBytes)} for a text file.`,
    );
  }
  const stored = { path, bytes: bytes.length, revision: revisionOf(bytes) };
  return { target, before, after: bytes, saved: { kind: 'text', ...stored, text: content.text, encoding } };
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
