import { resolve } from 'node:path';
import type { PackedFile } from '../../shared/bridge/api';
import type { BundlePlan, Format } from '../../shared/formats/contract/format';
import { isError } from '../../shared/theme/diagnostic';
import { themeHasErrors } from '../../shared/theme/refusal';
import type { Theme } from '../workspace/theme';
import { writeAtomically } from '../../shared/node/write';
import type { ArchiveFile } from '../../shared/node/archive';
import { sha256 } from '../../shared/node/sha256';
import { withoutMetadata } from './metadata/metadata';

export interface Bundle extends Omit<BundlePlan, 'entries'> {
  format: Format;
  bytes: Buffer;
  sha256: string;
}

/** The only way to a bundle, so that none is ever made from a theme with errors. */
export function planChecked({ format, files, entry }: Theme): BundlePlan {
  const errors = format.check(files).filter(isError);
  if (errors.length > 0) throw themeHasErrors(errors);
  return format.bundle(files, entry);
}

/** Every way out reads a theme's files through this, so that nothing private in them leaves. */
export async function readEntries(
  { store }: Theme,
  { entries }: Pick<BundlePlan, 'entries'>,
): Promise<ArchiveFile[]> {
  const files: ArchiveFile[] = [];
  for (const { path, content } of entries)
    files.push({ path, content: await withoutMetadata(content ?? (await store.read(path)), path) });
  return files;
}

export async function packPlan(
  theme: Theme,
  { entries, ...plan }: BundlePlan,
  signal?: AbortSignal,
): Promise<Bundle> {
  const files = (await readEntries(theme, { entries })).map(({ path, content }) => ({
    path: plan.folder === undefined ? path : `${plan.folder}/${path}`,
    content,
  }));
  const bytes =
    theme.format.archive.kind === 'zip'
      ? (await import('../../shared/node/zip')).writeZip(files)
      : await (await import('../../shared/node/tarball')).writeTarball(files, signal);
  return { ...plan, format: theme.format, bytes, sha256: sha256(bytes) };
}

export async function packToFolder(theme: Theme, folder: string): Promise<PackedFile> {
  const bundle = await packPlan(theme, planChecked(theme));
  const file = resolve(folder, bundle.fileName);
  await writeAtomically(file, bundle.bytes);
  return { file, bytes: bundle.bytes.length, sha256: bundle.sha256 };
}
