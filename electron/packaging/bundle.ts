import { resolve } from 'node:path';
import type { PackedFile } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { BundlePlan, Format } from '../../shared/formats/contract/format';
import { LIMITS } from '../../shared/limits';
import { isError } from '../../shared/theme/diagnostic';
import { themeHasErrors } from '../../shared/theme/refusal';
import type { Theme } from '../workspace/theme';
import { isZip, type ArchiveFile } from '../../shared/node/archive';
import { sha256 } from '../../shared/node/sha256';
import { packingReport } from '../../shared/theme/packing';
import { withoutMetadata } from './metadata/metadata';
import { writeOutput, type OverwriteRules } from './overwrite';
import { requireReopenable, requireWithinLimits } from './reopen';
import { repainted } from './repainted';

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

const PRIVATE_KEY =
  /-----BEGIN [A-Z0-9 ]*PRIVATE KEY[A-Z ]*-----[\s\\][^]{0,200}?[\w+/]{40}|^PuTTY-User-Key-File-/;

/** Every way out reads a theme's files through this, so that nothing private in them leaves. */
export async function readEntries(
  { store }: Theme,
  { entries }: Pick<BundlePlan, 'entries'>,
): Promise<ArchiveFile[]> {
  const files: ArchiveFile[] = [];
  for (const { path, from = path, content: given } of entries) {
    const content = await withoutMetadata(given ?? (await store.read(from)), from);
    // Keys are left out by their names, but one may lie under the name of a licence or a script.
    if (PRIVATE_KEY.test(content.toString('latin1', 0, LIMITS.textBytes)))
      throw new StudioError(
        'bundle/private-key',
        `${from} holds a private key, which must not be published. Take it out of the theme.`,
      );
    files.push({ path, content });
  }
  return files;
}

export async function packPlan(
  theme: Theme,
  { entries, ...plan }: BundlePlan,
  signal?: AbortSignal,
): Promise<Bundle> {
  const sizes = entries.map(({ path, from = path, content }) => {
    const file = theme.files.get(from);
    return content?.length ?? (file?.kind === 'blocked' ? 0 : file?.bytes) ?? 0;
  });
  requireWithinLimits(
    entries.length,
    sizes.reduce((sum, size) => sum + size, 0),
  );
  const folder = plan.folder === undefined ? '' : `${plan.folder}/`;
  const files = (await readEntries(theme, { entries })).map(({ path, content }) => ({
    path: folder + path,
    content,
  }));
  await requireReopenable(theme, files, folder);
  const bytes =
    theme.format.archive.kind === 'zip'
      ? (await import('../../shared/node/zip')).writeZip(files)
      : await (await import('../../shared/node/tarball')).writeTarball(files, signal);
  requireWithinLimits(files.length, bytes.length);
  return { ...plan, format: theme.format, bytes, sha256: sha256(bytes) };
}

/** Where a zip has the time of its first entry, which is the same in all of the studio's. */
const ZIP_TIME = [10, 14] as const;

export async function packToFolder(
  source: Theme,
  folder: string,
  rules: OverwriteRules = { replace: 'earlier' },
): Promise<PackedFile> {
  const theme = await repainted(source);
  const plan = planChecked(theme);
  const { fileName, bytes, sha256: hash } = await packPlan(theme, plan);
  const file = resolve(folder, fileName);
  // A zip that another program made may well be the designer's only copy of their sources.
  const resembles = (existing: Buffer): boolean =>
    !isZip(existing) || existing.subarray(...ZIP_TIME).equals(bytes.subarray(...ZIP_TIME));
  await writeOutput({ file, content: bytes, resembles }, rules);
  return {
    file,
    bytes: bytes.length,
    sha256: hash,
    report: packingReport(theme.format, theme.files, plan.entries),
  };
}
