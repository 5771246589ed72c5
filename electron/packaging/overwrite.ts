// What an export may replace, and where it may not go.
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { StudioError } from '../../shared/errors';
import { attempt } from '../../shared/node/file-errors';
import { sha256 } from '../../shared/node/sha256';
import { writeAtomically } from '../../shared/node/write';
import { packedPaths } from '../../shared/theme/packing';
import { count } from '../../shared/wording';
import { FolderStore, resolveLinks } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import type { ExportLog } from './export-log';

export interface Output {
  file: string;
  content: Uint8Array;
  /** Whether a file in its place looks like an earlier export of the same kind. */
  resembles(existing: Buffer): boolean;
}

export interface OverwriteRules {
  /** Commands replace their `earlier` output. The window replaces `nothing` until the designer has agreed. */
  replace: 'nothing' | 'earlier' | 'anything';
  /** The file that the output is made from, which is never replaced. */
  input?: string;
  /** Where it knows a file, it decides in place of the file's looks. */
  log?: ExportLog;
}

export function commandRules(
  { force }: { force?: boolean },
  input?: string,
  log?: ExportLog,
): OverwriteRules {
  return { replace: force ? 'anything' : 'earlier', input, log };
}

export async function writeOutput(output: Output, rules: OverwriteRules): Promise<void> {
  await requireReplaceable(output, rules);
  await writeAtomically(output.file, output.content);
  await rules.log?.record(output.file, output.content);
}

export async function requireReplaceable(
  output: Output,
  { replace, input, log }: OverwriteRules,
): Promise<void> {
  const { file, content } = output;
  const stats = await stat(file, { bigint: true }).catch(() => undefined);
  // The write itself reports a folder that is in the way.
  if (!stats?.isFile()) return;
  const existing = await attempt('read', file, () => readFile(file));
  if (existing.equals(content)) return;
  const source = input === undefined ? undefined : await stat(input, { bigint: true }).catch(() => undefined);
  if (source?.ino === stats.ino && source.dev === stats.dev) throw ownInput(file);
  if (replace === 'anything') return;
  if (replace === 'nothing') throw new StudioError('export/exists', `${file} exists already.`);
  const hashes = (await log?.hashesOf(file)) ?? [];
  if (hashes.length > 0 ? hashes.includes(sha256(existing)) : output.resembles(existing)) return;
  const cause =
    hashes.length > 0 ? 'has been edited since it was written' : 'was not written by this command';
  throw new StudioError(
    'export/exists',
    `${file} ${cause}, and is left alone. Choose another --out, or replace it with --force.`,
  );
}

/** For an export of many files that may replace nothing: it is refused before the first is written. */
export async function requireFree(files: readonly string[], { replace }: OverwriteRules): Promise<void> {
  if (replace !== 'nothing') return;
  const stats = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  const [first, ...others] = files.filter((_file, index) => stats[index]?.isFile());
  if (first === undefined) return;
  const more = others.length > 0 ? ` and ${count(others.length, 'other file')} of this export` : '';
  throw new StudioError('export/exists', `${dirname(first)} holds ${basename(first)}${more} already.`);
}

export function ownInput(path: string): StudioError {
  return new StudioError(
    'export/own-input',
    `${path} is the input, and the output would replace it. Choose another folder.`,
  );
}

/** The path from the theme's folder, with forward slashes. Undefined for one outside it, and for an archive's theme. */
export async function pathInTheme({ store }: Theme, path: string): Promise<string | undefined> {
  if (!(store instanceof FolderStore)) return undefined;
  const route = relative(store.root, await resolveLinks(resolve(path)).catch(() => resolve(path)));
  return isAbsolute(route) || route.split(sep)[0] === '..' ? undefined : route.split(sep).join('/');
}

/** Refuses a folder whose every picture the theme's next bundle would take along. */
export async function requireUnpacked(theme: Theme, folder: string): Promise<void> {
  const path = await pathInTheme(theme, resolve(folder, 'export.png'));
  if (path === undefined || !wouldPack(theme, path)) return;
  throw new StudioError(
    'export/own-folder',
    `Every picture in ${resolve(folder)} goes into the theme’s bundle, and the exports would too. Choose another folder.`,
  );
}

function wouldPack({ format, files }: Theme, path: string): boolean {
  try {
    const probed = new Map(files).set(path, { kind: 'asset', path, bytes: 0, revision: '' });
    return packedPaths(format.bundle(probed).entries).has(path);
  } catch (error) {
    // A theme with errors is still rendered.
    if (error instanceof StudioError) return false;
    throw error;
  }
}
