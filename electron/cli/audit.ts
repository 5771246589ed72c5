import { formatHex } from '../../shared/color/hex';
import { sourceKey } from '../../shared/document/pointer';
import { StudioError } from '../../shared/errors';
import { FOUND } from '../../shared/history';
import { manifestPath } from '../../shared/formats/contract/format';
import { changeViewing } from '../../shared/formats/contract/viewing';
import { auditTheme, type Audit, type AuditHost, type Job } from '../../shared/legibility/audit';
import { findingsOf, isFailing, refusalFor, type Finding } from '../../shared/legibility/findings';
import { mend, whyUnmendable, type Mend } from '../../shared/legibility/mend';
import { withEdits } from '../../shared/theme/edit';
import type { ThemeFiles } from '../../shared/theme/files';
import { requireReadable } from '../../shared/theme/refusal';
import { count } from '../../shared/wording';
import { auditHost } from '../packaging/audit-host';
import { chooseJobs } from '../packaging/render';
import { AssetStore } from '../workspace/asset-store';
import { FolderStore } from '../workspace/folder-store';
import { findHome } from '../workspace/locations';
import { saveFiles } from '../workspace/save';
import { loadTheme, type Theme } from '../workspace/theme';
import { diagnosticJson, diagnosticLines, EXIT, type Outcome } from './output';
import { viewed, type ViewingOptions } from './viewing';
import { remember } from './remember';

type AuditOptions = ViewingOptions & { fix?: boolean; view?: string };

interface Auditor {
  files: ThemeFiles;
  run(files: ThemeFiles): Promise<{ audit: Audit; findings: Finding[] }>;
  mend(files: ThemeFiles, audit: Audit, finding: Finding): Promise<Mend | undefined>;
}

/** One change can bring another finding about, such as that of a text on the colour that moved. */
const MOST_PASSES = 3;

async function auditorFor(loaded: Theme, options: AuditOptions): Promise<Auditor> {
  const { theme, viewing } = await viewed(loaded, options);
  const { format, files } = theme;
  requireReadable(format.check(files, viewing));
  const design = await format.loadDesign();
  const preview = design.preview(files);
  const host: AuditHost = await auditHost(theme, preview);
  const entries = viewing.entry === undefined ? (preview.entries ?? []) : [];
  const viewings = entries.map(({ id }) => changeViewing(viewing, { entry: id }));
  const shown = chooseJobs(design, preview, { view: options.view, screens: options.screen });
  const jobs = (viewings.length > 0 ? viewings : [viewing]).flatMap((each) =>
    shown.map((job): Job => ({ ...job, viewing: each })),
  );
  return {
    files,
    async run(edited) {
      const audit = await auditTheme(design, edited, jobs, host);
      return { audit, findings: findingsOf(design, edited, manifestPath(format, edited), audit) };
    },
    mend: (edited, audit, finding) => mend(design, edited, audit, finding, host),
  };
}

export async function requireLegible(theme: Theme): Promise<void> {
  const auditor = await auditorFor(theme, {});
  const refusal = refusalFor((await auditor.run(auditor.files)).findings);
  if (refusal) throw refusal;
}

export async function audit(path: string, options: AuditOptions): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  const auditor = await auditorFor(theme, options);
  const { findings, mends } = options.fix
    ? await fix(theme, auditor)
    : { ...(await auditor.run(auditor.files)), mends: [] };
  const { alphaOrder } = await theme.format.loadDesign();
  const fixed = mends.map(({ token, color }) => ({
    ...token.control.source,
    name: token.name,
    from: formatHex(token.color, alphaOrder),
    to: formatHex(color, alphaOrder),
  }));
  const remaining = findings.filter(isFailing).length;
  return {
    json: {
      themes: [
        {
          path,
          format: theme.format.id,
          diagnostics: findings.map(diagnosticJson),
          ...(options.fix && { fixed }),
        },
      ],
    },
    lines: [
      ...fixed.map(({ file, name, from, to }) => `Changed ${name} in ${file} from ${from} to ${to}.`),
      ...diagnosticLines(path, findings),
      `${path}: ${count(remaining, 'finding')}`,
    ],
    exitCode: remaining > 0 ? EXIT.refused : EXIT.done,
  };
}

async function fix(
  { format, store }: Theme,
  auditor: Auditor,
): Promise<{ findings: Finding[]; mends: Mend[] }> {
  if (!(store instanceof FolderStore))
    throw new StudioError('usage/arguments', '--fix changes a theme’s folder. Unpack this one first.');
  let { files } = auditor;
  let result = await auditor.run(files);
  const mends: Mend[] = [];
  const keyOf = (finding: Finding): string => finding.code + sourceKey(finding);
  for (let pass = 0, before = -1; pass < MOST_PASSES && mends.length > before; pass++) {
    before = mends.length;
    for (const key of result.findings.map(keyOf)) {
      const finding = result.findings.find((each) => keyOf(each) === key);
      const change = finding && (await auditor.mend(files, result.audit, finding));
      if (!change) continue;
      mends.push(change);
      files = withEdits(files, change.edits);
      result = await auditor.run(files);
    }
  }
  const unsaved = [...files.values()].flatMap((file) =>
    file.kind === 'text' && file !== auditor.files.get(file.path) ? { ...file, content: file } : [],
  );
  if (unsaved.length > 0) {
    const home = findHome();
    await remember({ format, store, files: auditor.files }, FOUND);
    await saveFiles({ format, store, files }, unsaved, new AssetStore(home.assets), home.journals);
  }
  const explain = (finding: Finding): Finding =>
    isFailing(finding) && finding.code !== 'legibility/unmeasured'
      ? { ...finding, message: `${finding.message} ${whyUnmendable(finding)}` }
      : finding;
  return { mends, findings: result.findings.map(explain) };
}
