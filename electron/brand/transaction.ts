// Writing a brand and its members as one, and taking that back.
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { applyPatch, structuredPatch } from 'diff';
import { decodeText, encodeText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { removeEmptyFolders } from '../../shared/node/folders';
import { withLock } from '../../shared/node/lock';
import { requireWritable } from '../../shared/node/write';
import { resolveLinks } from '../workspace/folder-store';
import { replaceFiles, type Replacement } from '../workspace/journal';
import type { BrandContext } from './context';

/** One undo step. */
export interface Change {
  label: string;
  replacements: readonly Replacement[];
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/** All or nothing, whatever stops the process. It overwrites nothing that has changed since it was read. */
export async function commit(
  root: string,
  replacements: readonly Replacement[],
  { home }: BrandContext,
): Promise<void> {
  if (replacements.length === 0) return;
  await withLock(root, async () => {
    for (const { target, before } of replacements)
      if (!sameBytes(await readFile(target).catch(ifMissing), before))
        throw new StudioError(
          'file/changed',
          `${target} has just been changed by another program. Nothing was written. Try again.`,
        );
    await replaceFiles(root, replacements, home.journals);
  });
  // A theme's own folder always keeps its manifest.
  await removeEmptyFolders(replacements.flatMap(({ target, after }) => (after ? [] : dirname(target))));
}

/**
 * Takes a change back. What was edited since stays, such as a version that publishing raised.
 * @returns The change that takes this back in turn.
 */
export async function revert(
  root: string,
  { label, replacements }: Change,
  context: BrandContext,
): Promise<Change> {
  const reverse: Replacement[] = [];
  for (const { target, before, after } of replacements) {
    const now = await attempt('read', target, () => readFile(target).catch(ifMissing));
    if (sameBytes(now, before)) continue;
    const merged = now && before && after && withoutChange(now, before, after);
    if ((!sameBytes(now, after) && !merged) || (await resolveLinks(target)) !== target)
      throw new StudioError(
        'file/changed',
        `${target} has changed since, so “${label}” cannot be taken back. Nothing was written.`,
      );
    await requireWritable(target);
    reverse.push({ target, before: now, after: sameBytes(now, after) ? before : merged });
  }
  await commit(root, reverse, context);
  return { label, replacements: reverse };
}

/** Undefined unless all are texts, and the lines that the change wrote are still there. */
function withoutChange(
  ...versions: [now: Uint8Array, before: Uint8Array, after: Uint8Array]
): Uint8Array | undefined {
  const [now, before, after] = versions
    .map((bytes) => decodeText(bytes))
    .map((decoded) => ('text' in decoded ? decoded : undefined));
  if (!now || !before || !after) return undefined;
  const text = applyPatch(now.text, structuredPatch('', '', after.text, before.text, '', '', { context: 1 }));
  return text === false ? undefined : encodeText({ ...now, text });
}
