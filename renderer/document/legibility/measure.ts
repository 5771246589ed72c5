import { sourceKey } from '../../../shared/document/pointer';
import { showsOn, type View } from '../../../shared/formats/contract/design';
import { auditTheme, type Audit, type AuditHost, type Job, type Use } from '../../../shared/legibility/audit';
import { findingsOf, refusalFor, type Finding } from '../../../shared/legibility/findings';
import { measureScene } from '../../../shared/legibility/scene-contrast';
import type { Pause } from '../../../shared/scene/paint-in-steps';
import { jsonOf, type ThemeFiles } from '../../../shared/theme/files';
import { stalePictures } from '../../features/colors/store-pictures';
import { layoutOptions } from '../../features/preview/layout-options';
import { chosenScreens, currentViewing, usePreview, viewIn } from '../viewing';
import { loadedResources } from '../painting';
import { useResources } from '../../platform/resources';
import { useAnalysis } from '../analysis';
import { currentFiles, currentSession, type Session } from '../theme-store';
import { pauses } from '../../platform/ui/frames';
import { useLegibility } from './legibility-store';

export function windowHost({ pictures }: Session, pause: Pause): AuditHost {
  const { measure } = useResources.getState();
  return {
    measure,
    pause,
    measureScene: async (scene, files) =>
      measureScene(scene, { resources: await loadedResources(scene, pictures, files), measure, pause }),
  };
}

interface Measured {
  audit: Audit;
  findings: Finding[];
}

/** Every view, on the chosen screens. */
export function measureTheme(session: Session, files: ThemeFiles, signal?: AbortSignal): Promise<Measured> {
  return measureViews(
    session,
    files,
    session.design.preview(files).views,
    windowHost(session, pauses('alone', signal)),
  );
}

/** A theme with many views of its own is measured only where it is looked at. */
function measureShown(session: Session, files: ThemeFiles, signal: AbortSignal): Promise<Measured> {
  const host = windowHost(session, pauses('beside', signal));
  const { preview = session.design.preview(files) } = useAnalysis.getState();
  if (!session.design.gallery || preview.page) return measureViews(session, files, preview.views, host);
  return measureViews(session, files, [viewIn(preview, usePreview.getState().view) ?? []].flat(), {
    ...host,
    sceneFor: ({ view, screen }) => preview.layout(view.id, screen, layoutOptions()),
  });
}

async function measureViews(
  session: Session,
  files: ThemeFiles,
  views: readonly View[],
  host: AuditHost,
): Promise<Measured> {
  const { design, manifest } = session;
  const viewing = currentViewing();
  const jobs = views.flatMap((view) =>
    chosenScreens(session).flatMap((screen): Job[] =>
      showsOn(view, screen) ? [{ view, screen, viewing }] : [],
    ),
  );
  const audit = await auditTheme(design, files, jobs, host);
  await host.pause?.();
  return { audit, findings: findingsOf(design, files, manifest, audit) };
}

export async function requireLegible(): Promise<void> {
  const refusal = refusalFor((await measureTheme(currentSession(), currentFiles())).findings);
  if (refusal) throw refusal;
}

export async function refreshFindings(signal: AbortSignal): Promise<void> {
  try {
    signal.throwIfAborted();
    const [session, files] = [currentSession(), currentFiles()];
    // Half-typed text would be measured as fallbacks.
    if (session.buffers.edited().some((file) => jsonOf(file).fault)) return;
    const { audit, findings } = await measureShown(session, files, signal);
    const stale = await stalePictures(session, files);
    signal.throwIfAborted();
    const uses = new Map<string, Use[]>();
    for (const use of audit.uses) {
      const key = use.inkToken && sourceKey(use.inkToken.control.source);
      if (key && !uses.get(key)?.push(use)) uses.set(key, [use]);
    }
    // The preview itself says why a view cannot be drawn.
    useLegibility.setState({
      uses,
      findings: [...findings.filter(({ code }) => code !== 'legibility/unmeasured'), ...stale],
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
