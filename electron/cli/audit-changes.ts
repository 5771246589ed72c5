// What `audit --accept` and `audit --fix` write into a theme.
import { formatHex } from '../../shared/color/hex';
import { lastKey, sourceKey, type Source } from '../../shared/document/pointer';
import { StudioError } from '../../shared/errors';
import type { FormatDesign } from '../../shared/formats/contract/design';
import { FOUND } from '../../shared/history';
import { accept } from '../../shared/legibility/accepted';
import type { Audit } from '../../shared/legibility/audit';
import type { Finding } from '../../shared/legibility/findings';
import { mend, whyUnmendable, type Mend } from '../../shared/legibility/mend';
import { repaintStale } from '../../shared/pictures/repaint';
import { differingPaths, type ThemeFiles } from '../../shared/theme/files';
import { NO_FILE } from '../../shared/theme/revision';
import { contentOf, type Unsaved } from '../../shared/theme/unsaved';
import { listOf, quote } from '../../shared/wording';
import type { ThemePainter } from '../packaging/theme-painter';
import { AssetStore } from '../workspace/asset-store';
import { FolderStore } from '../workspace/folder-store';
import { findHome } from '../workspace/locations';
import { saveFiles } from '../workspace/save';
import type { Theme } from '../workspace/theme';
import { remember } from './remember';

export interface ChangeOptions {
  fix?: boolean;
  /** Names, pointers, or for text that does not fit or was not measured `FILE:LINE`. */
  accept?: string[];
  reason?: string;
}

export interface Auditor {
  design: FormatDesign;
  files: ThemeFiles;
  host: ThemePainter;
  run(files: ThemeFiles): Promise<{ audit: Audit; findings: Finding[] }>;
}

interface Fixed extends Source {
  name: string;
  from: string;
  to: string;
  /** The opacity of the veil over a wallpaper. */
  scrim?: number;
}

/** One change can bring another finding about, such as that of a text on the colour that moved. */
const MOST_PASSES = 3;

/** @returns The findings that remain. With neither option, it only audits. */
export async function changeTheme(
  theme: Theme,
  auditor: Auditor,
  options: ChangeOptions,
): Promise<{ findings: Finding[]; fixed: Fixed[] }> {
  const { format, store } = theme;
  const { design, host } = auditor;
  const { fix, accept: names = [], reason } = options;
  if (names.length > 0 === (reason === undefined))
    throw new StudioError('usage/arguments', '--accept and --reason go together.');
  if (!fix && names.length === 0) return { ...(await auditor.run(auditor.files)), fixed: [] };
  if (!(store instanceof FolderStore))
    throw new StudioError(
      'usage/arguments',
      `${fix ? '--fix' : '--accept'} changes a theme’s folder. Unpack this one first.`,
    );

  let { files } = auditor;
  let result = await auditor.run(files);
  for (const finding of names.flatMap((name) => findingsNamed(name, result.findings)))
    files = accept(files, finding, reason ?? '');
  if (files !== auditor.files) result = await auditor.run(files);

  const mends: Mend[] = [];
  const keyOf = (finding: Finding): string => finding.code + sourceKey(finding);
  for (let pass = 0, before = -1; fix && pass < MOST_PASSES && mends.length > before; pass++) {
    before = mends.length;
    // A scrim depends on the colours of the text over it, so it comes last.
    const ordered = [...result.findings].sort(
      (a, b) => Number(Boolean(a.use?.picture)) - Number(Boolean(b.use?.picture)),
    );
    for (const key of ordered.map(keyOf)) {
      const finding = result.findings.find((each) => keyOf(each) === key);
      const change = finding && (await mend({ design, files, audit: result.audit, host }, finding));
      if (!change) continue;
      mends.push(change);
      files = design.pictures
        ? await repaintStale(design.pictures, change.files, host, ['wallpaper'])
        : change.files;
      result = await auditor.run(files);
    }
  }
  await save({ format, store, files: auditor.files }, files, host);
  const explain = (finding: Finding): Finding =>
    fix && finding.canAccept
      ? { ...finding, message: `${finding.message} ${whyUnmendable(finding)}` }
      : finding;
  return { findings: result.findings.map(explain), fixed: mends.flatMap((each) => fixedBy(each, design)) };
}

function findingsNamed(name: string, findings: readonly Finding[]): Finding[] {
  const open = findings.filter(({ canAccept }) => canAccept);
  const lineOf = ({ file, line }: Finding): string => `${file}:${line}`;
  const nameOf = (finding: Finding): string =>
    (finding.misfit ? undefined : finding.tokens[0]?.name) ?? lineOf(finding);
  const named = open.filter((finding) => [finding.pointer, nameOf(finding), lineOf(finding)].includes(name));
  if (named.length > 0) return named;
  const advice = open.length > 0 ? ` Use ${listOf([...new Set(open.map(nameOf))], 'or')}.` : '';
  throw new StudioError('usage/arguments', `--accept: there is no finding on ${quote(name)}.${advice}`);
}

function fixedBy({ changes, scrim }: Mend, { alphaOrder }: FormatDesign): Fixed[] {
  const source = scrim?.place.source;
  return [
    ...changes.map(({ token, color }) => ({
      ...token.control.source,
      name: token.name,
      from: formatHex(token.color, alphaOrder),
      to: formatHex(color, alphaOrder),
    })),
    ...(source
      ? [{ ...source, name: lastKey(source.pointer), from: scrim.from, to: scrim.to, scrim: scrim.opacity }]
      : []),
  ];
}

async function save(theme: Theme<FolderStore>, files: ThemeFiles, painter: ThemePainter): Promise<void> {
  const home = findHome();
  const assets = new AssetStore(home.assets);
  const unsaved: Unsaved[] = [];
  for (const path of differingPaths(theme.files, files)) {
    const [old, file] = [theme.files.get(path), files.get(path)];
    if (file?.kind === 'asset') await assets.add(await painter.read(file));
    unsaved.push({
      path,
      revision: old && old.kind !== 'blocked' ? old.revision : NO_FILE,
      content: contentOf(file),
    });
  }
  if (unsaved.length === 0) return;
  await remember(theme, FOUND);
  await saveFiles({ ...theme, files }, unsaved, assets, home.journals);
}
