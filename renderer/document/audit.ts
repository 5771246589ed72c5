// Runs the legibility audit in the window, in slices.
import type { View } from '../../shared/formats/contract/design';
import { auditTheme, judged, type Audit, type AuditHost, type Job } from '../../shared/legibility/audit';
import { findingsOf, refusalFor, type Finding } from '../../shared/legibility/findings';
import type { Sighting } from '../../shared/legibility/fit/audit';
import { fitFindings } from '../../shared/legibility/fit/findings';
import { measureScene } from '../../shared/legibility/scene-contrast';
import type { Pause } from '../../shared/scene/paint-in-steps';
import type { ThemeFiles } from '../../shared/theme/files';
import { pauses } from '../platform/ui/frames';
import type { AuditSubject } from './audit-subject';
import { viewIn } from './display';
import { fitJobsByView, jobsFor, sightingsIn } from './fit-audit';
import { loadedResources } from './painting';

interface Audited {
  audit: Audit;
  findings: Finding[];
}

export function auditHost({ pictures, fonts }: AuditSubject, pause: Pause): AuditHost {
  const { measure } = fonts.state;
  return {
    measure,
    pause,
    measureScene: async (scene, files, sampledText) =>
      measureScene(
        scene,
        { resources: await loadedResources(scene, pictures, files), measure, pause },
        sampledText,
      ),
  };
}

/** Every view, on the chosen screens, while the designer waits. */
export function auditAll(doc: AuditSubject, files: ThemeFiles, signal?: AbortSignal): Promise<Audited> {
  return auditViews(doc, files, doc.design.preview(files).views, auditHost(doc, pauses('alone', signal)));
}

/** How much longer things must be still before the other views are laid out, which a key would have to wait for. */
const OTHER_VIEWS_DELAY_MS = 1000;

/**
 * For Problems, beside the designer's work. In a theme with a gallery of views, contrast is measured only where it is
 * looked at. Fit is measured everywhere, and reported view by view.
 * @param sightings By view, from the audit before. Each stands until its view is measured again, so that Problems is steady.
 * @param standing 'alone' where nothing is being edited, and the result is waited for.
 */
export async function auditBeside(
  doc: AuditSubject,
  signal: AbortSignal,
  sightings: Map<string, readonly Sighting[]>,
  report: (audited: Audited) => void,
  standing: 'beside' | 'alone' = 'beside',
): Promise<void> {
  const pause = pauses(standing, signal);
  const { design, manifest, display } = doc;
  const { live } = doc.analysis.state;
  const { files, preview } = live;
  const shown = viewIn(preview, display.state.view);
  const { audit } = await (!design.gallery || preview.page
    ? auditViews(doc, files, preview.views, auditHost(doc, pause))
    : auditViews(doc, files, shown ? [shown] : [], {
        ...auditHost(doc, pause),
        sceneFor: ({ view, screen, viewing }) =>
          viewing.entry === display.state.viewing.entry
            ? preview.layout(view.id, screen, doc.layoutOptions())
            : undefined,
      }));

  const jobs = fitJobsByView(doc, preview);
  for (const view of sightings.keys()) if (!jobs.has(view)) sightings.delete(view);
  const views = [...new Set([shown?.id ?? '', ...jobs.keys()])];
  const reportAll = (): void => {
    signal.throwIfAborted();
    const misfits = fitFindings(
      preview,
      files,
      manifest,
      views.flatMap((view) => sightings.get(view) ?? []),
    );
    // The preview itself says why a view cannot be drawn.
    report({ audit, findings: findingsOf(design, files, manifest, { ...audit, failed: [] }, misfits) });
  };
  reportAll();
  for (const [index, view] of views.entries()) {
    if (index === 1 && standing === 'beside' && !display.state.isGalleryOpen)
      await new Promise((resolve) => setTimeout(resolve, OTHER_VIEWS_DELAY_MS));
    const before = sightings.get(view) ?? [];
    const found = await sightingsIn(doc, live, jobs.get(view) ?? [], pause);
    signal.throwIfAborted();
    sightings.set(view, found);
    if (before.length + found.length > 0) reportAll();
  }
}

/** Contrast and fit in every view, while the designer waits. */
export async function allFindings(doc: AuditSubject): Promise<Finding[]> {
  const { design, files, manifest } = doc;
  const preview = design.preview(files);
  const jobs = [...fitJobsByView(doc, preview).values()].flat();
  const sightings = await sightingsIn(doc, { preview, files }, jobs, pauses('alone'));
  const { audit } = await auditAll(doc, files);
  return findingsOf(design, files, manifest, audit, fitFindings(preview, files, manifest, sightings));
}

export async function requireLegible(doc: AuditSubject): Promise<void> {
  const refusal = refusalFor(await allFindings(doc));
  if (refusal) throw refusal;
}

/** A theme is published with its dark and its light entry, whichever of them is on show. */
function inBothHalves({ design, display }: AuditSubject, files: ThemeFiles, jobs: readonly Job[]): Job[] {
  const entries = (['dark', 'light'] as const).flatMap(
    (half) => design.palette?.lookFor?.(files, half)?.entry ?? [],
  );
  if (entries.length === 0) return [...jobs];
  const shown = display.state.viewing.entry ?? design.preview(files).entries?.[0]?.id;
  const others = entries.filter((entry) => entry !== shown);
  return [
    ...jobs,
    ...others.flatMap((entry) => jobs.map((job) => ({ ...job, viewing: { ...job.viewing, entry } }))),
  ];
}

export async function auditViews(
  doc: AuditSubject,
  files: ThemeFiles,
  views: readonly View[],
  host: AuditHost,
): Promise<Audited> {
  const { design, manifest } = doc;
  const audit = await auditTheme(design, files, judged(inBothHalves(doc, files, jobsFor(doc, views))), host);
  await host.pause?.();
  return { audit, findings: findingsOf(design, files, manifest, audit) };
}
