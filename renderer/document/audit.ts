// Runs the legibility audit in the window, in slices.
import { showsOn, type View } from '../../shared/formats/contract/design';
import { auditTheme, judged, type Audit, type AuditHost, type Job } from '../../shared/legibility/audit';
import { findingsOf, refusalFor, type Finding } from '../../shared/legibility/findings';
import { measureScene } from '../../shared/legibility/scene-contrast';
import type { Pause } from '../../shared/scene/paint-in-steps';
import type { ThemeFiles } from '../../shared/theme/files';
import { pauses } from '../platform/ui/frames';
import { viewIn } from './display';
import { loadedResources } from './painting';
import { chosenScreens } from './screens';
import type { ThemeDocument } from './theme-document';

interface Audited {
  audit: Audit;
  findings: Finding[];
}

export function auditHost({ pictures, fonts }: ThemeDocument, pause: Pause): AuditHost {
  const { measure } = fonts.state;
  return {
    measure,
    pause,
    measureScene: async (scene, files, sampledText) =>
      measureScene(scene, { resources: await loadedResources(scene, pictures, files), measure, pause }, sampledText),
  };
}

/** Every view, on the chosen screens, while the designer waits. */
export function auditAll(doc: ThemeDocument, files: ThemeFiles, signal?: AbortSignal): Promise<Audited> {
  return auditViews(doc, files, doc.design.preview(files).views, auditHost(doc, pauses('alone', signal)));
}

/** For Problems, beside the designer's work. A theme with a gallery of views is measured only where it is looked at. */
export async function auditShown(doc: ThemeDocument, signal: AbortSignal): Promise<Audited> {
  const host = auditHost(doc, pauses('beside', signal));
  const { files, preview } = doc.analysis.state.live;
  const { audit, findings } = await (!doc.design.gallery || preview.page
    ? auditViews(doc, files, preview.views, host)
    : auditViews(doc, files, [viewIn(preview, doc.display.state.view) ?? []].flat(), {
        ...host,
        sceneFor: ({ view, screen }) => preview.layout(view.id, screen, doc.layoutOptions()),
      }));
  // The preview itself says why a view cannot be drawn.
  return { audit, findings: findings.filter(({ code }) => code !== 'legibility/unmeasured') };
}

export async function requireLegible(doc: ThemeDocument): Promise<void> {
  const refusal = refusalFor((await auditAll(doc, doc.files)).findings);
  if (refusal) throw refusal;
}

export async function auditViews(
  doc: ThemeDocument,
  files: ThemeFiles,
  views: readonly View[],
  host: AuditHost,
): Promise<Audited> {
  const { design, manifest } = doc;
  const viewing = { fontScale: 1, ...doc.display.state.viewing };
  const jobs = views.flatMap((view) =>
    chosenScreens(doc).flatMap((screen): Job[] => (showsOn(view, screen) ? [{ view, screen, viewing }] : [])),
  );
  const audit = await auditTheme(design, files, judged(jobs), host);
  await host.pause?.();
  return { audit, findings: findingsOf(design, files, manifest, audit) };
}
