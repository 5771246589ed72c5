import { manifestPath } from '../../shared/formats/contract/format';
import { changeViewing } from '../../shared/formats/contract/viewing';
import { auditTheme, judged, type Job } from '../../shared/legibility/audit';
import { findingsOf, isFailing, refusalFor } from '../../shared/legibility/findings';
import { FitAudit, fitJobs } from '../../shared/legibility/fit/audit';
import { fitFindings } from '../../shared/legibility/fit/findings';
import { requireReadable } from '../../shared/theme/refusal';
import { count } from '../../shared/wording';
import { chooseJobs } from '../packaging/render';
import { ThemePainter } from '../packaging/theme-painter';
import { loadTheme, type Theme } from '../workspace/theme';
import { changeTheme, type Auditor, type ChangeOptions } from './audit-changes';
import { diagnosticJson, diagnosticLines, EXIT, type Outcome } from './output';
import { viewed, type ViewingOptions } from './viewing';

export type AuditOptions = ViewingOptions & ChangeOptions & { view?: string };

async function auditorFor(loaded: Theme, options: AuditOptions): Promise<Auditor> {
  const { theme, viewing } = await viewed(loaded, options);
  const { format, files } = theme;
  requireReadable(format.check(files, viewing));
  const design = await format.loadDesign();
  const preview = design.preview(files);
  const host = await ThemePainter.of(theme, design);
  const entries = viewing.entry === undefined ? (preview.entries ?? []) : [];
  const viewings = entries.map(({ id }) => changeViewing(viewing, { entry: id }));
  const shown = chooseJobs(design, preview, { view: options.view, screens: options.screen });
  const jobs = (viewings.length > 0 ? viewings : [viewing]).flatMap((each) =>
    shown.map((job): Job => ({ ...job, viewing: each })),
  );
  // Fixes change only colours, so what fits is the same after each.
  const sightings = await new FitAudit(preview, files, host).run(fitJobs(design, preview, jobs, viewing));
  return {
    design,
    files,
    host,
    async run(edited) {
      const audit = await auditTheme(design, edited, judged(jobs), host);
      const manifest = manifestPath(format, edited);
      const misfits = fitFindings(preview, edited, manifest, sightings);
      return { audit, findings: findingsOf(design, edited, manifest, audit, misfits) };
    },
  };
}

export async function requireLegible(theme: Theme): Promise<void> {
  const auditor = await auditorFor(theme, {});
  const refusal = refusalFor((await auditor.run(auditor.files)).findings);
  if (refusal) throw refusal;
}

export async function audit(path: string, options: AuditOptions): Promise<Outcome> {
  const theme = await loadTheme(path, options.format);
  const { findings, fixed } = await changeTheme(theme, await auditorFor(theme, options), options);
  const remaining = findings.filter(isFailing).length;
  const diagnostics = findings.map(diagnosticJson);
  return {
    json: { themes: [{ path, format: theme.format.id, diagnostics, ...(options.fix && { fixed }) }] },
    lines: [
      ...fixed.map(({ file, name, from, to, scrim }) => {
        const veil = scrim === undefined ? '' : `, under a scrim of ${Math.round(scrim * 100)}%`;
        return `Changed ${name} in ${file} from ${from} to ${to}${veil}.`;
      }),
      ...diagnosticLines(path, findings),
      `${path}: ${count(remaining, 'finding')}`,
    ],
    exitCode: remaining > 0 ? EXIT.refused : EXIT.done,
  };
}
